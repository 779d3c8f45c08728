"""What the requests `find` and `sweep` share."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

from heatcore.sheet._block import View
from heatcore.sheet._definition import Definition
from heatcore.sheet._explore.goal import Goal, number_input
from heatcore.sheet._inputs import Value
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._view import json_number
from heatcore.units import unit_scale

_Kept = TypeVar("_Kept")


class Latest(Generic[_Kept]):
    """The last piece of work, kept while the reader changes only what it does not depend on."""

    def __init__(self) -> None:
        self._kept: tuple[object, _Kept] | None = None

    def get(self, key: object, make: Callable[[], _Kept]) -> _Kept:
        if self._kept is None or self._kept[0] != key:
            self._kept = key, make()
        return self._kept[1]


def typed(entry: View) -> tuple[object, str | None]:
    """What is in a box, and the unit of a bare number."""
    return (entry["text"], entry.get("unit")) if "text" in entry else (entry["si"], None)


def goal_of(definition: Definition, asked: View | None) -> Goal | None:
    """None until the reader has given the target."""
    if not asked or not asked.get("target"):
        return None
    spec = number_input(definition, asked["unknown"])
    entry = asked["target"]
    return Goal(spec, asked["result"], *typed(entry), typed="text" in entry)


def reading(value: Value, kind: str) -> View:
    unit = {} if value.unit is None else {"unit": [value.unit, *unit_scale(value.unit, kind)]}
    return {"value": json_number(value.value)} | unit


def result_labels(sheets: Mapping[str, Sheet]) -> dict[str, str]:
    """Plain words for a menu, with the result's name where two would read the same."""
    labels = {name: s._display.plain(s._results[name]._label) for name, s in sheets.items()}
    count = Counter(labels.values())
    return {
        name: f"{label} ({name})" if count[label] > 1 else label or name
        for name, label in labels.items()
    }
