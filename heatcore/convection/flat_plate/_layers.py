"""The thickness of a plate's boundary layers, and its friction."""

from math import cbrt, pow, sqrt

from heatcore._checks import non_negative, non_negative_or_infinite, positive
from heatcore._errors import InputError
from heatcore.convection._correlation import Correlation, Estimate, Limit, estimate

RE_CRIT = 5e5
"""The customary Reynolds number of transition. Real plates range from about 1e5 to 3e6."""

# Below about Re = 100 the layer is not thin beside x; no laminar layer outlasts 3e6.
LAMINAR_RE = Limit("Re", 100, 3e6)
TURBULENT_RE = Limit("Re", high=1e8)

_BLASIUS = Correlation("blasius", "the Blasius solution", (LAMINAR_RE,))
_POWER_LAW = Correlation("power-law", "the one-seventh power law", (TURBULENT_RE,))


def check_flow(Re: float, Re_crit: float) -> None:
    positive(Re=Re)
    non_negative_or_infinite(Re_crit=Re_crit)


def mean_regime(Re_start: float, Re_end: float, Re_crit: float) -> str:
    if Re_end <= Re_crit:
        return "laminar"
    return "turbulent" if Re_crit <= Re_start else "mixed"


def check_unheated(unheated: float) -> None:
    non_negative(unheated=unheated)
    if unheated >= 1:
        raise InputError("unheated", f"must be below 1, or nothing is heated, not {unheated:g}")


def thickness(x: float, Re: float, *, Re_crit: float = RE_CRIT) -> float:
    """The velocity layer's thickness in m, at `x` m from the leading edge, where Re = u x/nu.

    Laminar (Blasius): delta = 5 x Re^(-1/2). Turbulent (one-seventh power law, as if turbulent
    from the leading edge; Re up to 1e8): delta = 0.37 x Re^(-1/5).

    Examples:
        >>> thickness(0.5, 250_000)
        0.005
    """
    positive(x=x)
    check_flow(Re, Re_crit)
    return 5 * x / sqrt(Re) if Re <= Re_crit else 0.37 * x * pow(Re, -0.2)


def integral_thickness(x: float, Re: float) -> float:
    """The laminar velocity layer's thickness in m, by the integral method with a cubic profile.

    delta = 4.64 x Re^(-1/2), with `x` in m and Re = u x/nu (von Kármán and Pohlhausen).

    Examples:
        >>> round(integral_thickness(1, 10_000), 4)
        0.0464
    """
    positive(x=x, Re=Re)
    return 4.64 * x / sqrt(Re)


def thermal_thickness(x: float, Re: float, Pr: float, *, unheated: float = 0.0) -> float:
    """The laminar thermal layer's thickness in m on an isothermal plate, by the integral method.

    delta_t = delta Pr^(-1/3) [1 - (x0/x)^(3/4)]^(1/3) / 1.026, with delta from
    `integral_thickness`. It takes the thermal layer to lie within the velocity layer, which is
    near enough for Pr ≥ 0.6 (Eckert).

    Args:
        x: Distance from the leading edge, m.
        Re: u x/nu.
        Pr: Prandtl number.
        unheated: x0/x, where heating starts at x0.

    Examples:
        >>> round(thermal_thickness(1, 527_000, 0.703, unheated=0.35), 5)
        0.00572
    """
    positive(Pr=Pr)
    check_unheated(unheated)
    return integral_thickness(x, Re) * cbrt((1 - pow(unheated, 0.75)) / Pr) / 1.026


def local_friction(Re: float, *, Re_crit: float = RE_CRIT) -> Estimate:
    """The friction coefficient tau/(rho u²/2) at the point where Re = u x/nu.

    Laminar (Blasius): 0.664 Re^(-1/2). Turbulent (Prandtl; Re up to 1e8): 0.0592 Re^(-1/5).

    Examples:
        >>> round(local_friction(10_000).value, 5)
        0.00664
    """
    check_flow(Re, Re_crit)
    if Re <= Re_crit:
        return estimate(0.664 / sqrt(Re), _BLASIUS, "laminar", {"Re": Re})
    return estimate(0.0592 * pow(Re, -0.2), _POWER_LAW, "turbulent", {"Re": Re})


def mean_friction(Re: float, *, Re_crit: float = RE_CRIT) -> Estimate:
    """The mean of `local_friction` over a plate with Re = u L/nu.

    Laminar: 1.328 Re^(-1/2). Otherwise 0.074 Re^(-1/5) - 2A/Re, where
    A = 0.037 Re_crit^(4/5) - 0.664 Re_crit^(1/2).

    Examples:
        >>> round(mean_friction(1e6).value, 5)
        0.00293
    """
    check_flow(Re, Re_crit)
    regime = mean_regime(0, Re, Re_crit)
    Re_laminar = min(Re, Re_crit)
    drag = 1.328 * sqrt(Re_laminar) + 0.074 * (pow(Re, 0.8) - pow(Re_laminar, 0.8))
    return estimate(drag / Re, _BLASIUS if regime == "laminar" else _POWER_LAW, regime, {"Re": Re})
