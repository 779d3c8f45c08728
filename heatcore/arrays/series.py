"""`heatcore.conduction.series` for whole arrays.

Each function has the meaning, range and accuracy of its namesake there, and broadcasts Bi, Fo and
position against each other. Eigenvalues are found once for each element of Bi as it is given, so
pass a column of Bi and a row of Fo rather than two full grids.
"""

import math
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import special

from heatcore import _checks as checks
from heatcore.conduction.series import _formulas as formulas
from heatcore.conduction.series._checks import check_arguments, check_count, choose
from heatcore.conduction.series._formulas import EARLY, Body, Term, decay, term_count
from heatcore.numerics.bessel import HANKEL_FROM, far_scaled_i

__all__ = [
    "coefficients",
    "eigenvalues",
    "energy_fraction",
    "mean_theta",
    "mode",
    "one_term_energy_fraction",
    "one_term_theta",
    "theta",
]

Array: TypeAlias = NDArray[np.float64]


def _sphere_mode(z: Array) -> Array:
    return np.divide(np.sin(z), z, out=np.ones_like(z), where=z != 0)


def _sphere_slope(z: Array) -> Array:
    closed = (np.sin(z) / z - np.cos(z)) / z
    return np.where(z < formulas.SPHERE_SERIES_BELOW, formulas.small_sphere_slope(z), closed)


def _scaled_i(order: int, z: NDArray[np.complex128]) -> NDArray[np.complex128]:
    # SciPy gives NaN for the largest arguments, where Hankel's expansion is also the faster.
    result = np.empty_like(z)
    far = abs(z) >= HANKEL_FROM
    result[far] = far_scaled_i(order, z[far], np)
    result[~far] = special.ive(order, z[~far]) * np.exp(-1j * z[~far].imag)
    return result


_BODIES = {
    "wall": Body(1, np.cos, np.sin, np, np, _scaled_i),
    "cylinder": Body(2, special.j0, special.j1, np, np, _scaled_i),
    "sphere": Body(3, _sphere_mode, _sphere_slope, np, np, _scaled_i),
}


def _checked(name: str, values: ArrayLike) -> Array:
    array = np.asarray(values, dtype=float)
    for extreme in (array.min(initial=0), array.max(initial=0)):
        check_arguments(**{name: extreme})
    return array


def _term(body: Body, Bi: Array, index: int) -> Term:
    insulated = Bi == 0
    Bi = np.where(insulated, math.ulp(0), Bi)
    term = formulas.term(body, Bi, formulas.eigenvalue(body, Bi, index, np.all))
    if index == 0:
        return Term._make(map(np.where, [insulated] * len(term), formulas.UNIFORM, term))
    return term


def _terms(body: Body, Bi: Array, Fo: ArrayLike) -> tuple[Term, ...]:
    """Enough terms for every Fo at which the series is used."""
    Fo = np.asarray(Fo)
    count = term_count(Fo.min(initial=math.inf, where=Fo >= EARLY))
    return tuple(_term(body, Bi, index) for index in range(count))


def _decay(body: Body, term: Term, Fo: Array) -> Array:
    with np.errstate(over="ignore", invalid="ignore"):
        return np.where(term.zeta == 0, 1.0, decay(body, term, Fo))


def _theta_term(body: Body, term: Term, Fo: Array, position: Array) -> Array:
    skin = formulas.skin_mode(body, term, 1 - position)
    profile = np.where(position > 1 - formulas.SKIN, skin, body.mode(term.zeta * position))
    return np.asarray(term.C * profile * _decay(body, term, Fo))


def _with_early(
    late: Array, early: Callable[..., Array], start: float, body: Body, *arguments: Array
) -> Array:
    """The series' values with the early times put right. The arguments begin with Bi and Fo."""
    Bi, Fo, *_ = arguments = tuple(np.broadcast_arrays(*arguments))
    unchanged = (Bi == 0) | (Fo == 0)
    result = np.where(unchanged, start, late)
    chosen = (Fo < EARLY) & ~unchanged
    result[chosen] = early(body, *(argument[chosen] for argument in arguments))
    return np.asarray(np.clip(result, 0, 1))


def _late_mean(body: Body, terms: tuple[Term, ...], Fo: Array) -> Array:
    return np.asarray(sum(term.mean * _decay(body, term, Fo) for term in terms))


