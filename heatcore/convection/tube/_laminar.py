"""Nusselt numbers of laminar flow in a tube."""

from math import cbrt, inf, pow, tanh

from heatcore._checks import one_of, positive
from heatcore.convection._correlation import WALLS, Correlation, Estimate, Limit, Wall, estimate
from heatcore.convection.tube._flow import LAMINAR_RE, groups_of, regime_of

_NU_ISOTHERMAL = 3.66
_NU_FLUX = 48 / 11

# In slower flow, conduction along the fluid matters. A developed uniform flux is immune to it.
_FAST_ENOUGH = Limit("Pe", 10)
_PAST_ENTRY = Limit("Gz", high=20)

_DEVELOPED = Correlation(
    "developed", "the developed laminar solution", (LAMINAR_RE, _FAST_ENOUGH, _PAST_ENTRY)
)
_DEVELOPED_FLUX = Correlation(
    "developed-flux", "the developed laminar solution for uniform flux", (LAMINAR_RE, _PAST_ENTRY)
)
_HAUSEN = Correlation("hausen", "Hausen's correlation", (LAMINAR_RE, _FAST_ENOUGH))
_BAEHR_STEPHAN = Correlation(
    "baehr-stephan", "the Baehr–Stephan correlation", (LAMINAR_RE, Limit("Pr", 0.1), _FAST_ENOUGH)
)
_SIEDER_TATE = Correlation(
    "sieder-tate",
    "the Sieder–Tate correlation",
    (LAMINAR_RE, Limit("Pr", 0.48, 16_700), Limit("μ/μ_s", 0.0044, 9.75), Limit("Nu", 3.72)),
)
_FLUX_ENTRY = Correlation(
    "flux-entry", "Gnielinski's laminar entry correlation", (LAMINAR_RE, _FAST_ENOUGH)
)


def laminar_developed(
    Re: float, Pr: float, L_over_D: float = inf, *, wall: Wall = "temperature"
) -> Estimate:
    """Nu of fully developed laminar flow, which holds where Gz ≤ 20.

    Nu = 3.66 for a wall of uniform `temperature` (Graetz; Re Pr ≥ 10), or 48/11 for uniform `flux`.

    Examples:
        >>> round(laminar_developed(500, 0.7, wall="flux").value, 2)
        4.36
    """
    groups = groups_of(Re, Pr, L_over_D)
    one_of(WALLS, wall=wall)
    if wall == "flux":
        return estimate(_NU_FLUX, _DEVELOPED_FLUX, regime_of(Re), groups)
    return estimate(_NU_ISOTHERMAL, _DEVELOPED, regime_of(Re), groups)


def hausen(Re: float, Pr: float, L_over_D: float) -> Estimate:
    """Mean laminar Nu in an isothermal tube, the velocity profile being already developed.

    Nu = 3.66 + 0.0668 Gz / (1 + 0.04 Gz^(2/3)) (Hausen). It also serves when both profiles
    develop together, if Pr ≥ 5. From Gz = 1000 to 1e4 it is 11 to 12 % above the exact solution.

    Examples:
        >>> round(hausen(1000, 5, 50).value, 2)
        7.25
    """
    groups = groups_of(Re, Pr, L_over_D)
    Gz = groups["Gz"]
    Nu = _NU_ISOTHERMAL + 0.0668 * Gz / (1 + 0.04 * pow(Gz, 2 / 3))
    return estimate(Nu, _HAUSEN, regime_of(Re), groups)


def baehr_stephan(Re: float, Pr: float, L_over_D: float) -> Estimate:
    """Mean laminar Nu in an isothermal tube where both profiles develop from the inlet.

    Nu = [3.66 / tanh(2.264 Gz^(-1/3) + 1.7 Gz^(-2/3)) + 0.0499 Gz tanh(1/Gz)]
    / tanh(2.432 Pr^(1/6) Gz^(-1/6)), for Pr ≥ 0.1 (Baehr and Stephan).

    Examples:
        >>> round(baehr_stephan(1000, 0.7, 50).value, 2)
        4.87
    """
    groups = groups_of(Re, Pr, L_over_D)
    Nu = _NU_ISOTHERMAL
    if Gz := groups["Gz"]:
        thermal = Nu / tanh(2.264 / cbrt(Gz) + 1.7 / cbrt(Gz) ** 2) + 0.0499 * Gz * tanh(1 / Gz)
        Nu = thermal / tanh(2.432 * pow(Pr / Gz, 1 / 6))
    return estimate(Nu, _BAEHR_STEPHAN, regime_of(Re), groups)


def sieder_tate(Re: float, Pr: float, L_over_D: float, *, mu_ratio: float = 1.0) -> Estimate:
    """Mean laminar Nu in a short isothermal tube, allowing for viscosity that varies.

    Nu = 1.86 Gz^(1/3) (mu/mu_s)^0.14 (Sieder and Tate), where `mu_ratio` is the viscosity at the
    mean temperature over that at the wall's. Whitaker's range is 0.48 ≤ Pr ≤ 16 700,
    0.0044 ≤ mu/mu_s ≤ 9.75 and Nu ≥ 3.72; below that the flow is all but developed.

    Examples:
        >>> round(sieder_tate(1000, 50, 50).value, 1)
        18.6
    """
    groups = groups_of(Re, Pr, L_over_D)
    positive(L_over_D=L_over_D, mu_ratio=mu_ratio)
    Nu = 1.86 * cbrt(groups["Gz"]) * pow(mu_ratio, 0.14)
    return estimate(Nu, _SIEDER_TATE, regime_of(Re), {**groups, "μ/μ_s": mu_ratio, "Nu": Nu})


def flux_entry(Re: float, Pr: float, L_over_D: float) -> Estimate:
    """Local laminar Nu after a length L of uniform flux, the velocity profile being developed.

    Nu = [(48/11)³ + 1 + (1.302 Gz^(1/3) - 1)³]^(1/3) (Gnielinski). The local value is the one that
    sets the wall's temperature; the outlet temperature needs no Nu.

    Examples:
        >>> round(flux_entry(1000, 5, 50).value, 2)
        5.97
    """
    groups = groups_of(Re, Pr, L_over_D)
    Nu = cbrt(_NU_FLUX**3 + 1 + (1.302 * cbrt(groups["Gz"]) - 1) ** 3)
    return estimate(Nu, _FLUX_ENTRY, regime_of(Re), groups)
