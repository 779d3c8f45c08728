"""A sheet as the JSON that the page is drawn from."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeVar

from heatcore.sheet._block import Display, View
from heatcore.sheet._definition import Definition
from heatcore.sheet._inputs import Choice, Number
from heatcore.sheet._plain import tex_to_text
from heatcore.sheet._sheet import Sheet
from heatcore.units import quantity_text

_Shown = TypeVar("_Shown")
_UNSHOWN: View = {"type": "note", "text": "This part cannot be drawn for these givens."}


def sheet_view(
    definition: Definition,
    sheet: Sheet,
    first: Iterable[str] | None = None,
    preview: Callable[[View], None] = lambda _: None,
) -> View:
    """Blocks take most of the time, so `preview` gets a view with only those named `first`."""
    display = sheet._display

    @cache
    def block_view(key: str) -> View | None:
        block = sheet._blocks.get(key)
        return None if block is None else block_or_fault(block.view, display, _UNSHOWN)

    outline = {
        "values": {
            key: {"text": display.text(q), "symbol": tex_to_text(q.symbol)}
            for key, q in sheet._quantities.items()
        },
        "flags": sheet._flags,
        "givens": [_given(definition, sheet, name) for name in sheet.inputs],
        "results": result_views(sheet),
        "warnings": sheet.warnings,
    }
    if first is not None:
        preview(outline | {"blocks": {key: block_view(key) for key in first}})
    return outline | {"blocks": {key: block_view(key) for key in sheet._blocks}}


def block_or_fault(show: Callable[[Display], _Shown], display: Display, fault: _Shown) -> _Shown:
    """A figure that overflows at extreme givens must not cost the reader the answers."""
    try:
        return show(display)
    except (ArithmeticError, ValueError):
        return fault


def result_views(sheet: Sheet) -> list[View]:
    display = sheet._display
    views = []
    for name in dict.fromkeys([*sheet._answers, *sheet._results]):
        result = sheet._results[name]
        second = display.second_unit(result)
        views.append(
            {
                "name": name,
                "label": display.rich(result._label),
                "symbol": result.symbol,
                "kind": result.kind,
                "unit": display.unit_of(result),
                "value": json_number(result.value),
                "text": display.text(result),
                "second": second and quantity_text(result.value, second, result.kind),
                "answer": name in sheet._answers,
            }
        )
    return views


def json_number(value: float | str) -> float | str:
    """JSON has no infinity; JavaScript's `Number` reads this word as one."""
    return "Infinity" if value == math.inf else value


def _given(definition: Definition, sheet: Sheet, name: str) -> View:
    spec, value = definition.inputs[name], sheet.inputs[name]
    row = {"name": name, "label": spec.label, "group": spec.group, "value": json_number(value)}
    if isinstance(spec, Number):
        text = sheet._display.text(sheet._quantities[name])
        assumed = spec.assumed and value == spec.default
        return row | {"symbol": spec.symbol, "text": text, "assumed": assumed}
    assert isinstance(spec, Choice)
    assert not isinstance(value, float)
    return row | {"symbol": "", "text": spec.options()[value], "assumed": False}
