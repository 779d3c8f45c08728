"""The terms of the series, on floats."""

import cmath
import math
from functools import lru_cache

from heatcore import _checks as checks
from heatcore.conduction.series import _formulas as formulas
from heatcore.conduction.series._checks import check_arguments, check_count, choose
from heatcore.conduction.series._formulas import Body, Term
from heatcore.numerics.bessel import j0, j1, scaled_i


def _sphere_mode(z: float) -> float:
    return math.sin(z) / z if z else 1.0


def _sphere_slope(z: float) -> float:
    if z < formulas.SPHERE_SERIES_BELOW:
        return float(formulas.small_sphere_slope(z))
    return (math.sin(z) / z - math.cos(z)) / z


BODIES = {
    "wall": Body(1, math.cos, math.sin, math, cmath, scaled_i),
    "cylinder": Body(2, j0, j1, math, cmath, scaled_i),
    "sphere": Body(3, _sphere_mode, _sphere_slope, math, cmath, scaled_i),
}


def checked_body(shape: str, Bi: float, Fo: float = 0.0, position: float = 0.0) -> Body:
    """The body called `shape`, once the other arguments are known to be usable."""
    check_arguments(Bi, Fo, position)
    return choose(BODIES, shape)


def _term(body: Body, Bi: float, index: int) -> Term:
    if Bi == 0 and index == 0:
        return formulas.UNIFORM
    return formulas.term(body, Bi, formulas.eigenvalue(body, Bi, index))


@lru_cache(maxsize=512)
def leading_terms(shape: str, Bi: float, count: int) -> tuple[Term, ...]:
    """The first few terms. A plot asks for one Bi many times, so each is found only once."""
    before = leading_terms(shape, Bi, count - 1) if count > 1 else ()
    return (*before, _term(BODIES[shape], float(Bi), count - 1))


def _many_terms(shape: str, Bi: float, count: int) -> list[Term]:
    body = checked_body(shape, Bi)
    check_count(count)
    return [_term(body, Bi, index) for index in range(count)]


def eigenvalues(shape: str, Bi: float, count: int) -> list[float]:
    """The first roots ζn of the shape's characteristic equation, in rising order.

    Wall: ζ tan ζ = Bi. Cylinder: ζ J1(ζ)/J0(ζ) = Bi. Sphere: 1 - ζ cot ζ = Bi.

    Args:
        shape: "wall", "cylinder" or "sphere".
        Bi: From 0 (where the first root is 0) to infinity.
        count: How many, up to 10 000.

    Examples:
        >>> [round(zeta, 4) for zeta in eigenvalues("wall", 1, 3)]
        [0.8603, 3.4256, 6.4373]
    """
    return [term.zeta for term in _many_terms(shape, Bi, count)]


def coefficients(shape: str, Bi: float, count: int) -> list[float]:
    """The coefficients Cn that go with `eigenvalues`, which takes the same arguments.

    Wall: 4 sin ζ/(2ζ + sin 2ζ). Cylinder: 2 J1(ζ)/(ζ (J0²(ζ) + J1²(ζ))).
    Sphere: 4 (sin ζ - ζ cos ζ)/(2ζ - sin 2ζ).

    Examples:
        >>> [round(C, 4) for C in coefficients("sphere", 1, 2)]
        [1.2732, -0.4244]
    """
    return [term.C for term in _many_terms(shape, Bi, count)]


def mode(shape: str, z: float) -> float:
    """The eigenfunction X(z): cos z (wall), J0(z) (cylinder) or sin(z)/z (sphere).

    Args:
        shape: "wall", "cylinder" or "sphere".
        z: An eigenvalue times the position; any finite number.

    Examples:
        >>> round(mode("cylinder", 1.0), 4)
        0.7652
    """
    checks.finite(z=z)
    return float(choose(BODIES, shape).mode(z))


def mode_at(body: Body, term: Term, position: float) -> float:
    """A term's mode at a position."""
    if position > 1 - formulas.SKIN:
        return float(formulas.skin_mode(body, term, 1 - position))
    return float(body.mode(term.zeta * position)) if position else 1.0
