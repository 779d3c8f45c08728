"""Saying what a search found, or why it found nothing."""

import math
from itertools import pairwise

from heatcore.sheet._explore.curve import Curve, Point
from heatcore.sheet._explore.search import MOST_SOLUTIONS
from heatcore.sheet._inputs import Number
from heatcore.sheet._plain import tex_to_text
from heatcore.sheet._sheet import Sheet
from heatcore.units import quantity_text

_VAST = 1e7


class Wording:
    """`sheet` has the result. A page calls quantities by their symbols; all else, by name."""

    def __init__(
        self, curve: Curve, sheet: Sheet, spec: Number, result: str, unit: str | None, symbols: bool
    ) -> None:
        quantity = sheet._results[result]
        display = sheet._display
        self._curve, self._spec, self._kind = curve, spec, quantity.kind
        self._x_unit = display.units[spec.name]
        self._y_unit = (
            display.unit(curve.target, self._kind, quantity.unit) if unit is None else unit
        )
        self._height = max(abs(quantity.value), abs(curve.target))
        self.unknown = tex_to_text(spec.symbol) if symbols else spec.name
        self.result = (symbols and tex_to_text(quantity.symbol)) or result
        self.aim = f"{self.result} = {quantity_text(curve.target, self._y_unit, self._kind, 6)}"

    def x(self, value: float, digits: int = 4) -> str:
        return quantity_text(value, self._x_unit, self._spec.kind, digits)

    def y(self, value: float) -> str:
        """With digits enough to tell it from the target."""
        for digits in range(4, 13):
            text = quantity_text(value, self._y_unit, self._kind, digits)
            if text != quantity_text(self._curve.target, self._y_unit, self._kind, digits):
                return text
        return quantity_text(value, self._y_unit, self._kind)

    def values(self, roots: list[float]) -> list[str]:
        """With digits enough to tell them apart."""
        for digits in range(4, 9):
            texts = [self.x(root, digits) for root in roots]
            if len(set(texts)) == len(texts):
                break
        return texts

    def independent(self) -> str | None:
        ys = [point.y for point in self._curve.points if point.y is not None]
        if len(ys) < 2 or not math.isclose(min(ys), max(ys), rel_tol=1e-10):
            return None
        return (
            f"with these givens {self.result} does not depend on {self.unknown}: "
            f"it is always {self.y(ys[0])}"
        )

    def plateau(self) -> str:
        points = self._curve.worked()
        spans = [
            f"up to about {self.x(high, 2 + self._extra)}"
            if low == points[0].x
            else f"from about {self.x(low, 2 + self._extra)} "
            + ("upwards" if high == points[-1].x else f"to {self.x(high, 2 + self._extra)}")
            for low, high in self._curve.plateaus()[:3]
        ]
        return f"every value of {self.unknown} {' and '.join(spans)} gives {self.aim}"

    def unreachable(self) -> str:
        curve = self._curve
        ys = [point.y for point in curve.points if point.y is not None]
        reason = self._reach(min(ys), max(ys))
        if min(ys) < curve.target < max(ys):
            a, b = next(pair for pair in pairwise(curve.worked()) if pair[0].side != pair[1].side)
            reason = f"{self._gap(a, b)}, though {reason}"
        return f"no value of {self.unknown} gives {self.aim}: {reason}"

    def cut_short(self) -> str:
        points = self._curve.worked()
        return (
            f"The search was cut short, as this model is slow to work: {self.unknown} was tried "
            f"from {self.x(points[0].x)} to {self.x(points[-1].x)}, and other values may fit."
        )

    def too_many(self) -> str:
        return f"More than {MOST_SOLUTIONS} values of {self.unknown} fit; these are the lowest."

    @property
    def _extra(self) -> int:
        return 2 * (self._spec.kind == "temperature")

    def _gap(self, a: Point, b: Point) -> str:
        assert a.y is not None
        assert b.y is not None
        leap = f"{self.result} jumps from {self.y(a.y)} to {self.y(b.y)}"
        if (a, b) in self._curve.jumps():
            return f"{leap} at {self.unknown} = {self.x(a.x)}"
        return f"{leap} between {self.unknown} = {self.x(a.x)} and {self.x(b.x)}"

    def _reach(self, low: float, high: float) -> str:
        """The far ends of the search stand for zero and infinity."""
        target, height = self._curve.target, self._height
        if target and abs(low) < abs(target) / _VAST:
            low = 0.0
        if target and abs(high) < abs(target) / _VAST and low < 0:
            high = 0.0
        if high > _VAST * height and low < -_VAST * height:
            return f"{self.result} can be far above or below that"
        if high > _VAST * height:
            return f"{self.result} can range only from {self.y(low)} upwards"
        if low < -_VAST * height:
            return f"{self.result} can range only up to {self.y(high)}"
        return f"{self.result} can range only from {self.y(low)} to {self.y(high)}"
