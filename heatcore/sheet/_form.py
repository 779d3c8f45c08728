"""A problem's inputs as the JSON that its form is built from."""

import math

from heatcore.sheet._block import View
from heatcore.sheet._definition import Definition
from heatcore.sheet._inputs import PROPERTIES, Choice, Input, Number
from heatcore.sheet._view import json_number
from heatcore.units import KINDS, unit_scale

_SLIDER_FACTOR = 10
_SLIDER_KELVIN = 150


def form_view(definition: Definition) -> View:
    numbers = [spec for spec in definition.inputs.values() if isinstance(spec, Number)]
    temperatures = [n.default for n in numbers if n.kind == "temperature" and n.default]
    kinds: dict[str, set[str]] = {}
    for number in numbers:
        kinds.setdefault(number.kind, set()).update((number.unit("SI"), number.unit("US")))
    return {
        "fields": [_field(spec, temperatures) for spec in definition.inputs.values()],
        "units": {kind: unit_menu(kind, *sorted(units)) for kind, units in kinds.items()},
    }


def unit_menu(kind: str, *also: str) -> list[tuple[str, float, float]]:
    """Each unit offered for a kind, with the factor and offset that take it to SI."""
    units = dict.fromkeys([*KINDS[kind].choices_si, *also, *KINDS[kind].choices_us])
    return [(unit, *unit_scale(unit, kind)) for unit in units]


def _field(spec: Input, temperatures: list[float]) -> View:
    field: View = {
        "name": spec.name,
        "label": spec.label,
        "group": spec.group,
        "hint": spec.hint,
        "when": {name: list(map(str, options)) for name, options in spec.when.items()},
    }
    if isinstance(spec, Choice):
        options = [
            (str(value), label, spec.sections.get(value, ""))
            for value, label in spec.options().items()
        ]
        default = None if spec.default is None else str(spec.default)
        return field | {"type": "choice", "default": default, "options": options}
    assert isinstance(spec, Number)
    return field | {
        "type": "number",
        "default": None if spec.default is None else json_number(spec.default),
        "symbol": spec.symbol,
        "kind": spec.kind,
        "whole": spec.whole,
        "unit": {"SI": spec.unit("SI"), "US": spec.unit("US")},
        "slider": _slider(spec, temperatures),
    }


def _slider(spec: Number, temperatures: list[float]) -> View | None:
    if isinstance(spec.slider, tuple):
        low, high = spec.slider
    elif spec.slider is False or not spec.default or math.isinf(spec.default):
        return None
    elif spec.kind == "fraction":
        low, high = 0.01 * (spec.sign == "positive"), 1.0
    elif spec.slider is None and spec.group == PROPERTIES and spec.kind != "conductivity":
        return None
    elif spec.kind == "temperature":
        low = max(min(temperatures) - _SLIDER_KELVIN, min(temperatures) / 2)
        high = max(max(temperatures) + _SLIDER_KELVIN, max(temperatures) * 1.25)
    elif spec.default < 0:
        low, high = 3 * spec.default, 0.0
    else:
        low, high = spec.default / _SLIDER_FACTOR, spec.default * _SLIDER_FACTOR
    low, high = max(low, spec.at_least), min(high, spec.at_most)
    log = low > 0 and high / low > 10 and spec.kind not in ("temperature", "fraction")
    return {"low": low, "high": high, "log": log}
