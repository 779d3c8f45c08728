"""A surface that loses heat by convection and radiation."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.constants import SIGMA

HOTTEST = 1e9
"""The highest temperature accepted, K. It keeps fourth powers far from overflow."""


def check_temperature(**values: float) -> None:
    """Refuse a temperature that is not between 0 K and `HOTTEST`."""
    checks.absolute_temperature(**values)
    checks.between(0, HOTTEST, **values)


def radiation_coefficient(T: float, T_sur: float, *, emissivity: float) -> float:
    """Return h_r = εσ (T + T_sur)(T² + T_sur²), in W/(m²·K), from temperatures in kelvin.

    A small grey surface in large surroundings then radiates h_r (T − T_sur), exactly.

    Examples:
        >>> round(radiation_coefficient(400, 300, emissivity=0.8), 3)
        7.939
    """
    check_temperature(T=T, T_sur=T_sur)
    checks.between(0, 1, emissivity=emissivity)
    return _radiative_slope(emissivity, T, T_sur)


class NewtonStep(NamedTuple):
    """One step of Newton's method on f(T) = T + resistance × flux(T) − T_behind.

    Attributes:
        T: The guess at the surface temperature, K.
        residual: f(T), K.
        slope: f′(T) = 1 + resistance × (h + 4εσT³).
        T_next: The better guess, T − residual/slope, K.
    """

    T: float
    residual: float
    slope: float
    T_next: float


@dataclass(frozen=True, init=False)
class Surroundings:
    """What a surface at T loses heat to: q″ = h (T − T_inf) + εσ (T⁴ − T_sur⁴).

    The surface is grey and small beside its surroundings, and h does not depend on T.

    Attributes:
        h: The convection coefficient, W/(m²·K), from 0 to infinity.
        T_inf: The fluid's temperature, K. It may be left out if h is 0 and `T_sur` is given.
        emissivity: The surface's emissivity, from 0 to 1.
        T_sur: The temperature of what the surface sees, K; `T_inf` if left out.

    Examples:
        >>> round(Surroundings(h=10, T_inf=300, emissivity=0.8).flux(400))
        1794
    """

    h: float
    T_inf: float
    emissivity: float
    T_sur: float

    def __init__(
        self,
        *,
        h: float = 0.0,
        T_inf: float | None = None,
        emissivity: float = 0.0,
        T_sur: float | None = None,
    ) -> None:
        checks.non_negative_or_infinite(h=h)
        checks.between(0, 1, emissivity=emissivity)
        if T_sur is not None:
            check_temperature(T_sur=T_sur)
        if T_inf is None:
            if h or T_sur is None:
                raise InputError("T_inf", "must be given, unless h is 0 and T_sur is given")
            T_inf = T_sur
        check_temperature(T_inf=T_inf)
        T_sur = T_inf if T_sur is None else T_sur
        vars(self).update(h=h, T_inf=T_inf, emissivity=emissivity, T_sur=T_sur)

    @property
    def linear(self) -> bool:
        """Whether radiation plays no part, so that the loss is linear in temperature."""
        return self.emissivity * SIGMA == 0 or self.h == math.inf

    def convective_flux(self, T: float) -> float:
        """Return h (T − T_inf), in W/m²."""
        return self.h * (T - self.T_inf) if self.T_inf != T else 0.0

    def radiative_flux(self, T: float) -> float:
        """Return εσ (T⁴ − T_sur⁴), in W/m²."""
        return _radiative_slope(self.emissivity, T, self.T_sur) * (T - self.T_sur)

    def flux(self, T: float) -> float:
        """Return the whole flux that leaves a surface at `T`, in W/m²."""
        return self.convective_flux(T) + self.radiative_flux(T)

    def slope(self, T: float, T_other: float) -> float:
        """Return the change in flux per kelvin between two surface temperatures, equal or not."""
        return self.h + _radiative_slope(self.emissivity, T, T_other)

    def newton_steps(self, T_behind: float, resistance: float) -> tuple[NewtonStep, ...]:
        """Return the steps that find a surface fed through `resistance` (m²·K/W) from `T_behind`.

        The first guess is the fluid's temperature. The balance is convex, so the steps always
        converge, and the last `T_next` is the root. There are none if h is infinite.
        """
        check_temperature(T_behind=T_behind)
        checks.non_negative(resistance=resistance)
        if self.h == math.inf:
            return ()
        steps = []
        T = self.T_inf
        while True:
            residual = T - T_behind + resistance * self.flux(T)
            slope = 1 + resistance * self.slope(T, T)
            T_next = max(T - residual / slope, 0.0)
            if not math.isfinite(residual + slope + T_next):
                raise InputError("resistance", "is too large to work with")
            steps.append(NewtonStep(T, residual, slope, T_next))
            if abs(T_next - T) <= 1e-9 * T:  # Convergence is quadratic: T_next has every digit.
                return tuple(steps)
            T = T_next

    def surface_temperature(self, T_behind: float, resistance: float) -> float:
        """Return the temperature of a surface fed through `resistance` from `T_behind`."""
        steps = self.newton_steps(T_behind, resistance)
        if not steps:
            return self.T_inf
        return steps[-1].T_next if resistance else T_behind

    def flux_through(self, T_behind: float, resistance: float) -> float:
        """Return the flux (W/m²) that passes from `T_behind` through `resistance` and away."""
        T = self.surface_temperature(T_behind, resistance)
        # The larger of the two temperature drops loses fewer digits.
        if resistance * self.slope(T, T) > 1:
            return (T_behind - T) / resistance
        return self.flux(T)


def _radiative_slope(emissivity: float, T: float, T_other: float) -> float:
    return emissivity * SIGMA * (T + T_other) * (T * T + T_other * T_other)
