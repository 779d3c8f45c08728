"""A sheet in a notebook: its Markdown is whole, and its maths is typeset by the real KaTeX."""

import re
import subprocess
import sys
from html import unescape

import markdown
import pytest

import heatcore
from heatcore._catalogue import definition, modules
from heatcore.sheet import Column, Number, problem
from heatcore.sheet._steps import Step
from heatcore_site.site import Site

# As notebooks find maths: no space just inside the dollar signs, and no digit just after them.
MATHS = re.compile(r"^\$\$\n(.+?)\n\$\$$|\$(\S(?:[^$\n]*\S)?)\$(?!\d)", re.DOTALL | re.MULTILINE)


@pytest.fixture(scope="module")
def katex():
    site = Site()
    yield lambda formulas: site.renderer.ask({"type": "maths", "formulas": formulas})
    site.close()


def rendered(text):
    return markdown.markdown(MATHS.sub("MATHS", text), extensions=["tables"])


@pytest.mark.parametrize("id", modules())
def test_every_sheet_is_whole_and_typesets(id, katex):
    found = definition(id)
    formulas = set()
    for case, system in [({}, "US"), *((case, "SI") for case in ({}, *found.cases))]:
        sheet = found.run(found.read(case), system)
        text = sheet._repr_markdown_()
        maths = MATHS.findall(text)
        formulas |= {(display or inline, bool(display)) for display, inline in maths}
        steps = [block for block in sheet._blocks.values() if isinstance(block, Step)]
        assert sum(bool(display) for display, _ in maths) >= len(steps)
        assert not [inline for _, inline in maths if "|" in inline]
        html = rendered(text)
        assert not re.findall(r".{0,30}(?:[$|\\]|\*\*|<em>).{0,30}", html)
        for name in [*sheet.inputs, *sheet.results]:
            assert f"<code>{name}</code>" in html
        for warning in sheet.warnings:
            assert warning in unescape(html)
    assert len(katex(sorted(formulas))) == len(formulas)


def test_it_shows_each_kind_of_part():
    text = heatcore.solve("roller-bearings", D="80 mm", T_i="450 °C")._repr_markdown_()
    assert "| Diameter (`D`) | $D$ | 80\xa0mm |" in text
    assert r"r_o &= \frac{D}{2} = \frac{0.08}{2} = 0.04\ \mathrm{m}" in text
    assert "✗ Fail: Is the body at one temperature?" in text
    assert "| 400 | 16.6 | 515 |" in text
    assert "| Method |" in text
    assert "Common slip" in text
    assert "**717.3\xa0s" in text
    assert "Take care" in heatcore.solve("steel-balls", h=5000)._repr_markdown_()


def test_words_stay_words():
    words = "a|b *c* <i>d</i> [e] _f_ `g`"

    @problem(title=words, inputs=[Number("L", 2)])
    def solve(s, g):
        s.table("t", words, [Column("$|x|$")], lambda: [[words]])
        s.warnings.append("It costs $5 or $6.")

    html = rendered(solve.run({})._repr_markdown_())
    assert unescape(html).count(words) == 3
    assert "<i>" not in html
    assert "It costs $5 or $6." in unescape(html)


def test_solving_does_not_load_it():
    code = "import heatcore, sys; heatcore.solve('wall'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "heatcore.sheet._sheet" in loaded
    assert "heatcore.sheet._notebook" not in loaded
