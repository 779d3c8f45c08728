"""A correlation's name and range, and the result of using it."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Literal

Wall = Literal["temperature", "flux"]
WALLS = ("temperature", "flux")


@dataclass(frozen=True)
class Limit:
    """The range of one dimensionless group, ends included.

    Examples:
        >>> str(Limit("Pr", 0.6, 60)), Limit("Re", high=2300).holds(5000)
        ('0.6 ≤ Pr ≤ 60', False)
    """

    group: str
    low: float = 0.0
    high: float = inf

    def holds(self, value: float) -> bool:
        """Whether a value of the group is in the range."""
        return self.low <= value <= self.high

    def __str__(self) -> str:
        if self.high == inf:
            return f"{self.group} ≥ {figure(self.low)}"
        floor = f"{figure(self.low)} ≤ " if self.low else ""
        return f"{floor}{self.group} ≤ {figure(self.high)}"


@dataclass(frozen=True)
class Correlation:
    """A correlation: an `id` for programs, a `name` for sentences, and its `limits`."""

    id: str
    name: str
    limits: tuple[Limit, ...]


@dataclass(frozen=True)
class Estimate:
    """What a correlation gave.

    Attributes:
        value: The Nusselt number or friction coefficient.
        correlation: The correlation used.
        regime: `laminar`, `turbulent`, `mixed` (on a plate) or `transitional` (in a tube).
        groups: The value of each group that the correlation's limits name.
        warnings: One for each limit passed, and any other doubt.
    """

    value: float
    correlation: Correlation
    regime: str
    groups: Mapping[str, float]
    warnings: tuple[str, ...]


def estimate(
    value: float, correlation: Correlation, regime: str, groups: Mapping[str, float], *doubts: str
) -> Estimate:
    """Wrap a value, with a warning for each of the correlation's limits that it is outside."""
    passed = (
        f"{limit.group} = {figure(groups[limit.group])} is outside the range of "
        f"{correlation.name} ({limit})."
        for limit in correlation.limits
        if not limit.holds(groups[limit.group])
    )
    return Estimate(value, correlation, regime, groups, (*passed, *doubts))


def figure(value: float) -> str:
    """Four figures for a message: 2300, 5e6."""
    return f"{value:.4g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")
