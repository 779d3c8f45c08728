"""No text on a plot touches other text or a marked point, or leaves the picture."""

import random

import pytest

from heatcore._catalogue import definition, modules
from heatcore.sheet._view import sheet_view
from heatcore_site.bundle import build_bundle
from heatcore_site.node import node_executable
from heatcore_site.service import Service
from tests.problems.givens import near, solved

# Text is judged by the height of its capitals, as its line box has blank space above and below.
FAULTS = """() => [...document.querySelectorAll("svg.hc-plot")].flatMap((svg) => {
  const picture = svg.getBoundingClientRect();
  const boxes = (selector, blank) => [...svg.querySelectorAll(selector)].map((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return { name: element.textContent, left, right, top: top + blank, bottom: bottom - blank };
  });
  const texts = boxes("text", 3).filter(({ name }) => name);
  const labels = boxes("g[paint-order] text", 3);
  const dots = boxes('g[fill="currentColor"] > circle', 0);
  const touch = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const cut = ({ left, right, top, bottom }) =>
    left < picture.left - 1 || right > picture.right + 1 ||
    top < picture.top || bottom > picture.bottom + 1;
  return [
    ...texts.flatMap((a, n) =>
      texts.slice(n + 1).filter((b) => touch(a, b)).map((b) => `${a.name} on ${b.name}`)),
    ...labels.filter((a) => dots.some((dot) => touch(a, dot))).map((a) => `${a.name} on a point`),
    ...texts.filter(cut).map((a) => `${a.name} is cut off`),
  ].map((fault) => `${svg.closest("section").id}: ${fault}`);
})"""


@pytest.fixture(scope="module")
def show(browser):
    """Draws figures at both widths as the build does, and returns the page that holds them."""
    bundle = build_bundle()
    renderer = Service([node_executable(), bundle.prerenderer], bundle.version)
    styles = bundle.files[bundle.path("styles", ".css")].read_text("utf-8")
    page = browser.new_page()

    def draw(figures):
        sheet = {"values": {}, "flags": {}, "blocks": figures, "givens": [], "results": []}
        job = {"type": "widget", "root": None, "sheet": sheet, "form": {"fields": []}}
        job |= {"prefix": "", "only": [], "conditions": []}
        drawn = renderer.ask(job | {"slots": [(f"block:{key}", False) for key in figures]})
        sections = zip(figures, drawn["slots"], strict=True)
        page.set_content(
            # The widest of the usual system fonts, where the machine has it.
            f"<style>{styles} body {{ font-family: 'DejaVu Sans', system-ui }}"
            ".md-typeset .hc-plot { width: auto; max-width: none }</style><body class=md-typeset>"
            + "".join(f'<section id="{key}">{html}</section>' for key, (_, html) in sections)
        )
        return page

    yield draw
    page.close()
    renderer.close()


def faults(page):
    return "\n".join(page.evaluate(FAULTS))


def figure(marks, x=(0, 1), y=(0, 1), log=False):
    axes = {
        name: {"label": name, "unit": "", "log": log, "limits": limits}
        for name, limits in (("x", x), ("y", y))
    }
    marks = [
        {"type": kind, "label": label, "x": xs, "y": ys, "frame": None}
        for kind, label, xs, ys in marks
    ]
    return {"type": "figure", "caption": "", "frames": [], "marks": marks, **axes}


def test_every_problem_and_calculator(show):
    figures = {}
    for id in modules():
        sheets = [sheet for _, sheet in solved(id, near(id, 3, factor=30))]
        for index in {0, len(sheets) - 1}:
            for key, block in sheet_view(definition(id), sheets[index])["blocks"].items():
                if block["type"] == "figure":
                    figures[f"{id}-{index}-{key}"] = block
    assert len(figures) > 30
    assert not faults(show(figures))


def test_crowded_labels_are_all_shown_and_all_clear(show):
    figures = {}
    for corner, (x, y) in enumerate([(0, 0), (0, 1), (1, 0), (1, 1), (0.5, 0.5)]):
        marks = [("point", f"Point {n} at 1234.5 W/m²", [x], [y]) for n in range(5)]
        marks += [("level", f"Level {n}", [], [y]) for n in range(3)]
        marks += [("mark", f"Mark {n}", [x], []) for n in range(3)]
        marks += [
            ("band", "A band whose label is far too long to fit on one line " * 2, [x, 1], [])
        ]
        figures[f"corner{corner}"] = figure(marks)
    page = show(figures)
    assert not faults(page)
    for words, each in (("Point", 5), ("Level", 3), ("Mark", 3)):
        assert page.locator("g[paint-order] text", has_text=words).count() == each * 2 * len(
            figures
        )


@pytest.mark.parametrize("log", [False, True])
def test_any_range_has_ticks_that_can_be_read(show, log):
    chance, figures = random.Random(1), {}
    for index in range(40):
        low = 10 ** chance.uniform(-12, 12)
        high = low * (
            10 ** (10 ** chance.uniform(-1.5, 1.5)) if log else 1 + 10 ** chance.uniform(-4, 3)
        )
        ends = [low, high] if log or index % 2 else [-high, -low]
        figures[f"range{index}"] = figure([], ends, ends, log)
    page = show(figures)
    assert not faults(page)
    counts = page.eval_on_selector_all(
        'svg.hc-plot g[font-variant="tabular-nums"]',
        "axes => axes.map((axis) => [...axis.children].filter((t) => t.textContent).length)",
    )
    assert len(counts) == 4 * len(figures)
    assert min(counts) >= 2
