"""What the chart reader needs of a family of charts."""

import math
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, Protocol

from heatcore.sheet import Number
from heatcore.sheet._block import View

Values = dict[str, float]


class Point(NamedTuple):
    """A place on the chart `kind`. With `along`, only that axis counts and the curve is kept."""

    kind: str
    x: float
    y: float
    along: Literal["x", "y"] | None = None


class Mark(NamedTuple):
    """The reader's point and curve on one chart, and the words for them."""

    x: float
    y: float
    curve: Sequence[float]
    where: str
    value: str
    remark: str = ""

    def view(self) -> View:
        return self._asdict() | {"x": self.x if math.isfinite(self.x) else None}


class ChartReader(Protocol):
    inputs: Mapping[str, Number]
    """The boxes. Those with a default are the ones given when reading forwards."""
    modes: Mapping[str, Sequence[str]]
    """The words for each way of reading, forwards first, and the boxes that it takes as given."""

    def solve(self, given: Values) -> Values:
        """Every box's value, from the givens of one of the modes."""

    def moved(self, start: Values, point: Point) -> Values:
        """The forward givens that change on pointing; the nearest possible, if none fit."""

    def mark(self, kind: str, values: Values, xs: Sequence[float]) -> Mark: ...