def theta(shape: str, Bi: ArrayLike, Fo: ArrayLike, position: ArrayLike = 0.0) -> Array:
    """The exact temperature θ = (T - T∞)/(Ti - T∞).

    Examples:
        >>> theta("wall", [[1], [100]], [0.01, 0.2, 1]).round(3).tolist()
        [[1.0, 0.951, 0.534], [1.0, 0.779, 0.113]]
    """
    body = choose(_BODIES, shape)
    Bi, Fo, position = _checked("Bi", Bi), _checked("Fo", Fo), _checked("position", position)
    late = np.asarray(sum(_theta_term(body, t, Fo, position) for t in _terms(body, Bi, Fo)))
    return _with_early(late, formulas.early_theta, 1.0, body, Bi, Fo, position)


def mean_theta(shape: str, Bi: ArrayLike, Fo: ArrayLike) -> Array:
    """The exact mean of θ over the volume.

    Examples:
        >>> mean_theta("sphere", 1, [0, 0.5]).round(3).tolist()
        [1.0, 0.287]
    """
    body, Bi, Fo = choose(_BODIES, shape), _checked("Bi", Bi), _checked("Fo", Fo)
    late = _late_mean(body, _terms(body, Bi, Fo), Fo)
    return _with_early(late, lambda *given: 1 - formulas.early_energy(*given), 1.0, body, Bi, Fo)


def energy_fraction(shape: str, Bi: ArrayLike, Fo: ArrayLike) -> Array:
    """The exact energy fraction Q/Q0.

    Examples:
        >>> energy_fraction("sphere", 1, [0, 0.5]).round(3).tolist()
        [0.0, 0.713]
    """
    body, Bi, Fo = choose(_BODIES, shape), _checked("Bi", Bi), _checked("Fo", Fo)
    terms = _terms(body, Bi, EARLY)
    late = 1 - _late_mean(body, terms, Fo)
    # Overflow here means full decay, and the NaN of Bi = 0 with infinite Fo is replaced below.
    with np.errstate(over="ignore", invalid="ignore"):
        since = formulas.energy_since_early(body, terms, Fo)
    small = formulas.early_energy(body, Bi, np.array([EARLY])).reshape(Bi.shape) + since
    late = np.where(late > formulas.SMALL_ENERGY, late, small)
    return _with_early(late, formulas.early_energy, 0.0, body, Bi, Fo)


def one_term_theta(shape: str, Bi: ArrayLike, Fo: ArrayLike, position: ArrayLike = 0.0) -> Array:
    """The first term of `theta` alone, C1 exp(-ζ1² Fo) X(ζ1 x*).

    Examples:
        >>> one_term_theta("wall", 100, [0, 0.2]).round(3).tolist()
        [1.273, 0.785]
    """
    body = choose(_BODIES, shape)
    first = _term(body, _checked("Bi", Bi), 0)
    return _theta_term(body, first, _checked("Fo", Fo), _checked("position", position))


def one_term_energy_fraction(shape: str, Bi: ArrayLike, Fo: ArrayLike) -> Array:
    """`energy_fraction` from the first term alone.

    Examples:
        >>> one_term_energy_fraction("sphere", 1, [0, 0.5]).round(3).tolist()
        [0.014, 0.713]
    """
    body = choose(_BODIES, shape)
    first = _term(body, _checked("Bi", Bi), 0)
    return np.asarray(np.maximum(0, 1 - _late_mean(body, (first,), _checked("Fo", Fo))))


def _many_terms(shape: str, Bi: ArrayLike, count: int) -> list[Term]:
    body, Bi = choose(_BODIES, shape), _checked("Bi", Bi)
    check_count(count)
    return [_term(body, Bi, index) for index in range(count)]


def eigenvalues(shape: str, Bi: ArrayLike, count: int) -> Array:
    """The first `count` roots ζn for each Bi, along a new last axis.

    Examples:
        >>> eigenvalues("wall", [0, 1], 2).round(4).tolist()
        [[0.0, 3.1416], [0.8603, 3.4256]]
    """
    return np.stack([term.zeta for term in _many_terms(shape, Bi, count)], axis=-1)


def coefficients(shape: str, Bi: ArrayLike, count: int) -> Array:
    """The first `count` coefficients Cn for each Bi, along a new last axis.

    Examples:
        >>> coefficients("wall", [0, 1], 1).round(4).tolist()
        [[1.0], [1.1191]]
    """
    return np.stack([term.C for term in _many_terms(shape, Bi, count)], axis=-1)


def mode(shape: str, z: ArrayLike) -> Array:
    """The eigenfunction X(z): cos z, J0(z) or sin(z)/z.

    Examples:
        >>> mode("sphere", [0, 1]).round(4).tolist()
        [1.0, 0.8415]
    """
    z = np.asarray(z, dtype=float)
    checks.finite(z=np.abs(z).max(initial=0))
    return np.asarray(choose(_BODIES, shape).mode(z))
