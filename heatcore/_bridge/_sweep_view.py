"""A sweep as a figure, a table, a few sentences and a CSV file."""

import math
from collections.abc import Iterator, Mapping
from itertools import groupby

from heatcore.sheet._block import View
from heatcore.sheet._explore.goal import Goal
from heatcore.sheet._explore.sweeping import Sweeper
from heatcore.sheet._figures import Axis, Figure, Plot, Scale
from heatcore.sheet._inputs import Input, Number
from heatcore.sheet._sheet import Sheet
from heatcore.units import number_text, to_unit

_MOST_STRETCHES = 4


class SweepView:
    """One result of a sweep. `scale` is "linear", "log" or "log-log"."""

    def __init__(self, sweeper: Sweeper, spec: Number, result: str, label: str, scale: str) -> None:
        self._sweeper, self._spec, self._result = sweeper, spec, result
        self._xs, self._ys = sweeper.table.values, sweeper.table.results[result]
        self._known = [y for y in self._ys if y is not None]
        sheet = sweeper.sheets[result]
        quantity, display = sheet._results[result], sheet._display
        limits, x_unit = (min(self._xs), max(self._xs)), display.units[spec.name]
        x = Axis(spec.label, spec.kind, scale != "linear", limits, x_unit)
        y_unit = display.unit_of(quantity) if quantity._typed else quantity.unit
        y = Axis(label, quantity.kind, scale == "log-log", unit=y_unit)
        self._x, self._y = Scale(display, x, self._xs), Scale(display, y, self._known)
        self._display = display

    def figure(self, present: Sheet | None, goal: Goal | None) -> View:
        """`present` is the sheet on the page, which is marked."""
        spec, xs, y_axis = self._spec, self._xs, self._y.axis._replace(unit=self._y.unit)
        caption = f"{y_axis.label} against {_in_sentence(spec.label)}"
        if goal and goal.unknown is not spec:
            caption += f", with ${goal.unknown.symbol}$ found again at each point"

        def draw(plot: Plot) -> None:
            for word, first, last in self._stretches():
                plot.band(word, *sorted((self._border(first, -1), self._border(last, 1))))
            style = "dots" if spec.whole or len(self._known) < 2 else "line"
            plot._add(style, "", xs, [math.nan if y is None else y for y in self._ys])
            if goal and goal.unknown is spec and goal.result == self._result:
                plot.level("Target", float(goal.target(y_axis.kind).value))
            now = {**present._quantities, **present._results} if present else {}
            if {spec.name, self._result} <= now.keys() and min(xs) <= now[spec.name].value <= max(
                xs
            ):
                plot.point("Now", now[spec.name], now[self._result])

        return Figure(f"{caption}.", self._x.axis, y_axis, draw).view(self._display)

    def table(self) -> View:
        scales = self._x, self._y
        headings = [f"{s.label} ({s.unit})" if s.unit else s.label for s in scales]
        rows = [list(map(_cell, row, scales)) for row in zip(self._xs, self._ys, strict=True)]
        return {"type": "table", "caption": "", "headings": headings, "rows": rows}

    def notes(self, inputs: Mapping[str, Input]) -> list[str]:
        notes = []
        for word, first, last in self._stretches():
            start, stop = self._x.text(self._xs[first]), self._x.text(self._xs[last])
            if error := self._sweeper.errors.get(first):
                why = (
                    f"{inputs[error.name].label} {error.cause}"
                    if error.name in inputs
                    else error.cause
                )
                why = why[0].upper() + why[1:]
            else:
                why = self._sweeper.table.warnings[first][0]
            where = f"at {start}" if first == last else f"from {start} to {stop}"
            notes.append(f"{word} {where}. {why.removesuffix('.')}.")
        if None in self._y.numbers(self._known):
            notes.append(
                "Values that are infinite, or not above zero on a log scale, are not drawn."
            )
        return notes

    def csv(self) -> str:
        """Every result, in the units of the page."""
        units = {n: s._display.unit_of(s._results[n]) for n, s in self._sweeper.sheets.items()}
        return self._sweeper.table._csv({self._spec.name: self._x.unit} | units)

    def _stretches(self) -> Iterator[tuple[str, int, int]]:
        """The first few runs of points that were refused or warned of: a name, and the ends."""
        table = self._sweeper.table

        def word(index: int) -> str:
            return (
                "No answer" if table.refusals[index] else "Take care" * bool(table.warnings[index])
            )

        runs = [(name, list(run)) for name, run in groupby(range(len(self._xs)), word) if name]
        return ((name, run[0], run[-1]) for name, run in runs[:_MOST_STRETCHES])

    def _border(self, index: int, way: int) -> float:
        xs = self._xs
        return (xs[index] + xs[min(max(index + way, 0), len(xs) - 1)]) / 2


def _in_sentence(label: str) -> str:
    keeps_capital = (
        label.startswith(("Biot", "Fourier", "Prandtl", "Reynolds")) or label[1:2].isupper()
    )
    return label if keeps_capital else label[0].lower() + label[1:]


def _cell(value: float | None, scale: Scale) -> str:
    return "–" if value is None else number_text(to_unit(value, scale.unit, scale.axis.kind), 5)
