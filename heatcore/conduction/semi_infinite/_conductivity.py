"""The conductivity that one buried thermometer implies, when the face meets a fluid.

With ρc known, η and β both go as 1/√k. A poor conductor hides the change from the thermometer and
a good one spreads it thinly, so the reading moves furthest at one conductivity in between.
"""

import math

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import spoken
from heatcore.conduction.semi_infinite._dimensionless import response
from heatcore.numerics.error_functions import SQRT_PI, ierfcx
from heatcore.numerics.roots import monotone_root


def most_responsive_conductivity(x: float, t: float, *, h: float, rho_c: float) -> float:
    """Return the k for which depth `x` has moved furthest from its first temperature at time `t`.

    With m = β/η = 2ht/(ρcx), it is where exp(z²) ierfc z = 1/((2 + m)√π), for z = η + β.

    Examples:
        >>> round(most_responsive_conductivity(0.01, 300, h=200, rho_c=1.045e6), 1)
        2.5
    """
    checks.positive(x=x, t=t, h=h, rho_c=rho_c)
    m = 2 * h * t / (rho_c * x)
    eta = monotone_root(lambda z: ierfcx(z) - 1 / ((2 + m) * SQRT_PI)) / (1 + m)
    return rho_c / t * (x / (2 * eta)) ** 2


def convection_conductivities(
    x: float, t: float, T: float, *, h: float, rho_c: float, T_i: float, T_inf: float
) -> tuple[float, float]:
    """Return both conductivities that put depth `x` at `T` at time `t`, the lower first.

    Examples:
        >>> sample = dict(h=200, rho_c=1.045e6, T_i=373.15, T_inf=298.15)
        >>> [round(k, 3) for k in convection_conductivities(0.01, 300, 333.15, **sample)]
        [0.913, 7.574]
    """
    checks.absolute_temperature(T=T, T_i=T_i, T_inf=T_inf)
    turn = most_responsive_conductivity(x, t, h=h, rho_c=rho_c)

    def covered(k: float) -> float:
        length = math.sqrt(k) * math.sqrt(t / rho_c)
        return response(x / (2 * length), h * length / k)

    measured = (T - T_i) / (T_inf - T_i) if T_inf != T_i else 0.0
    if not 0 < measured <= covered(turn):
        furthest = spoken(T_i + (T_inf - T_i) * covered(turn))
        raise InputError("T", f"fits no conductivity: it must be from {spoken(T_i)} to {furthest}")
    return (
        monotone_root(lambda k: covered(k) - measured, turn, high=turn),
        monotone_root(lambda k: covered(k) - measured, turn, low=turn),
    )
