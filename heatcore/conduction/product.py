"""Transient conduction in two and three dimensions, as products of one-dimensional solutions.

A body is a sequence of factors, one for each direction. Each factor has its own h, in W/(m²·K)
and from 0 to infinity, and carries the point's coordinate in its direction. Lengths are in m, `t`
in s, `k` in W/(m·K) and `alpha` in m²/s.

| Body                   | Factors                                  |
| ---------------------- | ---------------------------------------- |
| bar, box               | two or three of `Wall`                   |
| short cylinder         | `Cylinder`, `Wall`                       |
| semi-infinite plate    | `Wall`, `SemiInfinite`                   |
| semi-infinite bar      | `Wall`, `Wall`, `SemiInfinite`           |
| semi-infinite cylinder | `Cylinder`, `SemiInfinite`               |
| 2-D and 3-D corner     | two or three of `SemiInfinite`           |
| quarter-infinite plate | `Wall`, `SemiInfinite`, `SemiInfinite`   |

The rule (Newman, 1936) needs constant properties, a uniform start, one fluid temperature and no
generation.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction import semi_infinite, series
from heatcore.numerics.quadrature import integrate
from heatcore.numerics.roots import NoRootError, monotone_root

__all__ = ["Cylinder", "Factor", "SemiInfinite", "Wall", "energy_fraction", "theta", "time_to"]

# Beyond this η a semi-infinite solid has changed by less than 1e-22.
_UNDISTURBED_ETA = 7.0


@dataclass(frozen=True)
class Wall:
    """Two parallel faces 2 `L` apart; the point is `x` from the mid-plane, on either side.

    With one face insulated, `L` is the whole thickness and `x` is measured from that face.
    """

    L: float
    h: float
    x: float = 0.0

    def __post_init__(self) -> None:
        checks.positive(L=self.L)
        checks.non_negative_or_infinite(h=self.h)
        checks.between(-self.L, self.L, x=self.x)


@dataclass(frozen=True)
class Cylinder:
    """A round side of radius `r_o`; the point is `r` from the axis. It takes up two directions."""

    r_o: float
    h: float
    r: float = 0.0

    def __post_init__(self) -> None:
        checks.positive(r_o=self.r_o)
        checks.non_negative_or_infinite(h=self.h)
        checks.between(0, self.r_o, r=self.r)


@dataclass(frozen=True)
class SemiInfinite:
    """One face with no end to the solid behind it; the point is `x` below the face.

    `energy_fraction` counts the solid down to `depth`, which nothing else needs.
    """

    h: float
    x: float = 0.0
    depth: float | None = None

    def __post_init__(self) -> None:
        checks.non_negative_or_infinite(h=self.h)
        checks.non_negative(x=self.x)
        if self.depth is not None:
            checks.positive(depth=self.depth)


Factor: TypeAlias = Wall | Cylinder | SemiInfinite
"""The solution in one direction."""


def theta(factors: Sequence[Factor], t: float, *, k: float, alpha: float) -> float:
    """The temperature θ = (T - T∞)/(Ti - T∞) = θ1 θ2 θ3 at the factors' point.

    One factor alone gives its own θ.

    Examples:
        >>> rod_end = [Cylinder(r_o=0.01, h=500), SemiInfinite(h=500)]
        >>> round(theta(rod_end, 30, k=12.4, alpha=2.7066e-6), 4)
        0.4189
    """
    _check(factors, t, k, alpha)
    return math.prod(_factor_theta(factor, t, k, alpha) for factor in factors) if t else 1.0


def energy_fraction(factors: Sequence[Factor], t: float, *, k: float, alpha: float) -> float:
    """Q/Q0 = F1 + F2 (1 - F1) + F3 (1 - F1)(1 - F2), F being each factor's own (Langston, 1982).

    The energy lost is this times Q0 = ρ c V (Ti - T∞). An endless body has no finite Q0, so each
    `SemiInfinite` factor needs a `depth`, and V is the volume down to it.

    Examples:
        >>> cube = [Wall(L=0.05, h=100)] * 3
        >>> round(energy_fraction(cube, 2500, k=5, alpha=1e-6), 3)
        0.896
    """
    _check(factors, t, k, alpha)
    total = 0.0
    for factor in factors:
        total += (1 - total) * _factor_energy(factor, t, k, alpha)
    return total


def time_to(factors: Sequence[Factor], target: float, *, k: float, alpha: float) -> float:
    """The time (s) at which `theta` falls to `target`, which is above 0 and at most 1.

    Raises:
        InputError: If the point never has that temperature.

    Examples:
        >>> rod_end = [Cylinder(r_o=0.01, h=500), SemiInfinite(h=500)]
        >>> round(time_to(rod_end, 0.4189, k=12.4, alpha=2.7066e-6), 1)
        30.0
    """
    _check(factors, 0.0, k, alpha)
    checks.positive(target=target)
    checks.between(0, 1, target=target)
    if target == 1:
        return 0.0
    if all(factor.h == 0 for factor in factors):
        raise InputError("target", "is never reached: with h = 0 the body stays as it began")
    try:
        return monotone_root(lambda t: theta(factors, t, k=k, alpha=alpha) - target)
    except NoRootError:
        if theta(factors, 1.0, k=k, alpha=alpha) < target:
            cause = "is passed at once: the point is on a face held at the fluid's temperature"
        else:
            cause = "is not reached in any finite time"
        raise InputError("target", cause) from None


def _check(factors: Sequence[Factor], t: float, k: float, alpha: float) -> None:
    directions = sum(2 if isinstance(factor, Cylinder) else 1 for factor in factors)
    if not 1 <= directions <= 3:
        cause = f"must cover 1 to 3 directions (a cylinder covers 2), not {directions}"
        raise InputError("factors", cause)
    checks.non_negative(t=t)
    checks.positive(k=k, alpha=alpha)


def _groups(
    factor: Wall | Cylinder, t: float, k: float, alpha: float
) -> tuple[str, float, float, float]:
    """The shape, Bi, Fo and position of a bounded direction."""
    if isinstance(factor, Wall):
        shape, size, point = "wall", factor.L, abs(factor.x)
    else:
        shape, size, point = "cylinder", factor.r_o, factor.r
    return shape, factor.h * size / k, alpha * t / size / size, point / size


def _factor_theta(factor: Factor, t: float, k: float, alpha: float) -> float:
    if not isinstance(factor, SemiInfinite):
        return series.theta(*_groups(factor, t, k, alpha))
    beta = semi_infinite.beta(t, h=factor.h, k=k, alpha=alpha)
    return semi_infinite.theta(semi_infinite.eta(factor.x, t, alpha=alpha), beta)


def _factor_energy(factor: Factor, t: float, k: float, alpha: float) -> float:
    if not isinstance(factor, SemiInfinite):
        shape, Bi, Fo, _ = _groups(factor, t, k, alpha)
        return series.energy_fraction(shape, Bi, Fo)
    if factor.depth is None:
        raise InputError("depth", "is needed: an endless body has no energy fraction as a whole")
    beta = semi_infinite.beta(t, h=factor.h, k=k, alpha=alpha)
    bottom = semi_infinite.eta(factor.depth, t, alpha=alpha)
    reach = min(bottom, _UNDISTURBED_ETA)
    mean = integrate(lambda part: semi_infinite.response(part * reach, beta), 0, 1, rtol=1e-11)
    return min(1.0, mean if reach == bottom else mean * reach / bottom)
