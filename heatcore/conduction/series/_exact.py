"""The exact solution, on floats."""

import math
from functools import lru_cache

from heatcore.conduction.series import _formulas as formulas
from heatcore.conduction.series._formulas import EARLY, decay, term_count
from heatcore.conduction.series._terms import BODIES, checked_body, leading_terms, mode_at

# Deeper than this many √Fo, the change in temperature is below 1e-16.
_REACH = 13.0


def _within_unit(value: float) -> float:
    """Remove the rounding error that could carry a fraction past 0 or 1."""
    return min(1.0, max(0.0, value))


def theta(shape: str, Bi: float, Fo: float, position: float = 0.0) -> float:
    """The temperature θ = (T - T∞)/(Ti - T∞) = Σ Cn exp(-ζn² Fo) X(ζn x*).

    Args:
        shape: "wall", "cylinder" or "sphere".
        Bi: h L/k, from 0 to infinity.
        Fo: α t/L², 0 or more. At 0 the whole body is still at θ = 1, whatever Bi.
        position: x* = x/L or r/ro, from 0 (the centre) to 1 (the surface).

    Examples:
        >>> round(theta("wall", 100, 0.2), 3)
        0.779
    """
    body = checked_body(shape, Bi, Fo, position)
    if Bi == 0 or Fo == 0:
        return 1.0
    if Fo < EARLY:
        if 1 - position > _REACH * math.sqrt(Fo):
            return 1.0
        return _within_unit(formulas.early_theta(body, Bi, Fo, position))
    total = 0.0
    for term in leading_terms(shape, Bi, term_count(Fo)):
        total += term.C * decay(body, term, Fo) * mode_at(body, term, position)
    return _within_unit(total)


def mean_theta(shape: str, Bi: float, Fo: float) -> float:
    """The mean of θ over the volume, 1 - Q/Q0. The arguments are those of `theta`.

    Examples:
        >>> round(mean_theta("sphere", 1, 0.5), 4)
        0.287
    """
    body = checked_body(shape, Bi, Fo)
    if Bi == 0 or Fo < EARLY:
        return 1 - energy_fraction(shape, Bi, Fo)
    terms = leading_terms(shape, Bi, term_count(Fo))
    return _within_unit(sum([term.mean * decay(body, term, Fo) for term in terms]))


@lru_cache(maxsize=32)
def _energy_at_handover(shape: str, Bi: float) -> float:
    return float(formulas.early_energy(BODIES[shape], Bi, EARLY))


def energy_fraction(shape: str, Bi: float, Fo: float) -> float:
    """Q/Q0: the energy exchanged so far over the most that can be, Q0 = ρ c V (Ti - T∞).

    It keeps its relative accuracy however small it is. The arguments are those of `theta`.

    Examples:
        >>> round(energy_fraction("sphere", 1, 0.5), 4)
        0.713
    """
    body = checked_body(shape, Bi, Fo)
    if Bi == 0 or Fo == 0:
        return 0.0
    if Fo < EARLY:
        return _within_unit(formulas.early_energy(body, Bi, Fo))
    fraction = 1 - mean_theta(shape, Bi, Fo)
    if fraction > formulas.SMALL_ENERGY:
        return fraction
    terms = leading_terms(shape, Bi, term_count(EARLY))
    return _energy_at_handover(shape, Bi) + float(formulas.energy_since_early(body, terms, Fo))


def surface_flux(shape: str, Bi: float, Fo: float) -> float:
    """The flux leaving the surface, -∂θ/∂x* = q'' L/(k (Ti - T∞)).

    It equals Bi θ at the surface, so at Fo = 0 it is Bi, even an infinite one. The arguments are
    those of `theta`.

    Examples:
        >>> round(surface_flux("wall", math.inf, 0.01), 4)
        5.6419
    """
    body = checked_body(shape, Bi, Fo)
    if Bi == 0 or Fo == 0:
        return float(Bi)
    if Fo < EARLY:
        return float(formulas.early_flux(body, Bi, Fo))
    terms = leading_terms(shape, Bi, term_count(Fo))
    return float(sum([term.flux * decay(body, term, Fo) for term in terms]))
