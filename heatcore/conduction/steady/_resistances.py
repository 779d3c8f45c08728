"""The parts of a resistance network."""

import math
from dataclasses import dataclass

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._shells import DIMENSIONS, SHAPES, area_at, spread


@dataclass(frozen=True)
class Layer:
    """A layer of one material.

    Attributes:
        thickness: In m; it may be 0.
        k: Its conductivity, W/(m·K).

    Examples:
        >>> Layer(0.1, k=0.04)
        Layer(thickness=0.1, k=0.04)
    """

    thickness: float
    k: float

    def __post_init__(self) -> None:
        checks.non_negative(thickness=self.thickness)
        checks.positive(k=self.k)


@dataclass(frozen=True)
class Contact:
    """A resistance with no thickness: an imperfect joint, a film or fouling.

    Attributes:
        resistance: Per unit of area, m²·K/W.

    Examples:
        >>> Contact(2e-4)
        Contact(resistance=0.0002)
    """

    resistance: float

    def __post_init__(self) -> None:
        checks.non_negative(resistance=self.resistance)


def surface_area(shape: str, r: float) -> float:
    """Return the area that heat crosses at radius `r`: 1, 2πr or 4πr².

    Examples:
        >>> round(surface_area("cylinder", 0.5), 4)
        3.1416
    """
    checks.one_of(SHAPES, shape=shape)
    checks.non_negative(r=r)
    return area_at(shape, r)


def layer_resistance(shape: str, *, thickness: float, k: float, r_inner: float = 0.0) -> float:
    """Return a layer's resistance: L/k, ln(r₂/r₁)/(2πk) or (1/r₁ − 1/r₂)/(4πk).

    Examples:
        >>> round(layer_resistance("cylinder", thickness=0.1, k=0.156, r_inner=0.06), 4)
        1.0007
    """
    check_geometry(shape, r_inner)
    checks.non_negative(thickness=thickness)
    checks.positive(k=k)
    return spread(shape, r_inner, thickness) / k


def critical_radius(shape: str, *, k: float, h: float) -> float:
    """Return the outer radius of insulation at which most heat is lost: k/h, or 2k/h for a sphere.

    A wall has none, and gives 0. For a surface that radiates, give h + 4εσT_s³ as `h`.

    Examples:
        >>> critical_radius("cylinder", k=0.05, h=10)
        0.005
    """
    checks.one_of(SHAPES, shape=shape)
    checks.positive(k=k)
    checks.positive_or_infinite(h=h)
    return (DIMENSIONS[shape] - 1) * k / h


def check_geometry(shape: str, r_inner: float) -> None:
    """Refuse an unknown shape, and a curved one with no bore."""
    checks.one_of(SHAPES, shape=shape)
    checks.non_negative(r_inner=r_inner)
    if not 0 < area_at(shape, r_inner) < math.inf:
        raise InputError("r_inner", f"must give the {shape} an inner surface, not {r_inner:g}")


def clamp_position(r: float, r_inner: float, r_outer: float) -> float:
    """Return `r` if it is in the solid, forgiving the rounding of a sum of thicknesses."""
    nearest = min(max(r, r_inner), r_outer)
    if not math.isclose(r, nearest, rel_tol=1e-12):
        checks.between(r_inner, r_outer, r=r)
    return nearest
