"""A face at T_mean + amplitude sin(ωt), with ω = 2π/period, long after the start."""

import math

from heatcore import _checks as checks
from heatcore._errors import InputError


def damping_depth(*, alpha: float, period: float) -> float:
    """Return d = √(α period/π), the depth over which the swing shrinks by a factor of e.

    Examples:
        >>> round(damping_depth(alpha=5e-7, period=86400), 3)
        0.117
    """
    checks.positive(alpha=alpha, period=period)
    return math.sqrt(alpha) * math.sqrt(period) / math.sqrt(math.pi)


def periodic_amplitude(x: float, *, alpha: float, period: float, amplitude: float) -> float:
    """Return the amplitude (K) at depth `x`: that of the face times exp(−x/d).

    Examples:
        >>> round(periodic_amplitude(0.2, alpha=5e-7, period=86400, amplitude=10), 2)
        1.82
    """
    checks.non_negative(x=x, amplitude=amplitude)
    return amplitude * math.exp(-x / damping_depth(alpha=alpha, period=period))


def periodic_lag(x: float, *, alpha: float, period: float) -> float:
    """Return the time (s) by which depth `x` lags the face, x/(ωd).

    Examples:
        >>> round(periodic_lag(0.2, alpha=5e-7, period=86400) / 3600, 1)
        6.5
    """
    checks.non_negative(x=x)
    return x / damping_depth(alpha=alpha, period=period) * period / math.tau


def periodic_temperature(
    x: float, t: float, *, alpha: float, period: float, amplitude: float, T_mean: float
) -> float:
    """Return T = T_mean + amplitude exp(−x/d) sin(ωt − x/d).

    Examples:
        >>> round(
        ...     periodic_temperature(0, 21600, alpha=5e-7, period=86400, amplitude=10, T_mean=285)
        ... )
        295
    """
    checks.absolute_temperature(T_mean=T_mean)
    swing = periodic_amplitude(x, alpha=alpha, period=period, amplitude=amplitude)
    if amplitude > T_mean:
        raise InputError("amplitude", f"must be at most {T_mean:g} K, or the face falls below 0 K")
    phase = _phase(t, period) - x / damping_depth(alpha=alpha, period=period)
    return T_mean + swing * math.sin(phase) if swing else T_mean


def periodic_flux(t: float, *, k: float, alpha: float, period: float, amplitude: float) -> float:
    """Return the flux into the face, √2 (k amplitude/d) sin(ωt + π/4).

    Examples:
        >>> round(periodic_flux(0, k=1, alpha=5e-7, period=86400, amplitude=10), 1)
        85.3
    """
    return _peak_flux(k, alpha, period, amplitude) * math.sin(_phase(t, period) + math.pi / 4)


def periodic_energy(t: float, *, k: float, alpha: float, period: float, amplitude: float) -> float:
    """Return the energy taken up per area since t = 0: the integral of `periodic_flux`.

    Examples:
        >>> round(periodic_energy(43200, k=1, alpha=5e-7, period=86400, amplitude=10) / 1e6, 2)
        2.35
    """
    swing = _peak_flux(k, alpha, period, amplitude) * period / math.pi
    half = _phase(t, period) / 2
    return swing * math.sin(half) * math.sin(half + math.pi / 4)


def _peak_flux(k: float, alpha: float, period: float, amplitude: float) -> float:
    checks.positive(k=k)
    checks.non_negative(amplitude=amplitude)
    return math.sqrt(2) * k * amplitude / damping_depth(alpha=alpha, period=period)


def _phase(t: float, period: float) -> float:
    checks.finite(t=t)
    return math.tau * (math.fmod(t, period) / period)
