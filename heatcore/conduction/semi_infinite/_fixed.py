"""A face held at T_s from t = 0."""

import math

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import never_reached, on_the_way, spoken
from heatcore.conduction.semi_infinite._dimensionless import diffusion_length, eta
from heatcore.numerics.error_functions import SQRT_PI, erfcinv, erfinv


def fixed_temperature(x: float, t: float, *, alpha: float, T_i: float, T_s: float) -> float:
    """Return T = T_s + (T_i − T_s) erf η. The face is at T_s from t = 0 inclusive.

    Examples:
        >>> round(fixed_temperature(0.01, 100, alpha=1e-6, T_i=300, T_s=400), 2)
        347.95
    """
    checks.absolute_temperature(T_i=T_i, T_s=T_s)
    depth = eta(x, t, alpha=alpha)
    if depth < 0.5:
        return T_s + (T_i - T_s) * math.erf(depth)
    return T_i + (T_s - T_i) * math.erfc(depth)


def fixed_flux(t: float, *, k: float, alpha: float, T_i: float, T_s: float) -> float:
    """Return the flux into the face, k (T_s − T_i)/√(παt), which is infinite at t = 0.

    Examples:
        >>> round(fixed_flux(100, k=1, alpha=1e-6, T_i=300, T_s=400))
        5642
    """
    checks.positive(k=k)
    checks.absolute_temperature(T_i=T_i, T_s=T_s)
    length = diffusion_length(t, alpha)
    if length == 0:
        return 0.0 if T_s == T_i else math.copysign(math.inf, T_s - T_i)
    return k * (T_s - T_i) / (SQRT_PI * length)


def fixed_energy(t: float, *, k: float, alpha: float, T_i: float, T_s: float) -> float:
    """Return the energy taken up per area, 2k (T_s − T_i) √(t/(πα)).

    Examples:
        >>> round(fixed_energy(100, k=1, alpha=1e-6, T_i=300, T_s=400))
        1128379
    """
    checks.positive(k=k)
    checks.absolute_temperature(T_i=T_i, T_s=T_s)
    return 2 / SQRT_PI * k * (T_s - T_i) * diffusion_length(t, alpha) / alpha


def fixed_time(x: float, T: float, *, alpha: float, T_i: float, T_s: float) -> float:
    """Return the time at which depth `x` reaches `T`, x²/(4αη²), with η from erf⁻¹.

    Examples:
        >>> round(fixed_time(0.01, 350, alpha=1e-6, T_i=300, T_s=400), 1)
        109.9
    """
    checks.non_negative(x=x)
    checks.positive(alpha=alpha)
    checks.absolute_temperature(T=T, T_i=T_i, T_s=T_s)
    if T_i == T or (x == 0 and T_s == T):
        return 0.0
    if not on_the_way(T, T_i, T_s):
        raise never_reached("T", T_i, T_s)
    length = x / (2 * _eta_of(T, T_i, T_s))
    return length * length / alpha


def fixed_depth(t: float, T: float, *, alpha: float, T_i: float, T_s: float) -> float:
    """Return the depth that is at `T` at time `t`, 2η√(αt), with η from erf⁻¹.

    Examples:
        >>> round(fixed_depth(100, 350, alpha=1e-6, T_i=300, T_s=400), 5)
        0.00954
    """
    checks.absolute_temperature(T=T, T_i=T_i, T_s=T_s)
    length = diffusion_length(t, alpha)
    if T_s == T:
        return 0.0
    require_in_profile(T, T_s, T_i)
    return 2 * length * _eta_of(T, T_i, T_s)


def require_in_profile(T: float, T_s: float, T_i: float) -> None:
    """Refuse a temperature that is not between the face's and that far below it."""
    if not on_the_way(T, T_s, T_i):
        raise InputError(
            "T",
            f"is found at no depth: the temperature runs from {spoken(T_s)} at the face"
            f" towards {spoken(T_i)} far below it",
        )


def _eta_of(T: float, T_i: float, T_s: float) -> float:
    remaining = (T - T_s) / (T_i - T_s)
    return erfinv(remaining) if remaining < 0.5 else erfcinv((T - T_i) / (T_s - T_i))
