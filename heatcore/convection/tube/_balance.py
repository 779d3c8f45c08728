"""Means over a tube's section, and the energy balance along it."""

from collections.abc import Callable
from math import exp, log1p, pi
from typing import NamedTuple

from heatcore._checks import absolute_temperature, finite, non_negative, positive
from heatcore._errors import InputError
from heatcore.numerics.quadrature import integrate
from heatcore.numerics.roots import NoRootError, monotone_root

Profile = Callable[[float], float]


class Means(NamedTuple):
    """The mean velocity `u` in m/s, and the mixed-mean temperature `T` in K."""

    u: float
    T: float


def means(u: Profile, T: Profile, r_o: float) -> Means:
    """The means of any velocity and temperature profiles, for constant density and specific heat.

    u_mean = (2/r_o²) ∫ u r dr and T_mean = ∫ u T r dr / ∫ u r dr, from the axis to the wall.

    Args:
        u: Velocity in m/s, as a function of radius in m.
        T: Temperature in K, as a function of radius in m.
        r_o: The tube's radius, m.

    Examples:
        >>> mean = means(lambda r: 2 * (1 - r**2), lambda r: 300 + 30 * r**2, 1)
        >>> round(mean.u, 9), round(mean.T, 9)
        (1.0, 310.0)
    """
    positive(r_o=r_o)
    u_mean = _area_mean("u", u, r_o)
    if u_mean == 0:
        raise InputError("u", "carries no net flow, so there is no mixed-mean temperature")
    return Means(u_mean, _area_mean("T", lambda r: u(r) * T(r), r_o) / u_mean)


def _area_mean(name: str, profile: Profile, r_o: float) -> float:
    try:
        return 2 * integrate(lambda s: profile(s * r_o) * s, 0, 1, rtol=1e-10)
    except ArithmeticError:
        raise InputError(name, "must be finite from the axis to the wall") from None


def outlet_temperature(
    *, T_in: float, T_s: float, h: float, D: float, L: float, m_dot: float, c: float
) -> float:
    """The mixed-mean temperature in K at the end of an isothermal tube, from the energy balance.

    (T_s - T_out) / (T_s - T_in) = exp(-h π D L / (m_dot c))

    For a tube in an outside fluid, give that fluid's temperature as `T_s` and the overall
    coefficient, on the inner area, as `h`.

    Args:
        T_in: Inlet temperature, K.
        T_s: Wall temperature, K.
        h: Mean coefficient, W/(m² K).
        D: Diameter, m.
        L: Length, m.
        m_dot: Mass flow rate, kg/s.
        c: Specific heat, J/(kg K).

    Examples:
        >>> round(outlet_temperature(T_in=288, T_s=373, h=755, D=0.05, L=6, m_dot=0.25, c=4178))
        330
    """
    absolute_temperature(T_in=T_in, T_s=T_s)
    non_negative(h=h, L=L)
    positive(D=D, m_dot=m_dot, c=c)
    return T_s + (T_in - T_s) * exp(-h * pi * D * L / m_dot / c)


def length(
    *,
    T_in: float,
    T_out: float,
    T_s: float,
    h: float | Callable[[float], float],
    D: float,
    m_dot: float,
    c: float,
) -> float:
    """The length in m of isothermal tube that brings the fluid to `T_out` K.

    L = m_dot c ln[(T_s - T_in) / (T_s - T_out)] / (h π D)

    The arguments are those of `outlet_temperature`, but `h` may be a function of the length, as it
    is in an entry region.

    Examples:
        >>> round(length(T_in=288, T_out=330, T_s=373, h=755, D=0.05, m_dot=0.25, c=4178), 1)
        6.0
    """
    absolute_temperature(T_in=T_in, T_out=T_out, T_s=T_s)
    positive(D=D, m_dot=m_dot, c=c)
    if T_out == T_in:
        return 0.0
    if not min(T_in, T_s) < T_out < max(T_in, T_s):
        cause = f"is never reached: the fluid goes from {T_in:g} K towards {T_s:g} K"
        raise InputError("T_out", cause)
    hL = m_dot * c * log1p((T_out - T_in) / (T_s - T_out)) / (pi * D)
    if not callable(h):
        positive(h=h)
        return hL / h
    try:
        return monotone_root(lambda L: h(L) * L / hL - 1, start=D)
    except NoRootError:
        raise InputError("h", "is too small for any length to reach T_out") from None


def outlet_temperature_under_flux(
    *, T_in: float, flux: float, D: float, L: float, m_dot: float, c: float
) -> float:
    """The mixed-mean temperature in K after a uniform `flux` in W/m², positive into the fluid.

    T_out = T_in + q'' π D L / (m_dot c), with the other arguments as in `outlet_temperature`.
    The wall there is at T_out + q''/h.

    Examples:
        >>> round(
        ...     outlet_temperature_under_flux(
        ...         T_in=293, flux=2e3, D=0.06, L=6.65, m_dot=0.01, c=4181
        ...     )
        ... )
        353
    """
    non_negative(L=L)
    T_out = T_in + _rise_per_metre(T_in, flux, D, m_dot, c) * L
    if T_out < 0:
        raise InputError("flux", "would cool the fluid below 0 K")
    return T_out


def length_under_flux(
    *, T_in: float, T_out: float, flux: float, D: float, m_dot: float, c: float
) -> float:
    """The length in m at which `outlet_temperature_under_flux` is `T_out` K.

    L = m_dot c (T_out - T_in) / (q'' π D)

    Examples:
        >>> round(length_under_flux(T_in=293, T_out=353, flux=2e3, D=0.06, m_dot=0.01, c=4181), 2)
        6.65
    """
    absolute_temperature(T_out=T_out)
    rise = _rise_per_metre(T_in, flux, D, m_dot, c)
    if T_out == T_in:
        return 0.0
    if rise * (T_out - T_in) <= 0:
        needed = "into" if T_out > T_in else "out of"
        raise InputError("T_out", f"is never reached: it needs a flux {needed} the fluid")
    return (T_out - T_in) / rise


def _rise_per_metre(T_in: float, flux: float, D: float, m_dot: float, c: float) -> float:
    absolute_temperature(T_in=T_in)
    finite(flux=flux)
    positive(D=D, m_dot=m_dot, c=c)
    return flux * pi * D / m_dot / c
