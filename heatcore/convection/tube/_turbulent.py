"""Nusselt numbers of developed turbulent flow in a smooth tube."""

from math import inf, pow, sqrt

from heatcore._checks import one_of
from heatcore._errors import InputError
from heatcore.convection._correlation import WALLS, Correlation, Estimate, Limit, Wall, estimate
from heatcore.convection.tube._flow import (
    PETUKHOV_RE,
    RE_TURBULENT,
    groups_of,
    petukhov,
    regime_of,
)

METAL_PR = Limit("Pr", high=0.1)
_LONG = Limit("L/D", 10)

_DITTUS_BOELTER = Correlation(
    "dittus-boelter",
    "the Dittus–Boelter correlation",
    (Limit("Re", RE_TURBULENT), Limit("Pr", 0.6, 160), _LONG),
)
_GNIELINSKI = Correlation(
    "gnielinski", "Gnielinski's correlation", (PETUKHOV_RE, Limit("Pr", 0.5, 2000), _LONG)
)
_SEBAN_SHIMAZAKI = Correlation(
    "seban-shimazaki",
    "the Seban–Shimazaki correlation",
    (Limit("Re", PETUKHOV_RE.low), METAL_PR, Limit("Pe", 100), _LONG),
)
_SKUPINSKI = Correlation(
    "skupinski",
    "Skupinski's correlation",
    (Limit("Re", 3600, 9.05e5), Limit("Pr", 0.003, 0.05), Limit("Pe", 100, 1e4), _LONG),
)


def dittus_boelter(Re: float, Pr: float, L_over_D: float = inf, *, heating: bool) -> Estimate:
    """Nu by the usual hand method, which can be 25 % out.

    Nu = 0.023 Re^(4/5) Pr^n, where n is 0.4 if the wall is `heating` the fluid and 0.3 if not.
    For Re ≥ 1e4, 0.6 ≤ Pr ≤ 160 and L/D ≥ 10 (Dittus and Boelter, as McAdams gave it).

    Examples:
        >>> round(dittus_boelter(1e5, 1, heating=True).value)
        230
    """
    groups = groups_of(Re, Pr, L_over_D)
    Nu = 0.023 * pow(Re, 0.8) * pow(Pr, 0.4 if heating else 0.3)
    return estimate(Nu, _DITTUS_BOELTER, regime_of(Re), groups)


def gnielinski(Re: float, Pr: float, L_over_D: float = inf) -> Estimate:
    """Nu within about 10 %, for either wall condition.

    Nu = (f/8) (Re - 1000) Pr / [1 + 12.7 (f/8)^(1/2) (Pr^(2/3) - 1)], with Petukhov's f.
    For 3000 ≤ Re ≤ 5e6, 0.5 ≤ Pr ≤ 2000 and L/D ≥ 10 (Gnielinski).

    Raises:
        InputError: Re is so far below the range that the formula gives no positive Nu.

    Examples:
        >>> round(gnielinski(1e5, 0.7).value, 1)
        178.6
    """
    groups = groups_of(Re, Pr, L_over_D)
    if Re > 1000:
        eighth = petukhov(Re) / 8
        divisor = 1 + 12.7 * sqrt(eighth) * (pow(Pr, 2 / 3) - 1)
        if divisor > 0:
            return estimate(eighth * (Re - 1000) * Pr / divisor, _GNIELINSKI, regime_of(Re), groups)
    raise InputError("Re", f"{Re:g} is too low for {_GNIELINSKI.name} ({PETUKHOV_RE})")


def liquid_metal(
    Re: float, Pr: float, L_over_D: float = inf, *, wall: Wall = "temperature"
) -> Estimate:
    """Nu of a liquid metal, in terms of Pe = Re Pr.

    Uniform `temperature` (Seban and Shimazaki; Pe ≥ 100): Nu = 5.0 + 0.025 Pe^0.8.
    Uniform `flux` (Skupinski, Tortel and Vautrey; 3600 ≤ Re ≤ 9.05e5, 100 ≤ Pe ≤ 1e4):
    Nu = 4.82 + 0.0185 Pe^0.827.

    Examples:
        >>> round(liquid_metal(1e5, 0.01).value, 1)
        11.3
    """
    groups = groups_of(Re, Pr, L_over_D)
    one_of(WALLS, wall=wall)
    if wall == "flux":
        return estimate(4.82 + 0.0185 * pow(Re * Pr, 0.827), _SKUPINSKI, regime_of(Re), groups)
    return estimate(5.0 + 0.025 * pow(Re * Pr, 0.8), _SEBAN_SHIMAZAKI, regime_of(Re), groups)
