"""A face that meets a fluid at T_inf from t = 0. The coefficient h may be 0 or infinite."""

import math

from heatcore import _checks as checks
from heatcore.conduction._reach import never_reached, on_the_way
from heatcore.conduction.semi_infinite._dimensionless import (
    beta,
    diffusion_length,
    energy_ratio,
    eta,
    response,
    theta,
)
from heatcore.conduction.semi_infinite._fixed import (
    fixed_depth,
    fixed_energy,
    fixed_flux,
    fixed_time,
    require_in_profile,
)
from heatcore.numerics.error_functions import erfcx
from heatcore.numerics.roots import brent, monotone_root


def convection_temperature(
    x: float, t: float, *, h: float, k: float, alpha: float, T_i: float, T_inf: float
) -> float:
    """Return T = T_i + (T_inf − T_i) [erfc η − exp(2ηβ + β²) erfc(η + β)].

    Examples:
        >>> soak = dict(h=1000, k=0.5, alpha=1.4e-7, T_i=293.15, T_inf=373.15)
        >>> round(convection_temperature(0, 3600, **soak), 3)
        372.145
    """
    checks.absolute_temperature(T_i=T_i, T_inf=T_inf)
    groups = eta(x, t, alpha=alpha), beta(t, h=h, k=k, alpha=alpha)
    remaining = theta(*groups)
    if remaining < 0.5:
        return T_inf + (T_i - T_inf) * remaining
    return T_i + (T_inf - T_i) * response(*groups)


def convection_flux(
    t: float, *, h: float, k: float, alpha: float, T_i: float, T_inf: float
) -> float:
    """Return the flux into the face, h (T_inf − T_i) exp(β²) erfc β.

    Examples:
        >>> round(convection_flux(100, h=100, k=1, alpha=1e-6, T_i=300, T_inf=400))
        4276
    """
    checks.absolute_temperature(T_i=T_i, T_inf=T_inf)
    biot = beta(t, h=h, k=k, alpha=alpha)
    if biot > 1e9:  # The face is at T_inf to every digit, and h itself may be infinite.
        return fixed_flux(t, k=k, alpha=alpha, T_i=T_i, T_s=T_inf)
    return h * erfcx(biot) * (T_inf - T_i)


def convection_energy(
    t: float, *, h: float, k: float, alpha: float, T_i: float, T_inf: float
) -> float:
    """Return the energy taken up per area, k² (T_inf − T_i) (erfcx β − 1 + 2β/√π)/(hα).

    Examples:
        >>> round(convection_energy(100, h=100, k=1, alpha=1e-6, T_i=300, T_inf=400))
        555963
    """
    checks.absolute_temperature(T_inf=T_inf)
    greatest = fixed_energy(t, k=k, alpha=alpha, T_i=T_i, T_s=T_inf)
    return greatest * energy_ratio(beta(t, h=h, k=k, alpha=alpha))


def convection_time(
    x: float, T: float, *, h: float, k: float, alpha: float, T_i: float, T_inf: float
) -> float:
    """Return the time at which depth `x` reaches `T`: `convection_temperature` solved for t.

    Examples:
        >>> round(convection_time(0, 350, h=100, k=1, alpha=1e-6, T_i=300, T_inf=400), 2)
        59.15
    """
    checks.non_negative(x=x)
    checks.non_negative_or_infinite(h=h)
    checks.positive(k=k, alpha=alpha)
    checks.absolute_temperature(T=T, T_i=T_i, T_inf=T_inf)
    if h == math.inf or T_i == T:
        return fixed_time(x, T, alpha=alpha, T_i=T_i, T_s=T_inf)
    T_end = T_inf if h else T_i
    if not on_the_way(T, T_i, T_end):
        raise never_reached("T", T_i, T_end)
    length = monotone_root(lambda s: _miss(x / s / 2, h * s / k, T, T_i, T_inf), x + k / h)
    return length * length / alpha


def convection_depth(
    t: float, T: float, *, h: float, k: float, alpha: float, T_i: float, T_inf: float
) -> float:
    """Return the depth that is at `T` at time `t`: `convection_temperature` solved for x.

    Examples:
        >>> round(convection_depth(100, 320, h=100, k=1, alpha=1e-6, T_i=300, T_inf=400), 4)
        0.0112
    """
    checks.absolute_temperature(T=T)
    T_s = convection_temperature(0, t, h=h, k=k, alpha=alpha, T_i=T_i, T_inf=T_inf)
    if h == math.inf or T_s == T:
        return fixed_depth(t, T, alpha=alpha, T_i=T_i, T_s=T_s)
    require_in_profile(T, T_s, T_i)
    biot = beta(t, h=h, k=k, alpha=alpha)
    if _miss(0, biot, T, T_i, T_inf) <= 0:  # T is the face's temperature but for rounding.
        return 0.0
    return 2 * diffusion_length(t, alpha) * brent(lambda z: _miss(z, biot, T, T_i, T_inf), 0, 30)


def _miss(depth: float, biot: float, T: float, T_i: float, T_inf: float) -> float:
    """Return how far the response at (η, β) is past `T`, measured from the nearer end."""
    covered = (T - T_i) / (T_inf - T_i)
    if covered < 0.5:
        return response(depth, biot) - covered
    return (T - T_inf) / (T_i - T_inf) - theta(depth, biot)
