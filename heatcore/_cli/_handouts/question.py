"""A problem as it is set: its page's statement and drawing, every given, and blanks to fill."""

import re
from functools import cache
from html import escape

from markdown import markdown

from heatcore._cli._handouts import files
from heatcore._cli._handouts.markup import maths, rich, svg_symbol, table
from heatcore._practice.exercise import Exercise
from heatcore.sheet import Sheet
from heatcore.sheet._plain import tex_to_text

_MATHS = re.compile(r"(\$\$?)(.+?)\1", re.DOTALL)
# Matches the innermost branch.
_BRANCH = re.compile(r"\{\{ if (not )?(\w+) \}\}((?:(?!\{\{ if ).)*?)\{\{ end \}\}", re.DOTALL)
_VALUE = re.compile(r"\{\{ (label )?(\w+) \}\}")


def question(exercise: Exercise) -> str:
    sheet = exercise.sheet
    blanks = (
        f"<li>{rich(sheet._display.rich(answer._label))}, {maths(answer.symbol)} "
        f'<span class="blank"></span></li>'
        for answer in exercise.asked.values()
    )
    words, drawing = (_filled(part, sheet) for part in _statement(exercise.problem.id))
    return (
        f'{words}<div class="pair">{drawing}{givens(exercise)}</div>'
        f"{_table_rows(sheet)}<ul>{''.join(blanks)}</ul>"
    )


def givens(exercise: Exercise) -> str:
    sheet = exercise.sheet
    listed = (sheet._quantities[name] for name in exercise.givens if name in sheet._quantities)
    ordered = sorted(listed, key=lambda given: list(sheet.inputs).index(given._key))
    return table([rich(q._label), maths(q.symbol), escape(sheet._display.text(q))] for q in ordered)


@cache
def _statement(id: str) -> tuple[str, str]:
    """The words and the drawing above a page's first section, with their directives still in."""
    source = files.page(id).partition(f"{{{{ problem {id} }}}}")[2].partition("\n## ")[0]
    drawings = re.findall(r"(?s)<figure.*?</figure>", source)
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        typeset = maths(match[2].strip(), full_size=match[1] == "$$")
        formulas.append(f'<span class="display">{typeset}</span>' if match[1] == "$$" else typeset)
        return "<!--maths-->"

    for drawing in drawings:
        source = source.replace(drawing, "")
    words, typeset = markdown(_MATHS.sub(set_aside, source)), iter(formulas)
    return re.sub("<!--maths-->", lambda _: next(typeset), words), "".join(drawings)


def _filled(html: str, sheet: Sheet) -> str:
    def branch(match: re.Match[str]) -> str:
        then, _, otherwise = match[3].partition("{{ else }}")
        return then if sheet._flags.get(match[2], False) != bool(match[1]) else otherwise

    def value(match: re.Match[str]) -> str:
        quantity = sheet._quantities[match[2]]
        text = escape(sheet._display.text(quantity))
        return f"{svg_symbol(tex_to_text(quantity.symbol))} = {text}" if match[1] else text

    while _BRANCH.search(html):
        html = _BRANCH.sub(branch, html)
    return _VALUE.sub(value, html)


def _table_rows(sheet: Sheet) -> str:
    """Where a fluid's properties are looked up, the rows that the key will use."""
    if "nu" not in sheet._quantities or "rows" not in sheet._blocks:
        return ""
    view = sheet._blocks["rows"].view(sheet._display)
    rows = (list(map(rich, row)) for row in view["rows"])
    return table(rows, list(map(rich, view["headings"])), rich(view["caption"]))
