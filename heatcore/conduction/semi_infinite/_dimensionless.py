"""The response to a step in the fluid's temperature, in its two dimensionless groups."""

import math

from heatcore import _checks as checks
from heatcore.numerics.error_functions import SQRT_PI, erfcinv, erfcx, ierfcx
from heatcore.numerics.quadrature import gauss_mean

# erfcx(β) is the sum of (−β)ⁿ/Γ(n/2 + 1). These are its coefficients from n = 28 down to n = 2.
_ERFCX_TAIL = tuple(1 / math.gamma(n / 2 + 1) for n in range(28, 1, -1))


def diffusion_length(t: float, alpha: float) -> float:
    """Return √(αt), having checked both."""
    checks.non_negative(t=t)
    checks.positive(alpha=alpha)
    return math.sqrt(alpha) * math.sqrt(t)


def eta(x: float, t: float, *, alpha: float) -> float:
    """Return the similarity variable η = x/(2√(αt)).

    It is 0 on the face at every time, and infinite below the face at t = 0.

    Examples:
        >>> round(eta(0.01, 100, alpha=1e-6), 6)
        0.5
    """
    checks.non_negative(x=x)
    length = diffusion_length(t, alpha)
    if x == 0:
        return 0.0
    return x / length / 2 if length else math.inf


def beta(t: float, *, h: float, k: float, alpha: float) -> float:
    """Return β = h√(αt)/k, the Biot number on the diffusion length; infinite if h is.

    Examples:
        >>> round(beta(100, h=200, k=0.5, alpha=1e-6), 6)
        4.0
    """
    checks.non_negative_or_infinite(h=h)
    checks.positive(k=k)
    length = diffusion_length(t, alpha)
    return h if h == math.inf else h * length / k


def response(eta: float, beta: float = math.inf) -> float:
    """Return (T − T_i)/(T_inf − T_i) = erfc η − exp(2ηβ + β²) erfc(η + β).

    Each group may be anything from 0 to infinity; infinite β is a face held at T_inf. The result
    keeps its relative accuracy however small it is.

    Examples:
        >>> round(response(0.5, 1), 6)
        0.229049
    """
    checks.non_negative_or_infinite(eta=eta, beta=beta)
    if beta == math.inf or eta == math.inf:
        return math.erfc(eta)
    if beta < 0.01 * (1 + eta):
        # The difference below would cancel, so integrate the slope of erfcx instead.
        drop = 2 * beta * gauss_mean(ierfcx, eta, eta + beta)
    else:
        drop = erfcx(eta) - erfcx(eta + beta)
    return math.exp(-eta * eta) * drop


def theta(eta: float, beta: float = math.inf) -> float:
    """Return (T − T_inf)/(T_i − T_inf), the factor that a product solution takes.

    This is 1 − `response`, and keeps its relative accuracy close to T_inf.

    Examples:
        >>> round(theta(0.5, 1), 6)
        0.770951
    """
    checks.non_negative_or_infinite(eta=eta, beta=beta)
    if beta == 0:
        return 1.0
    return min(math.erf(eta) + math.exp(-eta * eta) * erfcx(eta + beta), 1.0)


def energy_ratio(beta: float) -> float:
    """Return the energy taken up under convection, over that with the face held at T_inf.

    The ratio is 1 − √π (1 − erfcx β)/(2β), for β from 0 to infinity.

    Examples:
        >>> round(energy_ratio(1), 6)
        0.492709
    """
    checks.non_negative_or_infinite(beta=beta)
    if beta > 0.5:
        return 1 - SQRT_PI / 2 * (1 - erfcx(beta)) / beta
    series = 0.0
    for coefficient in _ERFCX_TAIL:
        series = coefficient - beta * series
    return SQRT_PI / 2 * beta * series


def penetration_depth(t: float, *, alpha: float, fraction: float = 0.01) -> float:
    """Return the depth (m) that has felt `fraction` of a step in the face's temperature.

    It is 2√(αt) erfc⁻¹(fraction): 3.64√(αt) for 1 %, 2.33√(αt) for 10 %. Convection and a fixed
    flux reach less far, so the figure is safe for them too.

    Examples:
        >>> round(penetration_depth(100, alpha=1e-6), 5)
        0.03643
    """
    checks.positive(fraction=fraction)
    checks.between(0, 1, fraction=fraction)
    return 2 * diffusion_length(t, alpha) * erfcinv(fraction)
