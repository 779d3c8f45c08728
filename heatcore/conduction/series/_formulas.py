"""The mathematics of the three shapes, written once for floats and arrays.

Nothing here branches on a value. What differs between floats and arrays comes in with the `Body`.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from heatcore.numerics.laplace import invert

Value: TypeAlias = Any
"""A number, or a NumPy array of them."""

EARLY = 0.01
"""Below this Fo the Laplace transform is inverted; from it on the series is summed."""

SKIN = 1e-4
"""Within this depth of the surface a mode is expanded about its surface value."""

SMALL_ENERGY = 0.01
"""Below this energy fraction, one minus the mean temperature would lose digits."""

SPHERE_SERIES_BELOW = 0.3
"""Below this argument the closed form of the sphere's slope would lose digits."""

_FIRST_ZEROS = (math.pi / 2, 2.404825557695773, math.pi)


class Body(NamedTuple):
    """A shape, with the functions that evaluate it on floats or on arrays."""

    dimension: int
    """1 for the wall, 2 for the cylinder, 3 for the sphere: also A L / V."""
    mode: Callable[[Value], Value]
    """X(z): cos z, J0(z) or sin(z)/z."""
    slope: Callable[[Value], Value]
    """-X'(z)."""
    maths: Any
    """`math` or NumPy."""
    complex_maths: Any
    """`cmath` or NumPy."""
    scaled_i: Callable[[int, Value], Value]
    """I0 or I1 times exp(-z)."""


class Term(NamedTuple):
    """One term of the series."""

    zeta: Value
    C: Value
    surface_mode: Value
    surface_slope: Value
    mean: Value
    """C times the mode's mean over the volume."""
    flux: Value
    """C times the mode's gradient at the surface, outwards positive."""


UNIFORM = Term(zeta=0.0, C=1.0, surface_mode=1.0, surface_slope=0.0, mean=1.0, flux=0.0)
"""The first and only term when Bi is 0."""


def small_sphere_slope(z: Value) -> Value:
    """(sin z - z cos z)/z², by its power series."""
    w = z * z
    return z / 3 * (1 - w / 10 * (1 - w / 28 * (1 - w / 54 * (1 - w / 88 * (1 - w / 130)))))


def term_count(Fo: float) -> int:
    """How many terms leave the next below exp(-32) of the first, as ζ(n+1) ≥ nπ and ζ1² < 10."""
    return int(math.sqrt(32 / Fo + 10) / math.pi) + 1


def eigenvalue(body: Body, Bi: Value, index: int, every: Callable[[Value], Any] = bool) -> Value:
    """The root of ζ slope(ζ) = Bi mode(ζ) that has `index` roots before it, for Bi above 0.

    The equation says that the vectors (mode, slope) and (ζ, Bi) are parallel. The angle between
    them has no poles and is nearly linear in ζ, so Newton's method on it, started in the root's
    own interval, stays there and converges in a few steps.
    """
    maths, curvature = body.maths, body.dimension - 1
    if index == 0:
        last = _FIRST_ZEROS[curvature]
        z = last * maths.sin(maths.atan2(math.sqrt(body.dimension) * maths.sqrt(Bi), last))
    else:
        start = (index + curvature / 4) * math.pi
        z = start + maths.atan2(Bi - curvature / 2, start + 0.5)
    for _ in range(8):
        mode, slope = body.mode(z), body.slope(z)
        angle = maths.atan2(Bi, z)
        cos, sin = maths.cos(angle), maths.sin(angle)
        miss = maths.atan((slope * cos - mode * sin) / (mode * cos + slope * sin))
        step = miss / (1 + (sin * cos - curvature * mode * slope / (mode**2 + slope**2)) / z)
        z = z - step
        if every(abs(step) < 1e-8 * z):
            break
    return z


