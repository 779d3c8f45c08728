"""Working a sheet at each of many values of one input."""

import math
from collections.abc import Iterable
from itertools import islice

from heatcore._errors import InputError
from heatcore._progress import stretch
from heatcore.sheet._explore.backwards import Backwards
from heatcore.sheet._explore.goal import Goal, UnreadGoalError
from heatcore.sheet._explore.trials import Setting, Trials
from heatcore.sheet._figures import spaced
from heatcore.sheet._inputs import Number, Value
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._sweep import Sweep
from heatcore.units import UnitError, read_quantity

MOST_POINTS = 1000
_USUAL_POINTS = 41


def read_value(
    spec: Number, name: str, given: object, bare_unit: str | None = None, *, finite: bool = True
) -> Value:
    """Unlike a given it may be outside the input's limits, and that point is then a gap."""
    try:
        read = read_quantity(given, spec.kind, bare_unit=bare_unit, allow_infinite=not finite)
    except UnitError as error:
        raise InputError(name, str(error)) from None
    return Value(read.value, read.unit, read.warning)


def read_values(spec: Number, given: Iterable[object]) -> list[Value]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise InputError(spec.name, "needs a list of values to sweep")
    values = list(islice(given, MOST_POINTS + 1))
    if not 0 < len(values) <= MOST_POINTS:
        raise InputError(spec.name, f"needs from 1 to {MOST_POINTS} values to sweep")
    return [read_value(spec, spec.name, value, finite=False) for value in values]


def read_points(given: object) -> int:
    text = str(given or "").strip() or str(_USUAL_POINTS)
    if not (text.isdecimal() and len(text) < 9 and 2 <= int(text) <= MOST_POINTS):
        raise InputError("points", f"must be a whole number from 2 to {MOST_POINTS}")
    return int(text)


def spread(spec: Number, start: Value, stop: Value, points: int, log: bool) -> list[Value]:
    first, last = float(start.value), float(stop.value)
    if first == last:
        raise InputError("to", "must differ from the start of the range")
    if log and min(first, last) <= 0:
        raise InputError("from" if first <= 0 else "to", "must be above zero on a log scale")
    if not math.isfinite(last / first if log else last - first):
        raise InputError("to", "is too far from the start of the range")
    values = [float(f"{x:.14g}") for x in spaced(first, last, points, "log" if log else "even")]
    if spec.whole:
        values = [float(round(x)) for x in values]
    warning = {first: start.warning, last: stop.warning}
    return [Value(x, None, warning.get(x)) for x in dict.fromkeys(values)]


class Sweeper:
    """With a goal, its unknown is found again at each value, and is the first result.

    Attributes:
        table: The outcome.
        sheets: For each result, the first sheet that had it.
        errors: The refusal at each index that has one.
    """

    def __init__(
        self,
        setting: Setting,
        spec: Number,
        values: list[Value],
        goal: Goal | None = None,
        start: tuple[float, float] | None = None,
    ) -> None:
        """`start` is a value of the input and of the unknown, on the branch to follow."""
        if goal and goal.unknown is spec:
            raise InputError(spec.name, "cannot be both swept and the unknown")
        self._setting, self._spec, self._goal = setting, spec, goal
        xs = [float(value.value) for value in values]
        self.table = Sweep(spec.name, xs, spec.kind)
        self.sheets: dict[str, Sheet] = {}
        self.errors: dict[int, InputError] = {}
        first = min(range(len(xs)), key=lambda i: abs(xs[i] - start[0])) if start else 0
        done = 0
        for indices in (range(first, len(xs)), range(first - 1, -1, -1)):
            near = start[1] if start else None
            for index in indices:
                with stretch(done / len(xs), (done + 1) / len(xs)):
                    sheet = self._work(index, values[index], near)
                if sheet and goal and math.isfinite(x := sheet._results[goal.unknown.name].value):
                    near = x
                done += 1
        if not self.sheets:
            raise self.errors[len(xs) // 2]

    def _work(self, index: int, value: Value, near: float | None) -> Sheet | None:
        table, spec, goal = self.table, self._spec, self._goal
        try:
            x = float(spec.read(value.value).value)
            setting = self._setting.at(spec.name, x)
            if goal:
                sheet = Backwards(Trials(setting, goal.unknown), goal, near=near).solve().sheet(0)
            else:
                sheet = setting.run()
        except UnreadGoalError:
            raise
        except InputError as error:
            self.errors[index] = error
            table.refusals[index] = error.cause if error.name == "so" else str(error)
            return None
        doubts = [f"{spec.name}: {value.warning}"] if value.warning else []
        table.warnings[index] = doubts + sheet.warnings
        for name in dict.fromkeys([*sheet._answers, *sheet._results]):
            if name == spec.name:
                continue
            if name not in self.sheets:
                self.sheets[name] = sheet
                table.results[name] = [None] * len(table.values)
                table._kinds[name] = sheet._results[name].kind
            table.results[name][index] = sheet._results[name].value
        return sheet
