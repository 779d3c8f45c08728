"""A lumped body and its energy balance."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import above_absolute_zero, never_reached, on_the_way
from heatcore.conduction._surroundings import Surroundings, check_temperature
from heatcore.conduction.lumped._linear import LinearCourse
from heatcore.conduction.lumped._radiating import RadiatingCourse


@dataclass(frozen=True, kw_only=True)
class Body:
    """A body at one temperature T, with capacity dT/dt = heat_input − area × q″(T_s).

    T_s is the temperature of the exposed surface: the body's own, or that of the outside of its
    coat. Temperatures are in K and times in s. Whether the body may be lumped depends on its
    conductivity, which is no part of the balance: compare `biot` with `BIOT_LIMIT`.

    Attributes:
        capacity: ρcV, summed over the parts of a composite body, J/K.
        area: The area that exchanges heat, m². To work per unit area, give 1.
        surroundings: What the exposed surface loses heat to.
        heat_input: Heat given to the body itself, under any coat, W. It may be negative.
        resistance: That of a thin coat which stores no heat, m²·K/W.

    Examples:
        >>> body = Body(capacity=500, area=0.1, surroundings=Surroundings(h=50, T_inf=300))
        >>> round(body.temperature(100, T_i=400), 2)
        336.79
    """

    capacity: float
    area: float
    surroundings: Surroundings
    heat_input: float = 0.0
    resistance: float = 0.0

    def __post_init__(self) -> None:
        checks.positive(capacity=self.capacity, area=self.area)
        checks.positive(capacity=self.capacity / self.area)
        checks.finite(heat_input=self.heat_input / self.area)
        checks.non_negative(resistance=self.resistance)
        if self.surroundings.h == math.inf and not self.resistance:
            raise InputError("h", "must be finite: a bare body with infinite h is never lumped")

    @property
    def U(self) -> float:
        """The overall coefficient of coat and convection, 1/(1/h + resistance), W/(m²·K)."""
        return self._through_coat(self.surroundings.h)

    @property
    def time_constant(self) -> float:
        """The time constant without radiation, capacity/(U area); infinite if h is 0."""
        return self.capacity / self.area / self.U if self.U else math.inf

    def coefficient(self, T: float) -> float:
        """Return the overall coefficient with radiation, 1/(1/(h + h_r) + resistance), at `T`."""
        T_s = self.surface_temperature(T)
        return self._through_coat(self.surroundings.slope(T_s, self.surroundings.T_sur))

    def biot(self, T: float, *, L_c: float, k: float) -> float:
        """Return `coefficient` × L_c/k, with L_c = V/A. It is largest where the body is hottest."""
        checks.positive(L_c=L_c, k=k)
        return self.coefficient(T) * L_c / k

    def surface_temperature(self, T: float) -> float:
        """Return the temperature of the coat's outer surface when the body is at `T`."""
        check_temperature(T=T)
        return self.surroundings.surface_temperature(T, self.resistance)

    def heat_loss(self, T: float) -> float:
        """Return the heat (W) that the body gives its surroundings when it is at `T`."""
        check_temperature(T=T)
        return self.area * self.surroundings.flux_through(T, self.resistance)

    def net_heat(self, T: float) -> float:
        """Return the rate (W) at which the body gains energy at `T`: input less loss."""
        return self.heat_input - self.heat_loss(T)

    def steady_temperature(self) -> float:
        """Return the temperature at which the loss equals the heat input.

        Raises:
            InputError: There is none: the body exchanges no heat, or is drained to 0 K.
        """
        if not self.surroundings.h and self.surroundings.linear:
            raise InputError("h", "must be above 0 for a steady temperature, if nothing radiates")
        return above_absolute_zero("heat_input", self._course.limit(0.0))

    def heads_for(self, T_i: float) -> float:
        """Return where the temperature ends from `T_i`: steady, unchanged, 0 K or infinite."""
        check_temperature(T_i=T_i)
        return max(self._course.limit(T_i), 0.0)

    def time_to(self, T_f: float, *, T_i: float) -> float:
        """Return the time to heat or cool from `T_i` to `T_f`.

        Raises:
            InputError: `T_f` is never reached; the message says what is.
        """
        check_temperature(T_f=T_f, T_i=T_i)
        if T_f == T_i:
            return 0.0
        limit = self._course.limit(T_i)
        if not on_the_way(T_f, T_i, limit):
            raise never_reached("T_f", T_i, limit)
        return self._course.time(T_i, T_f)

    def temperature(self, t: float, *, T_i: float) -> float:
        """Return the temperature a time `t` after the body was at `T_i`."""
        return self.history((t,), T_i=T_i)[0]

    def history(self, times: Iterable[float], *, T_i: float) -> list[float]:
        """Return the temperature at each of `times`, more quickly than one at a time.

        Raises:
            InputError: A negative heat input takes the body to 0 K before the last time.
        """
        check_temperature(T_i=T_i)
        times = list(times)
        for t in times:
            checks.non_negative(t=t)
        if self._course.limit(T_i) < 0:
            drained = self.time_to(0.0, T_i=T_i)
            if max(times, default=0.0) > drained:
                raise InputError(
                    "heat_input", f"draws out all the heat there is: 0 K comes at {drained:.4g} s"
                )
        return [max(T, 0.0) for T in self._course.temperatures(T_i, times)]

    def _through_coat(self, h: float) -> float:
        return 1 / (1 / h + self.resistance) if h and self.resistance else h

    @cached_property
    def _course(self) -> LinearCourse | RadiatingCourse:
        capacity, source = self.capacity / self.area, self.heat_input / self.area
        if self.surroundings.linear:
            return LinearCourse(capacity, source, self.U, self.surroundings.T_inf)
        return RadiatingCourse(capacity, source, self.resistance, self.surroundings)
