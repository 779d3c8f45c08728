"""The exact solution read backwards."""

import math
from collections.abc import Callable

from heatcore._errors import InputError
from heatcore.conduction.series import _exact as exact
from heatcore.conduction.series._terms import checked_body, leading_terms
from heatcore.numerics.roots import NoRootError, monotone_root


def _crossing(falling: Callable[[float], float], guess: float) -> float:
    """Where a falling function of a positive number is zero; 0 or infinity if no float is."""
    guess = min(max(guess, 1e-300), 1e300)
    try:
        return monotone_root(falling, guess)
    except NoRootError:
        return math.inf if falling(guess) > 0 else 0.0


def _fourier(
    name: str, shape: str, Bi: float, falling: Callable[[float], float], decays: float
) -> float:
    """The Fo at which `falling` is zero, expected after about `decays` time constants."""
    if Bi == 0:
        raise InputError(name, "is never reached: with Bi = 0 the body stays as it began")
    zeta = leading_terms(shape, Bi, 1)[0].zeta
    Fo = _crossing(falling, decays / zeta / zeta)
    if Fo == math.inf:
        raise InputError(name, f"is not reached in any finite time with Bi = {Bi:g}")
    return Fo


def fourier_at(shape: str, Bi: float, theta: float, position: float = 0.0) -> float:
    """The Fo at which the temperature at a position falls to `theta`.

    Args:
        shape: "wall", "cylinder" or "sphere".
        Bi: Above 0, up to infinity.
        theta: Above 0 and at most 1.
        position: From 0 (the centre) to 1 (the surface).

    Raises:
        InputError: If that temperature is never reached.

    Examples:
        >>> round(fourier_at("sphere", 1, 0.1), 4)
        1.0311
    """
    checked_body(shape, Bi, position=position)
    if not 0 < theta <= 1:
        raise InputError("theta", f"must be above 0 and at most 1 to be reached, not {theta:g}")
    if theta == 1:
        return 0.0
    if Bi == math.inf and position == 1:
        raise InputError("theta", "is never held: with infinite Bi the surface jumps from 1 to 0")

    def above(Fo: float) -> float:
        return exact.theta(shape, Bi, Fo, position) - theta

    return _fourier("theta", shape, Bi, above, 0.1 - math.log(theta))


def fourier_at_energy(shape: str, Bi: float, fraction: float) -> float:
    """The Fo at which Q/Q0 reaches `fraction`, which is at least 0 and below 1.

    Raises:
        InputError: If that fraction is never reached.

    Examples:
        >>> round(fourier_at_energy("sphere", 1, 0.9), 4)
        0.9273
    """
    checked_body(shape, Bi)
    if not 0 <= fraction < 1:
        cause = f"must be at least 0 and below 1 to be reached, not {fraction:g}"
        raise InputError("fraction", cause)
    if fraction == 0:
        return 0.0

    def short(Fo: float) -> float:
        if fraction > 0.5:
            return exact.mean_theta(shape, Bi, Fo) - (1 - fraction)
        return fraction - exact.energy_fraction(shape, Bi, Fo)

    return _fourier("fraction", shape, Bi, short, -math.log1p(-fraction))


def biot_at(shape: str, Fo: float, theta: float, position: float = 0.0) -> float:
    """The Bi with which the temperature at a position is `theta` at time Fo.

    Args:
        shape: "wall", "cylinder" or "sphere".
        Fo: 0 or more, and finite.
        theta: From its value with infinite Bi (which gives infinity) to 1 (which gives 0).
        position: From 0 (the centre) to 1 (the surface).

    Raises:
        InputError: If no Bi gives that temperature. The message has the range that can be reached.

    Examples:
        >>> round(biot_at("wall", 1, 0.5), 4)
        1.1457
    """
    lowest = exact.theta(shape, math.inf, Fo, position)
    if Fo == math.inf:
        raise InputError("Fo", "must be finite: in the end every Bi gives the same temperature")
    if not lowest <= theta <= 1:
        reach = f"from {lowest:.6g} (infinite Bi) to 1 (Bi = 0)"
        raise InputError("theta", f"must be {reach} at this Fo and position, not {theta:g}")
    if theta == 1:
        return 0.0
    if theta == lowest:
        return math.inf
    return _crossing(lambda Bi: exact.theta(shape, Bi, Fo, position) - theta, -math.log(theta) / Fo)
