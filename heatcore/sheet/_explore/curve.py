"""What is known so far of one result against one input, and where it meets its target."""

import math
from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

# All are relative. Values of the input closer than the first are not told apart; a result within
# the second is on target; one that stays on target across the third does not fix the input.
RESOLUTION = 1e-13
_ON_TARGET = 1e-10
PLATEAU = 1e-3
# A result that passes its target between neighbouring numbers is steep if it misses by less than
# this, and otherwise has jumped.
_STEEP = 1e-6

Model = Callable[[float], tuple[float | None, Hashable]]


class Point(NamedTuple):
    """`y` is None where there is no result. `miss` grows only as the logarithm of a large one."""

    x: float
    y: float | None
    miss: float
    side: int | None
    regime: Hashable


class Curve:
    """`size` is the usual magnitude of the input, and `height` that of the result."""

    def __init__(self, model: Model, target: float, size: float, height: float) -> None:
        self.target = target
        self.size = size
        self.points: list[Point] = []
        self._model = model
        self._unit = abs(target) or 1e-3 * height or 1.0

    def at(self, x: float) -> Point:
        index = bisect_left(self.points, (x,))
        if index < len(self.points) and self.points[index].x == x:
            return self.points[index]
        y, regime = self._model(x)
        if y is None:
            point = Point(x, None, math.nan, None, regime)
        else:
            miss = math.asinh(max(-1e300, min((y - self.target) / self._unit, 1e300)))
            side = 0 if abs(miss) <= _ON_TARGET else 1 if miss > 0 else -1
            point = Point(x, y, miss, side, regime)
        self.points.insert(index, point)
        return point

    def forget(self, regime: Hashable) -> list[float]:
        """Drop the points of one regime, and return where they were."""
        dropped = [point.x for point in self.points if point.regime == regime]
        self.points = [point for point in self.points if point.regime != regime]
        return dropped

    def worked(self) -> list[Point]:
        return [point for point in self.points if point.y is not None]

    def width(self, a: float, b: float) -> float:
        """How far apart two values are, from 0 to 2. Nothing is sought next to 0 or infinity."""
        if math.isinf(a) or math.isinf(b):
            return 0.0
        return abs(b - a) / max(abs(a), abs(b), 0 if a and b else self.size)

    def crossings(self) -> Iterator[tuple[Point, Point]]:
        """Neighbours on opposite sides of the target."""
        return ((a, b) for a, b in pairwise(self.points) if a.side and b.side == -a.side)

    def runs(self) -> list[list[Point]]:
        """Each stretch of points that are on target."""
        return [list(run) for side, run in groupby(self.points, lambda p: p.side) if side == 0]

    def roots(self) -> list[float]:
        found = [x for run in self.runs() if (x := self._root_of(run)) is not None]
        for a, b in self.crossings():
            nearer = min(a, b, key=lambda point: abs(point.miss))
            if self.width(a.x, b.x) < 1e-9 and abs(nearer.miss) < _STEEP:
                found.append(nearer.x)
        found.sort()
        # Rounding errors can make one crossing into several.
        return found[:1] + [b for a, b in pairwise(found) if b - a > _STEEP * abs(a)]

    def plateaus(self) -> list[tuple[float, float]]:
        return [(run[0].x, run[-1].x) for run in self.runs() if self._root_of(run) is None]

    def jumps(self) -> list[tuple[Point, Point]]:
        return [(a, b) for a, b in self.crossings() if self.width(a.x, b.x) < 1e-9]

    def _root_of(self, run: list[Point]) -> float | None:
        low, high = run[0].x, run[-1].x
        if low <= 0 <= high and high - low < PLATEAU * self.size:
            return 0.0
        if high == math.inf:
            return high if low > self.size / PLATEAU**2 else None
        if self.width(low, high) > PLATEAU or (len(run) > 1 and low <= 0 <= high):
            return None
        return min(run, key=lambda point: abs(point.miss)).x


def middle(a: float, b: float) -> float:
    """Halfway, by ratio where the two are far apart."""
    if a * b > 0 and not 0.5 < a / b < 2:
        return math.copysign(math.sqrt(abs(a)) * math.sqrt(abs(b)), a)
    return a + (b - a) / 2
