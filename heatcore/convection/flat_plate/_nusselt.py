"""Local and mean Nusselt numbers on a plate."""

from math import cbrt, expm1, log, log1p, pow, sqrt
from typing import NamedTuple

from heatcore._checks import one_of, positive
from heatcore.convection._correlation import WALLS, Correlation, Estimate, Limit, Wall, estimate
from heatcore.convection.flat_plate._layers import (
    LAMINAR_RE,
    RE_CRIT,
    TURBULENT_RE,
    check_flow,
    check_unheated,
    mean_regime,
)
from heatcore.numerics.quadrature import integrate

_LOW_PR = 0.6
_TURBULENT_LIMITS = (TURBULENT_RE, Limit("Pr", _LOW_PR, 60))
_LAMINAR = Correlation("laminar", "the laminar plate solution", (LAMINAR_RE, Limit("Pr", _LOW_PR)))
_CHURCHILL_OZOE = Correlation(
    "churchill-ozoe", "the Churchill–Ozoe correlation", (LAMINAR_RE, Limit("Pe", 100))
)
_TURBULENT = Correlation("turbulent", "the turbulent plate correlation", _TURBULENT_LIMITS)
_MIXED = Correlation("mixed", "the mixed-layer plate correlation", _TURBULENT_LIMITS)


class _Layer(NamedTuple):
    """Nu_x = C Re^m / [1 - (x0/x)^a]^b, for heating that starts at x0."""

    C: float
    m: float
    a: float
    b: float

    def local(self, Re: float, unheated: float) -> float:
        return self.C * pow(Re, self.m) / pow(_shortfall(unheated, self.a), self.b)

    def heat(self, Re: float, unheated: float, end: float = 1.0) -> float:
        """The integral of h dx/k from x0 to x/L = `end`; closed because m = a (1 - b)."""
        if end <= unheated:
            return 0.0
        start = pow(_shortfall(unheated / end, self.a), 1 - self.b)
        return self.C / self.m * pow(Re * end, self.m) * start

    def resistance(self, Re: float, unheated: float, end: float = 1.0) -> float:
        """The integral of k/(h L) over x/L, from x0 to `end`, which has no closed form."""
        span = end - unheated
        if span <= 0:
            return 0.0

        # Crowding the points towards x0, as t^9, smooths away the root singularity there.
        def integrand(t: float) -> float:
            heated = span * t**9
            x = unheated + heated
            start = -expm1(-self.a * log1p(heated / unheated)) if unheated else 1.0
            return 9 * t**8 * pow(x, 1 - self.m) * pow(start, self.b)

        return span * integrate(integrand, 0, 1, rtol=1e-10) / (self.C * pow(Re, self.m))


def _shortfall(ratio: float, exponent: float) -> float:
    """1 - ratio^exponent, keeping its digits when heating starts just short of x."""
    return -expm1(exponent * log(ratio)) if ratio else 1.0


def _layers(Pr: float, wall: Wall) -> tuple[_Layer, _Layer]:
    """The laminar and the turbulent layer."""
    isothermal = wall == "temperature"
    if Pr >= _LOW_PR:
        laminar = 0.332 if isothermal else 0.453
    else:
        C, Pr_0 = (0.3387, 0.0468) if isothermal else (0.4637, 0.0207)
        laminar = C / sqrt(sqrt(1 + pow(Pr_0 / Pr, 2 / 3)))
    turbulent = 0.0296 if isothermal else 0.0308
    return (
        _Layer(laminar * cbrt(Pr), 1 / 2, 3 / 4, 1 / 3),
        _Layer(turbulent * cbrt(Pr), 4 / 5, 9 / 10, 1 / 9),
    )


def _check(Re: float, Pr: float, wall: Wall, Re_crit: float, unheated: float) -> None:
    check_flow(Re, Re_crit)
    positive(Pr=Pr)
    one_of(WALLS, wall=wall)
    check_unheated(unheated)


