"""Choosing a tube correlation from the flow."""

from dataclasses import replace
from math import inf
from typing import Literal

from heatcore._checks import one_of
from heatcore.convection._correlation import WALLS, Correlation, Estimate, Limit, Wall, estimate
from heatcore.convection.tube._flow import (
    PETUKHOV_RE,
    RE_LAMINAR,
    RE_TURBULENT,
    entry_lengths,
    groups_of,
)
from heatcore.convection.tube._laminar import baehr_stephan, flux_entry, hausen, laminar_developed
from heatcore.convection.tube._turbulent import METAL_PR, gnielinski, liquid_metal

Entry = Literal["thermal", "combined"]

_GAP = Limit("Re", RE_LAMINAR, PETUKHOV_RE.low)
_BRIDGE = Correlation("transition", "a straight line between the laminar and turbulent Nu", (_GAP,))


def nusselt(
    Re: float,
    Pr: float,
    L_over_D: float = inf,
    *,
    wall: Wall = "temperature",
    entry: Entry = "thermal",
) -> Estimate:
    """Nu from the correlation that suits the flow, which the result names.

    It is the mean over the tube if the wall is isothermal, and the local value at the outlet under
    uniform flux. It is continuous in Re.

    - Re ≤ 2300: `laminar_developed` if the tube is endless; otherwise `hausen`, `baehr_stephan` or
      `flux_entry`, according to `wall` and `entry`.
    - 2300 < Re < 3000: no correlation holds, so a straight line joins those on either side.
    - Re ≥ 3000: `gnielinski`, or `liquid_metal` if Pr ≤ 0.1.

    From 2300 to 1e4 the flow is transitional, and the result says so in a warning.

    Args:
        Re: u_mean D/nu.
        Pr: Prandtl number.
        L_over_D: Heated length over diameter.
        wall: What is uniform along the wall: `temperature` or `flux`.
        entry: `thermal` if the velocity profile is developed where heating starts, or `combined`
            if both profiles develop together. It matters only in laminar flow.

    Examples:
        >>> Nu = nusselt(50_000, 5, 100)
        >>> round(Nu.value), Nu.regime, Nu.correlation.name
        (285, 'turbulent', "Gnielinski's correlation")
    """
    groups = groups_of(Re, Pr, L_over_D)
    one_of(WALLS, wall=wall)
    one_of(("thermal", "combined"), entry=entry)
    if Re <= RE_LAMINAR:
        return _laminar(Re, Pr, L_over_D, wall, entry)
    turbulent = _turbulent(max(Re, _GAP.high), Pr, L_over_D, wall)
    if Re >= RE_TURBULENT:
        return turbulent

    laminar = _laminar(RE_LAMINAR, Pr, L_over_D, wall, entry)
    doubt = (
        f"Re = {Re:.0f} is transitional ({RE_LAMINAR:.0f} to {RE_TURBULENT:.0f}): the flow may be "
        "laminar, turbulent or each by turns, so Nu is uncertain. Laminar flow would give about "
        f"{laminar.value:.3g}."
    )
    if Re >= _GAP.high:
        return replace(turbulent, warnings=(*turbulent.warnings, doubt))
    fraction = (Re - _GAP.low) / (_GAP.high - _GAP.low)
    Nu = laminar.value + fraction * (turbulent.value - laminar.value)
    doubts = (doubt, *laminar.warnings, *turbulent.warnings)
    return estimate(Nu, _BRIDGE, "transitional", groups, *doubts)


def _laminar(Re: float, Pr: float, L_over_D: float, wall: Wall, entry: Entry) -> Estimate:
    if L_over_D == inf:
        return laminar_developed(Re, Pr, wall=wall)
    if wall == "temperature":
        return (hausen if entry == "thermal" else baehr_stephan)(Re, Pr, L_over_D)
    found = flux_entry(Re, Pr, L_over_D)
    if entry == "combined" and L_over_D < entry_lengths(1, Re, Pr).velocity:
        doubt = (
            "The velocity profile is still developing at the outlet, which "
            f"{found.correlation.name} leaves out: the true Nu is somewhat higher."
        )
        return replace(found, warnings=(*found.warnings, doubt))
    return found


def _turbulent(Re: float, Pr: float, L_over_D: float, wall: Wall) -> Estimate:
    if METAL_PR.holds(Pr):
        return liquid_metal(Re, Pr, L_over_D, wall=wall)
    return gnielinski(Re, Pr, L_over_D)
