"""Figures as data: the page draws them, and nothing is computed until one is shown."""

import math
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from typing import Literal, NamedTuple

from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Quantity, Term
from heatcore.sheet._style import long_time_unit
from heatcore.units import quantity_text, unit_scale

Line = Literal["line", "faint", "dots"]


class Axis(NamedTuple):
    """An axis of a figure.

    Attributes:
        label: Rich text; the unit is added.
        kind: What it measures.
        log: Whether its scale is logarithmic.
        limits: Its ends in SI; by default they fit the data. What lies beyond is cut off.
        unit: The unit under SI; by default one that suits the data.
    """

    label: str
    kind: str = "dimensionless"
    log: bool = False
    limits: tuple[float, float] | None = None
    unit: str | None = None


class Scale:
    """An axis with its unit settled."""

    def __init__(self, display: Display, axis: Axis, values: Iterable[float]) -> None:
        size = max((abs(v) for v in axis.limits or values if math.isfinite(v)), default=1.0)
        self.axis = axis
        self.unit = display.unit(size, axis.kind, axis.unit)
        if axis.kind == "time" and axis.unit is None and size > 3600 and not axis.log:
            self.unit = long_time_unit(size)
        self.label = display.plain(axis.label)
        self._factor, self._offset = unit_scale(self.unit, axis.kind)

    def numbers(self, values: Iterable[float]) -> list[float | None]:
        """In the axis's unit, with None for a point that cannot be placed."""
        floor = 0 if self.axis.log else -1e300
        shown = [(value - self._offset) / self._factor for value in values]
        return [float(f"{value:.7g}") if floor < value < 1e300 else None for value in shown]

    def text(self, value: float) -> str:
        return quantity_text(value, self.unit, self.axis.kind)

    def view(self) -> View:
        limits = self.axis.limits and self.numbers(self.axis.limits)
        return {"label": self.label, "unit": self.unit, "log": self.axis.log, "limits": limits}


class _Mark(NamedTuple):
    type: str
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    frame: int | None


class Plot:
    """What a figure's `draw` function draws on. Values are SI; labels are rich text."""

    def __init__(self) -> None:
        self._marks: list[_Mark] = []
        self._frames: list[float] = []

    def _add(self, type: str, label: str, xs: Iterable[Term], ys: Iterable[Term]) -> None:
        frame = len(self._frames) - 1 if self._frames else None
        self._marks.append(_Mark(type, label, list(map(float, xs)), list(map(float, ys)), frame))

    def line(
        self, label: str, xs: Iterable[Term], ys: Iterable[Term], style: Line = "line"
    ) -> None:
        """A series in the legend; a `"faint"` one is grey and labelled at its end instead."""
        self._add(style, label, xs, ys)

    def curve(
        self,
        label: str,
        function: Callable[[float], float],
        start: Term,
        stop: Term,
        *,
        points: int = 41,
        spacing: Literal["even", "early", "log"] = "even",
        style: Line = "line",
    ) -> None:
        """A function as a series. `"early"` spacing crowds the points towards the start."""
        xs = spaced(float(start), float(stop), points, spacing)
        self._add(style, label, xs, map(function, xs))

    def point(self, label: str, x: Term, y: Term) -> None:
        """A labelled dot."""
        self._add("point", label, [x], [y])

    def level(self, label: str, y: Term) -> None:
        """A horizontal rule."""
        self._add("level", label, [], [y])

    def mark(self, label: str, x: Term) -> None:
        """A vertical rule."""
        self._add("mark", label, [x], [])

    def band(self, label: str, start: Term, stop: Term) -> None:
        """A shaded range of x."""
        self._add("band", label, [start, stop], [])

    def frame(self, time: Term) -> None:
        """Start a frame: what is drawn next shows only with the time slider at `time`."""
        self._frames.append(float(time))


def spaced(start: float, stop: float, points: int, spacing: str = "even") -> list[float]:
    """`points` values from `start` to `stop`, both included."""
    shares = [index / (points - 1) for index in range(1, points - 1)]
    if spacing == "log":
        return [start, *(start * (stop / start) ** share for share in shares), stop]
    power = 2 if spacing == "early" else 1
    return [start, *(start + (stop - start) * share**power for share in shares), stop]


def frame_labels(display: Display, times: Sequence[float]) -> list[str]:
    scale = Scale(display, Axis("", "time"), times)
    return [scale.text(time) for time in times]


def _in_time_unit(display: Display, unit: str) -> Display:
    """Quotes long computed times in an axis's unit, so that labels agree with the ticks."""
    second = unit_scale(unit, "time")[0]
    changed = copy(display)
    changed.quantities = {
        name: Quantity(q.symbol, q.value, "time", unit)
        if q.kind == "time" and not q._typed and q.value >= second > 1
        else q
        for name, q in display.quantities.items()
    }
    return changed


class Figure(Block):
    def __init__(self, caption: str, x: Axis, y: Axis, draw: Callable[[Plot], None]) -> None:
        self.caption = caption
        self.x = x
        self.y = y
        self.draw = draw

    def view(self, display: Display) -> View:
        plot = Plot()
        self.draw(plot)
        x = Scale(display, self.x, (value for mark in plot._marks for value in mark.xs))
        y = Scale(display, self.y, (value for mark in plot._marks for value in mark.ys))
        labels = _in_time_unit(display, x.unit) if self.x.kind == "time" else display
        return {
            "type": "figure",
            "caption": display.rich(self.caption),
            "x": x.view(),
            "y": y.view(),
            "frames": frame_labels(display, plot._frames),
            "marks": [
                {
                    "type": mark.type,
                    "label": labels.plain(mark.label),
                    "x": x.numbers(mark.xs),
                    "y": y.numbers(mark.ys),
                    "frame": mark.frame,
                }
                for mark in plot._marks
            ],
        }

    def lines(self, display: Display) -> list[str]:
        return []