def term(body: Body, Bi: Value, z: Value) -> Term:
    """The term whose eigenvalue is `z`."""
    maths = body.maths
    # At extreme Bi the mode or its slope nearly vanishes at the surface. Taking their ratio from
    # the boundary condition keeps the small one's digits.
    cos, sin = maths.sin(maths.atan2(z, Bi)), maths.sin(maths.atan2(Bi, z))
    size = body.mode(z) * cos + body.slope(z) * sin
    mode, slope = size * cos, size * sin
    integral = slope / z
    C = 2 * integral / (size * size - (body.dimension - 2) * mode * integral)
    return Term(z, C, mode, slope, C * body.dimension * integral, C * z * slope)


def skin_mode(body: Body, term: Term, depth: Value) -> Value:
    """The mode just under the surface, by Taylor's series, accurate even where it is tiny."""
    z, mode, slope, m = term.zeta, term.surface_mode, term.surface_slope, body.dimension - 1
    first = z * slope
    second = m * first - z * z * mode
    third = m * (first + second) - z * z * first
    return mode + depth * (first + depth / 2 * (second + depth / 3 * third))


def decay(body: Body, term: Term, Fo: Value) -> Value:
    """exp(-ζ² Fo)."""
    return body.maths.exp(-term.zeta * (term.zeta * Fo))


def energy_since_early(body: Body, terms: tuple[Term, ...], Fo: Value) -> Value:
    """The energy fraction exchanged between `EARLY` and Fo, as a sum of positive parts."""
    return -sum(
        t.mean * decay(body, t, EARLY) * body.maths.expm1(-t.zeta * (t.zeta * (Fo - EARLY)))
        for t in terms
    )


def _growth(body: Body, z: Value) -> Value:
    """The transform's counterpart of the mode (cosh z, I0(z) or sinh(z)/z) times exp(-z)."""
    if body.dimension == 2:
        return body.scaled_i(0, z)
    cosh = (1 + body.complex_maths.exp(-2 * z)) / 2
    if body.dimension == 1:
        return cosh
    z = z + 1e-100  # Steps off the removable singularity at the centre.
    return cosh * body.complex_maths.tanh(z) / z


def _admittance(body: Body, q: Value, growth: Value) -> Value:
    """The transform's gradient at the surface over its value there: the solid's own Bi."""
    if body.dimension == 2:
        return q * body.scaled_i(1, q) / growth
    tanh = body.complex_maths.tanh(q)
    return q * tanh if body.dimension == 1 else q / tanh - 1


def _split(body: Body, Bi: Value) -> tuple[Value, Value]:
    """Bi as a ratio of two numbers of at most 1, so that infinity is no special case."""
    return body.maths.sin(body.maths.atan2(Bi, 1.0)), body.maths.sin(body.maths.atan2(1.0, Bi))


def early_theta(body: Body, Bi: Value, Fo: Value, position: Value) -> Value:
    """θ for Fo above 0 and up to `EARLY`."""
    film, solid = _split(body, Bi)

    def transfer(q: Value) -> Value:
        surface = _growth(body, q)
        inside = _growth(body, q * position) * body.complex_maths.exp(q * (position - 1))
        conduction = solid * _admittance(body, q, surface)
        return (conduction + film * (surface - inside) / surface) / (conduction + film)

    return invert(transfer, Fo)


def _early_outflow(body: Body, Bi: Value, Fo: Value, *, cumulative: bool) -> Value:
    """The surface flux, or its integral over Fo."""
    film, solid = _split(body, Bi)

    def transfer(q: Value) -> Value:
        admittance = _admittance(body, q, _growth(body, q))
        flux = admittance / (solid * admittance + film)
        return flux / q / q if cumulative else flux

    return film * invert(transfer, Fo)


def early_flux(body: Body, Bi: Value, Fo: Value) -> Value:
    """The surface flux for Fo above 0 and up to `EARLY`."""
    return _early_outflow(body, Bi, Fo, cumulative=False)


def early_energy(body: Body, Bi: Value, Fo: Value) -> Value:
    """Q/Q0 for Fo above 0 and up to `EARLY`."""
    return body.dimension * _early_outflow(body, Bi, Fo, cumulative=True)
