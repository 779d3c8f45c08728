"""The hand methods: one term of the series, and the lumped body."""

import math

from heatcore import _checks as checks
from heatcore.conduction.series._exact import theta
from heatcore.conduction.series._formulas import decay
from heatcore.conduction.series._terms import checked_body, leading_terms, mode_at
from heatcore.numerics.roots import brent


def one_term_theta(shape: str, Bi: float, Fo: float, position: float = 0.0) -> float:
    """The first term of `theta` alone: C1 exp(-ζ1² Fo) X(ζ1 x*).

    It holds from about Fo = 0.2 (see `one_term_limit`). Earlier it is returned as a hand
    calculation would give it, even above 1.

    Examples:
        >>> round(one_term_theta("wall", 100, 0.2), 3)
        0.785
    """
    body = checked_body(shape, Bi, Fo, position)
    if Bi == 0:
        return 1.0
    (first,) = leading_terms(shape, Bi, 1)
    return float(first.C * decay(body, first, Fo) * mode_at(body, first, position))


def one_term_energy_fraction(shape: str, Bi: float, Fo: float) -> float:
    """`energy_fraction` from the first term alone: 1 - θ0 M, θ0 being θ at the centre.

    M is sin(ζ1)/ζ1 (wall), 2 J1(ζ1)/ζ1 (cylinder) or 3 (sin ζ1 - ζ1 cos ζ1)/ζ1³ (sphere).

    Examples:
        >>> round(one_term_energy_fraction("sphere", 1, 0.5), 4)
        0.713
    """
    body = checked_body(shape, Bi, Fo)
    if Bi == 0:
        return 0.0
    (first,) = leading_terms(shape, Bi, 1)
    return max(0.0, 1 - float(first.mean * decay(body, first, Fo)))


def lumped_theta(shape: str, Bi: float, Fo: float) -> float:
    """θ of a body at one temperature: exp(-n Bi Fo), n being 1, 2 or 3 by shape.

    Bi and Fo are on the half-thickness or radius, as in `theta`, not on V/A. The usual condition
    is Bi/n < 0.1.

    Examples:
        >>> round(lumped_theta("sphere", 0.1, 2), 4)
        0.5488
    """
    body = checked_body(shape, Bi, Fo)
    return math.exp(-body.dimension * (Bi * Fo)) if Bi and Fo else 1.0


def one_term_limit(shape: str, Bi: float, position: float = 0.0, tolerance: float = 0.01) -> float:
    """The Fo beyond which `one_term_theta` stays within a relative tolerance of `theta`.

    Args:
        shape: "wall", "cylinder" or "sphere".
        Bi: From 0 to infinity.
        position: From 0 (the centre) to 1 (the surface).
        tolerance: The error allowed, as a fraction of the exact θ; from 1e-10 to 1.

    Returns:
        That Fo, or 0 if one term is good enough from the start.

    Examples:
        >>> round(one_term_limit("wall", 1), 3)
        0.238
    """
    checked_body(shape, Bi, position=position)
    checks.between(1e-10, 1, tolerance=tolerance)
    if position == 1:
        # Both temperatures vanish there as Bi grows, but their ratio has long since settled.
        Bi = min(Bi, 1e20)

    def excess(Fo: float) -> float:
        exact = theta(shape, Bi, Fo, position)
        return abs(one_term_theta(shape, Bi, Fo, position) - exact) - tolerance * exact

    # The error can change sign, so walk back from where it is negligible to its last crossing.
    later = 4.0
    while later > 1e-12:
        earlier = later * (0.9 if later > 0.01 else 0.5)
        if excess(earlier) > 0:
            return brent(excess, earlier, later)
        later = earlier
    return 0.0
