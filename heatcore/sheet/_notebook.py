"""A sheet as Markdown for notebooks, in what JupyterLab, VS Code and Colab all typeset."""

import re
from collections.abc import Callable, Iterable, Sequence

from heatcore.sheet._block import View
from heatcore.sheet._plain import rich_to_text
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._view import block_or_fault, result_views

_MARKUP = re.compile(r"[\\`*_\[\]<>|&$~#]")
# A longer step goes on several lines, as a notebook does not wrap maths.
_LONGEST_LINE = 110


def sheet_markdown(sheet: Sheet) -> str:
    views = (block_or_fault(b.view, sheet._display, View()) for b in sheet._blocks.values())
    parts = [
        f"### {_text(sheet.title)}",
        _table(["Given", "Symbol", "Value"], (_given(sheet, name) for name in sheet.inputs)),
        *(_BLOCKS[view["type"]](view) for view in views if view.get("type") in _BLOCKS),
        "#### Results",
        *(f"> **Take care.** {_text(warning)}" for warning in sheet.warnings),
        _table(["Result", "Symbol", "Value", "Name"], map(_result, result_views(sheet))),
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def _text(text: str) -> str:
    """Entities rather than backslashes, as JupyterLab takes an escaped bracket for maths."""
    return _MARKUP.sub(lambda match: f"&#{ord(match[0])};", " ".join(text.split("\n")))


def _maths(tex: str) -> str:
    """A bar would end a table's cell, and a space beside a dollar sign would undo the maths."""
    tex = tex.replace(r"\|", r"\Vert{}").replace("|", r"\vert{}").strip()
    return f"${tex}$" if tex else ""


def _rich(text: str) -> str:
    """Links are left as their words, since they lead into the site."""
    parts = enumerate(text.split("$"))
    return "".join(_maths(part) if i % 2 else _text(rich_to_text(part)) for i, part in parts)


def _title(text: str) -> str:
    words = _rich(text).strip()
    return words and f"**{words}{'' if text.endswith(('?', '.')) else '.'}**"


def _display(*lines: str) -> str:
    body = " \\\\[0.5em]\n".join(lines)
    return f"$$\n\\begin{{aligned}}\n{body}\n\\end{{aligned}}\n$$"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]], rule: str = ":--") -> str:
    body = list(rows)
    lines = [headings, [rule] * len(headings), *body] if body else []
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _given(sheet: Sheet, name: str) -> list[str]:
    if quantity := sheet._quantities.get(name):
        label = f"{_rich(quantity._label)} (`{name}`)"
        return [label, _maths(quantity.symbol), _text(sheet._display.text(quantity))]
    return [f"`{name}`", "", _text(str(sheet.inputs[name]))]


def _result(view: View) -> list[str]:
    value = _text(view["text"] + (f" ({view['second']})" if view["second"] else ""))
    value = f"**{value}**" if view["answer"] else value
    return [_rich(view["label"]), _maths(view["symbol"]), value, f"`{view['name']}`"]


def _step(view: View) -> str:
    working = [view[part] for part in ("symbols", "numbers") if view.get(part)]
    result = " = ".join(view["results"])
    if view.get("implicit"):
        first, *rest = [*working, f"{view['symbol']} = {result}"]
        lines = [f"&{first}", *(rf"\Rightarrow\ &{part}" for part in rest)]
    else:
        sides = [*working, result]
        first, *rest = sides if len("".join(sides)) > _LONGEST_LINE else [" = ".join(sides)]
        lines = [f"{view['symbol']} &= {first}", *(f"&= {side}" for side in rest)]
    return f"{_title(view['title'])} {_rich(view['why'])}".strip() + f"\n\n{_display(*lines)}"


def _check(view: View) -> str:
    verdict = "✓ Pass" if view["passed"] else "✗ Fail"
    title = _title(f"{verdict}: {view['title']}")
    return f"> {title} {_maths(view['tex'])}. {_rich(view['verdict'])}"


def _slip(view: View) -> str:
    outcome = f"It gives {view['wrong'] or 'no answer'} in place of {view['right']}."
    if view["wrong"] == view["right"]:
        outcome = f"With these givens it happens to give {view['right']} too."
    return f"> {_title('Common slip: ' + view['title'])} {_rich(view['why'])} {_text(outcome)}"


def _comparison(view: View) -> str:
    rows = (list(map(_rich, row)) for row in view["rows"])
    table = _table(["Method", _maths(view["symbol"]), "Error"], rows)
    return f"{_title(view['title'] + ', by method')}\n\n{table}"


def _numbers(view: View) -> str:
    rows = (list(map(_rich, row)) for row in view["rows"])
    table = _table(list(map(_rich, view["headings"])), rows, "--:")
    return f"{_rich(view['caption'])}\n\n{table}"


def _equation(view: View) -> str:
    return f"{_title(view['title'])}\n\n{_display(*(f'&{line}' for line in view['tex']))}"


def _circuit(view: View) -> str:
    def cells(rung: View) -> list[str]:
        parts = (f"{_maths(part['symbol'])} = {_text(part['text'])}" for part in rung["parts"])
        labels = ", ".join(_rich(part["label"]) for part in rung["parts"])
        text = " ∥ ".join(parts)
        return [labels, text, ""] if rung["node"] else [labels, "", text]

    table = _table(["Along the circuit", "Temperature", "Resistance"], map(cells, view["rungs"]))
    return f"{_rich(view['caption'])}\n\n{table}"


_BLOCKS: dict[str, Callable[[View], str]] = {
    "step": _step,
    "check": _check,
    "slip": _slip,
    "comparison": _comparison,
    "table": _numbers,
    "equation": _equation,
    "circuit": _circuit,
    "note": lambda view: _rich(view["text"]),
    "heading": lambda view: f"#### {_rich(view['text'])}",
}
