"""What the charts plot. Each function gives one row for each member of a family of curves."""

import numpy as np

from heatcore.arrays import series
from heatcore.arrays.series import Array
from heatcore.conduction import semi_infinite

TOLERANCE = 0.01
# One term is good enough well before the last of these, and the first is close to 0 on any chart.
_TIMES = np.geomspace(0.01, 1, 200)


def centre_temperature(shape: str, inverse_Bi: Array, Fo: Array) -> Array:
    with np.errstate(divide="ignore"):
        return series.theta(shape, 1 / inverse_Bi[:, None], Fo)


def position_factor(shape: str, position: Array, inverse_Bi: Array) -> Array:
    """θ/θ0 once the profile has settled, which is the first term's mode."""
    zeta = series.eigenvalues(shape, 1 / inverse_Bi, 1)[:, 0]
    return series.mode(shape, zeta * position[:, None])


def energy_fraction(shape: str, Bi: Array, Bi2_Fo: Array) -> Array:
    return series.energy_fraction(shape, Bi[:, None], Bi2_Fo / Bi[:, None] ** 2)


def semi_infinite_response(beta: Array, eta: Array) -> Array:
    return np.asarray(np.vectorize(semi_infinite.response)(eta, beta[:, None]))


def centre_limit(shape: str) -> tuple[Array, Array]:
    """Fo and θ0 where one term comes within the tolerance, from small Bi to infinite."""
    Bi = np.append(np.geomspace(0.01, 1000, 200), np.inf)
    arguments = (shape, Bi[:, None], _TIMES)
    Fo = _last_excess(series.one_term_theta(*arguments) / series.theta(*arguments) - 1)
    return Fo, series.theta(shape, Bi, Fo)


def energy_limit(shape: str) -> tuple[Array, Array]:
    """Bi² Fo and Q/Q0 where one term comes within the tolerance, from small Bi to large."""
    Bi = np.geomspace(0.01, 1000, 120)
    arguments = (shape, Bi[:, None], _TIMES)
    one_term = series.one_term_energy_fraction(*arguments)
    Fo = _last_excess(one_term / series.energy_fraction(*arguments) - 1)
    return Bi**2 * Fo, series.energy_fraction(shape, Bi, Fo)


def position_limit(shape: str, inverse_Bi: Array) -> Array:
    """The Fo from which `position_factor` is within the tolerance at every position."""
    position = np.linspace(0, 1, 11)
    theta = series.theta(shape, 1 / inverse_Bi[:, None], _TIMES, position[:, None, None])
    settled = position_factor(shape, position, inverse_Bi)[:, :, None]
    return _last_excess(abs(settled * theta[0] / theta - 1).max(axis=0))


def _last_excess(error: Array) -> Array:
    """For each row of errors at `_TIMES`, the Fo after which it stays within the tolerance."""
    excess = abs(error) - TOLERANCE
    last = np.where(excess > 0, np.arange(_TIMES.size), -1).max(axis=1)
    rows = np.arange(last.size)
    before, after = excess[rows, last], excess[rows, last + 1]
    Fo = _TIMES[last] + (_TIMES[last + 1] - _TIMES[last]) * before / (before - after)
    return np.asarray(np.where(last < 0, _TIMES[0], Fo))