def _judged(Nu: float, regime: str, Re: float, Pr: float, wall: Wall, unheated: float) -> Estimate:
    doubts = []
    laminar, turbulent = _layers(Pr, wall)
    if regime == "laminar":
        correlation = _LAMINAR if Pr >= _LOW_PR else _CHURCHILL_OZOE
        if unheated and Pr < _LOW_PR:
            doubts.append(
                "The correction for an unheated start takes the thermal layer to lie within the "
                f"velocity layer, which needs Pr ≥ {_LOW_PR}."
            )
    else:
        correlation = _TURBULENT if regime == "turbulent" else _MIXED
        if turbulent.heat(Re, 0) < laminar.heat(Re, 0):
            doubts.append(
                "Re is too low for the layer to stay turbulent: over this length the turbulent "
                "correlation gives less heat than the laminar one."
            )
    return estimate(Nu, correlation, regime, {"Re": Re, "Pr": Pr, "Pe": Re * Pr}, *doubts)


def local_nusselt(
    Re: float,
    Pr: float,
    *,
    wall: Wall = "temperature",
    Re_crit: float = RE_CRIT,
    unheated: float = 0.0,
) -> Estimate:
    """Nu_x = h x/k at a distance x from the leading edge.

    Nu_x = C Re^m Pr^(1/3), with C for an isothermal wall, and in brackets for uniform flux:

    - Laminar, Pr ≥ 0.6 (Pohlhausen; Kays): m = 1/2, C = 0.332 (0.453).
    - Laminar, lower Pr, Re Pr ≥ 100 (Churchill and Ozoe): m = 1/2,
      C = 0.3387 (0.4637) / [1 + (Pr_0/Pr)^(2/3)]^(1/4), where Pr_0 = 0.0468 (0.0207).
    - Turbulent, 0.6 ≤ Pr ≤ 60, Re ≤ 1e8 (Colburn; Kays): m = 4/5, C = 0.0296 (0.0308).

    After an unheated start it is divided by [1 - (x0/x)^(3/4)]^(1/3) if laminar, or by
    [1 - (x0/x)^(9/10)]^(1/9) if turbulent. Both come from the integral method for an isothermal
    wall, and are applied to uniform flux by custom.

    Args:
        Re: u x/nu.
        Pr: Prandtl number.
        wall: What is uniform along the wall: `temperature` or `flux`.
        Re_crit: The Reynolds number of transition.
        unheated: x0/x, where heating starts at x0.

    Examples:
        >>> Nu = local_nusselt(1e5, 0.7)
        >>> round(Nu.value, 1), Nu.regime, Nu.warnings
        (93.2, 'laminar', ())
    """
    _check(Re, Pr, wall, Re_crit, unheated)
    laminar, turbulent = _layers(Pr, wall)
    layer, regime = (laminar, "laminar") if Re <= Re_crit else (turbulent, "turbulent")
    return _judged(layer.local(Re, unheated), regime, Re, Pr, wall, unheated)


def mean_nusselt(
    Re: float,
    Pr: float,
    *,
    wall: Wall = "temperature",
    Re_crit: float = RE_CRIT,
    unheated: float = 0.0,
) -> Estimate:
    """Nu = h L/k, where h is the mean over the heated part of a plate of whole length L.

    It is the mean of `local_nusselt`, whose sources and ranges it shares. For an isothermal plate
    heated all over, with Pr ≥ 0.6, that is 0.664 Re^(1/2) Pr^(1/3) if laminar, and otherwise
    (0.037 Re^(4/5) - A) Pr^(1/3), where A = 0.037 Re_crit^(4/5) - 0.664 Re_crit^(1/2).

    Under uniform flux, h is the flux over the mean of T_s - T_inf; in laminar flow that gives
    0.680 Re^(1/2) Pr^(1/3). Either way the heat rate per unit width is h (L - x0) times the mean
    temperature difference.

    Args:
        Re: u L/nu.
        Pr: Prandtl number.
        wall: What is uniform along the wall: `temperature` or `flux`.
        Re_crit: The Reynolds number of transition.
        unheated: x0/L, where heating starts at x0.

    Examples:
        >>> Nu = mean_nusselt(1e6, 0.7)
        >>> round(Nu.value), Nu.regime
        (1299, 'mixed')
    """
    _check(Re, Pr, wall, Re_crit, unheated)
    laminar, turbulent = _layers(Pr, wall)
    change = min(Re_crit / Re, 1)
    part = _Layer.heat if wall == "temperature" else _Layer.resistance
    turbulent_part = part(turbulent, Re, unheated) - part(turbulent, Re, unheated, change)
    total = part(laminar, Re, unheated, change) + turbulent_part
    Nu = total / (1 - unheated) if wall == "temperature" else (1 - unheated) / total
    return _judged(Nu, mean_regime(unheated * Re, Re, Re_crit), Re, Pr, wall, unheated)
