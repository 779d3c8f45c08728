"""The regime of flow in a tube, its friction and its entry lengths."""

from math import inf, log
from typing import NamedTuple

from heatcore._checks import positive, positive_or_infinite
from heatcore.convection._correlation import Correlation, Estimate, Limit, estimate

RE_LAMINAR = 2300.0
"""Flow is laminar up to this Reynolds number."""

RE_TURBULENT = 1e4
"""Flow is fully turbulent from this Reynolds number on."""

LAMINAR_RE = Limit("Re", high=RE_LAMINAR)
PETUKHOV_RE = Limit("Re", 3000, 5e6)

_POISEUILLE = Correlation("poiseuille", "the Hagen–Poiseuille solution", (LAMINAR_RE,))
_PETUKHOV = Correlation("petukhov", "Petukhov's friction factor", (PETUKHOV_RE,))


class EntryLengths(NamedTuple):
    """How far from the inlet the velocity and temperature profiles stop changing shape, m."""

    velocity: float
    thermal: float


def regime_of(Re: float) -> str:
    if Re <= RE_LAMINAR:
        return "laminar"
    return "transitional" if Re < RE_TURBULENT else "turbulent"


def groups_of(Re: float, Pr: float, L_over_D: float = inf) -> dict[str, float]:
    """Check the arguments that every correlation takes, and form the groups that limits name."""
    positive(Re=Re, Pr=Pr)
    positive_or_infinite(L_over_D=L_over_D)
    return {"Re": Re, "Pr": Pr, "Pe": Re * Pr, "L/D": L_over_D, "Gz": Re * Pr / L_over_D}


def petukhov(Re: float) -> float:
    return 1 / (0.790 * log(Re) - 1.64) ** 2


def friction_factor(Re: float) -> Estimate:
    """The Darcy friction factor of developed flow: the pressure drop is f (L/D) rho u²/2.

    Laminar (Hagen and Poiseuille): f = 64/Re. Otherwise (Petukhov; smooth, 3000 ≤ Re ≤ 5e6):
    f = (0.790 ln Re - 1.64)^-2.

    Examples:
        >>> friction_factor(1000).value, round(friction_factor(1e5).value, 4)
        (0.064, 0.018)
    """
    positive(Re=Re)
    if Re <= RE_LAMINAR:
        return estimate(64 / Re, _POISEUILLE, "laminar", {"Re": Re})
    return estimate(petukhov(Re), _PETUKHOV, regime_of(Re), {"Re": Re})


def entry_lengths(D: float, Re: float, Pr: float) -> EntryLengths:
    """The entry lengths in m of a tube of diameter `D` m.

    Laminar (Langhaar; Kays): 0.05 Re D and 0.05 Re Pr D. Otherwise both are taken as 10 D, though
    they can reach 60 D.

    Examples:
        >>> entry_lengths(0.02, 1000, 5)
        EntryLengths(velocity=1.0, thermal=5.0)
    """
    positive(D=D, Re=Re, Pr=Pr)
    if Re <= RE_LAMINAR:
        return EntryLengths(0.05 * Re * D, 0.05 * Re * Pr * D)
    return EntryLengths(10 * D, 10 * D)
