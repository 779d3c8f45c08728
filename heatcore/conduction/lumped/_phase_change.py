"""A lumped body that melts or freezes on its way."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import never_reached, on_the_way
from heatcore.conduction._surroundings import check_temperature
from heatcore.conduction.lumped._body import Body


class PhaseState(NamedTuple):
    """A body's temperature (K), and the fraction of its latent heat exchanged so far."""

    T: float
    fraction: float


@dataclass(frozen=True, kw_only=True)
class PhaseChange:
    """A body that goes from `T_i` to `T_melt`, stays there while it changes phase, and goes on.

    It melts if it is being heated and freezes if it is being cooled. The change takes
    t = latent_heat/|net heat at T_melt|. In a composite body every part counts towards the body's
    capacity, but only the part that changes phase counts towards `latent_heat`.

    Attributes:
        body: The body before the change.
        T_i: Its temperature at t = 0, K. This may be `T_melt`.
        T_melt: The melting point, K.
        latent_heat: The mass that changes phase times h_sf, J.
        capacity_after: The capacity after the change, J/K; as before if left out.

    Raises:
        InputError: The body never reaches `T_melt`, or settles there.

    Examples:
        >>> from heatcore.conduction.lumped import Surroundings
        >>> ice = Body(capacity=20, area=0.003, surroundings=Surroundings(h=10, T_inf=293))
        >>> thaw = PhaseChange(body=ice, T_i=253, T_melt=273, latent_heat=3300)
        >>> round(thaw.t_start), round(thaw.duration)
        (462, 5500)
    """

    body: Body
    T_i: float
    T_melt: float
    latent_heat: float
    capacity_after: float | None = None

    def __post_init__(self) -> None:
        check_temperature(T_melt=self.T_melt)
        checks.non_negative(latent_heat=self.latent_heat)
        if self.capacity_after is not None:
            checks.positive(capacity_after=self.capacity_after)
        T_end = self.body.heads_for(self.T_i)
        if self.T_i != self.T_melt and not on_the_way(self.T_melt, self.T_i, T_end):
            raise never_reached("T_melt", self.T_i, T_end)
        if self.heat_rate == 0:
            raise InputError("T_melt", "is the steady temperature, so nothing melts or freezes")

    @cached_property
    def heat_rate(self) -> float:
        """The net heat gained during the change, W: positive in melting, negative in freezing."""
        return self.body.net_heat(self.T_melt)

    @cached_property
    def t_start(self) -> float:
        """The time at which the body reaches its melting point, s."""
        return self.body.time_to(self.T_melt, T_i=self.T_i)

    @property
    def duration(self) -> float:
        """The time spent at the melting point, s."""
        return self.latent_heat / abs(self.heat_rate)

    @property
    def t_end(self) -> float:
        """The time at which the change is complete, s."""
        return self.t_start + self.duration

    def time_to(self, T_f: float) -> float:
        """Return the time at which the body first reaches `T_f`, before or after the change."""
        check_temperature(T_f=T_f)
        if on_the_way(T_f, self.T_melt, math.copysign(math.inf, self.heat_rate)):
            T_end = self.body.heads_for(self.T_i)
            if T_end and not on_the_way(T_f, self.T_i, T_end):
                raise never_reached("T_f", self.T_i, T_end)
            return self.t_end + self._after.time_to(T_f, T_i=self.T_melt)
        return self.body.time_to(T_f, T_i=self.T_i)

    def state(self, t: float) -> PhaseState:
        """Return the temperature, and the fraction melted or frozen, at time `t`."""
        return self.history((t,))[0]

    def history(self, times: Iterable[float]) -> list[PhaseState]:
        """Return the state at each of `times`, more quickly than one at a time."""
        times = list(times)
        for t in times:
            checks.non_negative(t=t)
        start, end = self.t_start, self.t_end
        before = iter(self.body.history((t for t in times if t < start), T_i=self.T_i))
        after = iter(self._after.history((t - end for t in times if t >= end), T_i=self.T_melt))

        def state(t: float) -> PhaseState:
            if t < start:
                return PhaseState(next(before), 0.0)
            if t < end:
                return PhaseState(self.T_melt, (t - start) / (end - start))
            return PhaseState(next(after), 1.0)

        return [state(t) for t in times]

    @cached_property
    def _after(self) -> Body:
        return replace(self.body, capacity=self.capacity_after or self.body.capacity)
