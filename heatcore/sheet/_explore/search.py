"""Adding points to a curve until every place where it could meet its target has been seen to."""

import contextlib
import math
from collections.abc import Collection, Iterator
from itertools import pairwise

from heatcore.numerics.roots import brent
from heatcore.sheet._explore.curve import PLATEAU, RESOLUTION, Curve, Point, middle
from heatcore.sheet._explore.trials import SKIPPED

MOST_SOLUTIONS = 8
_MOST_TURNS = 6
_NOISE = 1e-11


class _SettledError(Exception):
    """Brent's method has met a refusal or a jump, and has nothing more to do."""


class Search:
    """With `thorough`, the ends of the result's range are found too, for a message to quote."""

    def __init__(self, curve: Curve, landmarks: Collection[float]) -> None:
        self.curve = curve
        self.thorough = False
        self._landmarks = landmarks

    def polish(self) -> None:
        """Close in on every crossing."""
        while pair := next(self._open_crossings(), None):
            self._close_in(pair[0].x, pair[1].x)

    def refine(self) -> None:
        curve = self.curve
        while True:
            self.polish()
            count, horizon = len(curve.points), self._horizon()
            points = [point for point in curve.points if point.x <= horizon]
            self._follow_edges(points)
            for rule in (self._beside_hits, self._near_misses, self._turns, self._next_periods):
                for x in list(rule(points)):
                    curve.at(x)
            if len(curve.points) == count:
                return

    def look_for_window(self, comb: list[float]) -> None:
        """Stop at the first value that is accepted, all so far having been refused."""
        curve, self.thorough = self.curve, True
        while untried := list(self._near_misses(curve.points)) or comb:
            if any(curve.at(x).y is not None for x in untried) or untried is comb:
                return

    def _meetings(self) -> list[float]:
        curve = self.curve
        return sorted([run[-1].x for run in curve.runs()] + [b.x for _, b in curve.crossings()])

    def _horizon(self) -> float:
        """A periodic result meets its target for ever, so only the first few are sought."""
        meetings = self._meetings()
        return meetings[MOST_SOLUTIONS] if len(meetings) > MOST_SOLUTIONS else math.inf

    def _open_crossings(self) -> Iterator[tuple[Point, Point]]:
        horizon = self._horizon()
        for a, b in self.curve.crossings():
            if a.x < horizon and self.curve.width(a.x, b.x) > 10 * RESOLUTION:
                yield a, b

    def _close_in(self, low: float, high: float) -> None:
        curve = self.curve
        if low * high > 0 and not 0.2 < low / high < 5:
            curve.at(middle(low, high))
            return
        latest = {curve.at(low).miss > 0: low, curve.at(high).miss > 0: high}

        def miss(x: float) -> float:
            point = curve.at(x)
            latest[point.miss > 0] = x
            if point.y is None or curve.width(*latest.values()) < RESOLUTION:
                raise _SettledError
            return point.miss if abs(point.miss) > 1e-15 else 0.0

        with contextlib.suppress(_SettledError):
            brent(miss, low, high)

    def _follow_edges(self, points: list[Point]) -> None:
        for index, (a, b) in enumerate(pairwise(points)):
            if a.y is not None and b.y is None:
                self._follow_edge(points[max(index - 1, 0)], a, b)
            elif a.y is None and b.y is not None:
                self._follow_edge(points[min(index + 2, len(points) - 1)], b, a)

    def _follow_edge(self, before: Point, inside: Point, outside: Point) -> None:
        """Move up to where refusals begin, for as long as the target could be on the way."""
        curve = self.curve
        step = math.copysign(RESOLUTION / 2, outside.x - inside.x)
        guesses = [
            point.x + way * abs(point.x)
            for point, way in ((inside, step), (outside, -step))
            if point.x in self._landmarks and point.x
        ]
        while (width := curve.width(inside.x, outside.x)) > RESOLUTION:
            gain = abs(before.miss) - abs(inside.miss)
            hopeless = 100 * gain < abs(inside.miss) and inside.side == before.side
            if outside.regime == SKIPPED.regime and (width < 0.2 or not self.thorough):
                return
            if width < 0.02 and hopeless and not self.thorough:
                return
            point = curve.at(guesses.pop() if guesses else middle(inside.x, outside.x))
            if point.y is None:
                outside = point
            else:
                before, inside = inside, point

    def _beside_hits(self, points: list[Point]) -> Iterator[float]:
        """A point that fell on target may hide a second root beside it, or be on a plateau."""
        for before, hit, after in zip(points, points[1:], points[2:], strict=False):
            if hit.side == 0 and before.side != 0 and after.side != 0:
                for other in (before, after):
                    if (width := self.curve.width(hit.x, other.x)) > PLATEAU:
                        yield hit.x + (other.x - hit.x) * PLATEAU / 10 / width

    def _near_misses(self, points: list[Point]) -> Iterator[float]:
        """Halve each gap in which the result could reach its target and come back."""
        for a, b in pairwise(points):
            if a.y is None and b.y is None:
                # Between two different refusals there may be a window that is accepted.
                differ = a.regime != b.regime and SKIPPED.regime not in (a.regime, b.regime)
                finest = (1e-6 if self.thorough else 0.02) if differ else math.inf
            elif (a.side or b.side) and min(abs(a.miss), abs(b.miss)) < 1.5 * abs(a.miss - b.miss):
                plateau_ends = self.thorough and 0 in (a.side, b.side)
                finest = 1e-4 if a.regime != b.regime else 0.01 if plateau_ends else 0.25
            else:
                continue
            if self.curve.width(a.x, b.x) > finest:
                yield middle(a.x, b.x)

    def _turns(self, points: list[Point]) -> Iterator[float]:
        """Look into each dip towards the target, which may hold a close pair of roots."""
        dips, peaks = [], []
        for a, b, c in zip(points, points[1:], points[2:], strict=False):
            if b.side and a.side == b.side == c.side:
                rises = abs(a.miss) - abs(b.miss), abs(c.miss) - abs(b.miss)
                if min(rises) >= 0 and max(rises) > 0:
                    dips.append((abs(b.miss), max(rises), a.x, b.x, c.x))
                elif max(rises) <= 0 and min(rises) < 0:
                    peaks.append((abs(b.miss), -min(rises), a.x, b.x, c.x))
        turns = sorted(dips)[:_MOST_TURNS] + (sorted(peaks)[-1:] if self.thorough else [])
        for miss, depth, low, x, high in turns:
            if depth > max(_NOISE, miss * (1e-6 if self.thorough else 0.1)):
                ends = [end for end in (low, high) if self.curve.width(x, end) > 1e-8]
                widest = max((self.curve.width(x, end) for end in ends), default=0)
                yield from (middle(x, end) for end in ends if self.curve.width(x, end) > widest / 3)

    def _next_periods(self, points: list[Point]) -> Iterator[float]:
        """After three meetings the result may be periodic, and steps by ratio would skip some."""
        meetings = self._meetings()
        if len(meetings) < 3 or self.curve.width(meetings[0], meetings[2]) < PLATEAU:
            return
        period = meetings[2] - meetings[0]
        for a, b in pairwise(points):
            if a.x < meetings[0] + MOST_SOLUTIONS * period and period / 6 < b.x - a.x < math.inf:
                yield middle(a.x, b.x)
