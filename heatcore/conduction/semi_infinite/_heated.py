"""A face that is given heat and loses none: a fixed flux, or one pulse of energy."""

import math

from heatcore import _checks as checks
from heatcore.conduction._reach import above_absolute_zero, never_reached, on_the_way
from heatcore.conduction.semi_infinite._dimensionless import diffusion_length, eta
from heatcore.conduction.semi_infinite._fixed import require_in_profile
from heatcore.numerics.error_functions import SQRT_PI, ierfc
from heatcore.numerics.roots import brent, monotone_root


def flux_temperature(
    x: float, t: float, *, flux: float, k: float, alpha: float, T_i: float
) -> float:
    """Return T = T_i + (2 flux √(αt)/k) ierfc η. The energy taken up is flux × t.

    A negative flux cools, and is refused once it would have taken the face below 0 K.

    Examples:
        >>> round(flux_temperature(0, 100, flux=1e4, k=1, alpha=1e-6, T_i=300), 2)
        412.84
    """
    checks.finite(flux=flux)
    checks.positive(k=k)
    checks.absolute_temperature(T_i=T_i)
    scale = 2 * diffusion_length(t, alpha) * flux / k
    above_absolute_zero("flux", T_i + scale / SQRT_PI)
    return T_i + scale * ierfc(eta(x, t, alpha=alpha))


def flux_time(x: float, T: float, *, flux: float, k: float, alpha: float, T_i: float) -> float:
    """Return the time at which depth `x` reaches `T`: `flux_temperature` solved for t.

    Examples:
        >>> round(flux_time(0, 400, flux=1e4, k=1, alpha=1e-6, T_i=300), 2)
        78.54
    """
    checks.non_negative(x=x)
    checks.finite(flux=flux)
    checks.positive(k=k, alpha=alpha)
    checks.absolute_temperature(T=T, T_i=T_i)
    if T_i == T:
        return 0.0
    T_end = math.copysign(math.inf, flux) if flux else T_i
    if not on_the_way(T, T_i, T_end):
        raise never_reached("T", T_i, T_end)
    target = k * (T - T_i) / flux / 2
    length = monotone_root(lambda s: s * ierfc(x / s / 2) - target, x + target)
    above_absolute_zero("flux", T_i + 2 * length * flux / k / SQRT_PI if x else T)
    return length * length / alpha


def flux_depth(t: float, T: float, *, flux: float, k: float, alpha: float, T_i: float) -> float:
    """Return the depth that is at `T` at time `t`: `flux_temperature` solved for x.

    Examples:
        >>> round(flux_depth(100, 350, flux=1e4, k=1, alpha=1e-6, T_i=300), 4)
        0.0081
    """
    checks.absolute_temperature(T=T)
    T_s = flux_temperature(0, t, flux=flux, k=k, alpha=alpha, T_i=T_i)
    if T_s == T:
        return 0.0
    require_in_profile(T, T_s, T_i)
    target = ierfc(0) * ((T - T_i) / (T_s - T_i))
    return 2 * diffusion_length(t, alpha) * brent(lambda z: ierfc(z) - target, 0, 30)


def pulse_temperature(
    x: float, t: float, *, energy: float, k: float, alpha: float, T_i: float
) -> float:
    """Return T = T_i + energy α exp(−η²)/(k√(παt)), after a pulse (J/m²) at t = 0.

    It holds once t is well above the pulse's own length. At t = 0 the face is infinitely hot.

    Examples:
        >>> round(pulse_temperature(0, 100, energy=1e6, k=1, alpha=1e-6, T_i=300), 2)
        356.42
    """
    checks.non_negative(energy=energy)
    checks.positive(k=k)
    checks.absolute_temperature(T_i=T_i)
    depth, length = eta(x, t, alpha=alpha), diffusion_length(t, alpha)
    if length == 0:
        return math.inf if x == 0 and energy else T_i
    return T_i + math.exp(-depth * depth) * energy * alpha / k / (SQRT_PI * length)


def pulse_peak_time(x: float, *, alpha: float) -> float:
    """Return the time after a pulse at which depth `x` is hottest, x²/(2α).

    Examples:
        >>> round(pulse_peak_time(0.01, alpha=1e-6), 6)
        50.0
    """
    checks.non_negative(x=x)
    checks.positive(alpha=alpha)
    return x * x / (2 * alpha)
