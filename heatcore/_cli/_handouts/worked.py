"""An exercise's answers and working, for the key. Plots are left to the live page."""

from collections.abc import Callable
from html import escape

from heatcore._cli._handouts.markup import maths, rich, table
from heatcore._cli._handouts.question import givens
from heatcore._practice.exercise import Exercise
from heatcore.sheet._block import View
from heatcore.sheet._diagrams import Map
from heatcore.sheet._figures import Figure
from heatcore.sheet._view import result_views


def worked(exercise: Exercise) -> str:
    sheet = exercise.sheet
    answers = (
        [rich(view["label"]), maths(view["symbol"]), f"<b>{escape(view['text'])}</b>"]
        for view in result_views(sheet)
        if view["name"] in exercise.asked
    )
    views = (
        block.view(sheet._display)
        for block in sheet._blocks.values()
        if not isinstance(block, Figure | Map)
    )
    return (
        f'<p class="muted">On the site: solutions/{sheet.id}/?seed={exercise.seed}</p>'
        f'<div class="pair">{givens(exercise)}<div class="answers">{table(answers)}</div></div>'
        + "".join(_box("Take care", escape(warning)) for warning in sheet.warnings)
        + "".join(_BLOCKS[view["type"]](view) for view in views if view["type"] in _BLOCKS)
    )


def _title(text: str) -> str:
    return text and f"<b>{rich(text)}{'' if text.endswith(('?', '.')) else '.'}</b>"


def _box(title: str, html: str) -> str:
    return f'<p class="box">{_title(title)} {html}</p>'


def _lines(opening: str, parts: list[str], between: str = " ") -> str:
    """The parts of a formula are typeset apart, so that a line can break between them."""
    typeset = between.join(maths(part, full_size=True) for part in parts)
    return f'<div class="step"><p>{opening}</p><div>{typeset}</div></div>'


def _step(view: View) -> str:
    working = [view[part] for part in ("symbols", "numbers") if view.get(part)]
    result = " = ".join(view["results"])
    if view.get("implicit"):
        first, *rest = [*working, f"{view['symbol']} = {result}"]
        parts = [first, *(rf"\quad\Rightarrow\quad {part}" for part in rest)]
    else:
        parts = [view["symbol"], *(f"{{}} = {side}" for side in (*working, result))]
    return _lines(f"{_title(view['title'])} {rich(view['why'])}", parts)


def _check(view: View) -> str:
    verdict = "Pass" if view["passed"] else "Fail"
    return _box(f"{verdict}: {view['title']}", f"{maths(view['tex'])}. {rich(view['verdict'])}")


def _slip(view: View) -> str:
    outcome = f"It gives {view['wrong'] or 'no answer'} in place of {view['right']}."
    return _box(f"Common slip: {view['title']}", escape(outcome))


def _table(view: View, headings: list[str], caption: str) -> str:
    rows = (list(map(rich, row)) for row in view["rows"])
    return table(rows, list(map(rich, headings)), rich(caption))


_BLOCKS: dict[str, Callable[[View], str]] = {
    "step": _step,
    "check": _check,
    "slip": _slip,
    "comparison": lambda v: _table(v, ["Method", f"${v['symbol']}$", "Error"], v["title"]),
    "table": lambda view: _table(view, view["headings"], view["caption"]),
    "equation": lambda v: _lines(_title(v["title"]), v["tex"], "<br>"),
    "note": lambda view: f"<p>{rich(view['text'])}</p>",
    "heading": lambda view: f"<h3>{rich(view['text'])}</h3>",
}
