"""The course of a radiating lumped body's temperature, by quadrature.

The unknown is the temperature S of the exposed surface, since the body's own follows from it
without iteration: T = S + resistance × flux(S). Time has a pole at the steady value of S. Writing
S − S_end = (S_i − S_end) exp(−decay) removes it: dt/d(decay) is smooth and tends to the final time
constant, so accuracy holds however close to the end one asks.
"""

import math
from collections.abc import Callable, Sequence

from heatcore.conduction._surroundings import Surroundings
from heatcore.conduction.lumped._linear import approach
from heatcore.constants import SIGMA
from heatcore.numerics.quadrature import gauss_mean, integrate
from heatcore.numerics.roots import brent

_NEGLIGIBLE_GAP = 1e-60  # K


class RadiatingCourse:
    """The solution of capacity dT/dt = source − flux(S), all per unit area."""

    def __init__(
        self, capacity: float, source: float, resistance: float, surroundings: Surroundings
    ) -> None:
        self._capacity, self._resistance, self._surroundings = capacity, resistance, surroundings
        # A sink can outdo all that even a surface at 0 K would gain. Then nothing is steady.
        self._deficit = max(surroundings.flux(0.0) - source, 0.0)
        self._S_end = 0.0 if self._deficit else _steady_surface(surroundings, source)
        self._T_end = self._S_end + resistance * (source + self._deficit)

    def limit(self, T_i: float) -> float:
        """Return the temperature headed for, which may be below 0 K."""
        return -math.inf if self._deficit else self._T_end

    def time(self, T_i: float, T_f: float) -> float:
        """Return the time to reach a `T_f` that lies on the way."""
        S_i, S_f = self._surface(T_i), self._surface(T_f)
        covered = (T_i - T_f) / self._stretch(S_i, S_f)
        left = (T_f - self._T_end) / self._stretch(S_f, self._S_end)
        decay = math.log1p(covered / math.copysign(max(abs(left), _NEGLIGIBLE_GAP), covered))
        return integrate(self._pace(S_i), 0.0, decay)

    def temperatures(self, T_i: float, times: Sequence[float]) -> list[float]:
        """Return the temperature at each time, working on from one time to the next."""
        S_i = self._surface(T_i)
        gap = (T_i - self._T_end) / self._stretch(S_i, self._S_end)
        if abs(gap) <= _NEGLIGIBLE_GAP:
            return [T_i] * len(times)
        pace = self._pace(S_i)
        last = math.log(abs(gap) / max(1e-17 * self._S_end, _NEGLIGIBLE_GAP))
        found = {}
        decay = elapsed = 0.0
        for t in sorted(times):
            decay, elapsed = _advance(pace, decay, t - elapsed, last), t
            S = approach(S_i, self._S_end, decay)
            if decay < 0.7:
                found[t] = T_i + gap * math.expm1(-decay) * self._stretch(S, S_i)
            else:
                found[t] = self._T_end + gap * math.exp(-decay) * self._stretch(S, self._S_end)
        return [found[t] for t in times]

    def _surface(self, T: float) -> float:
        return self._surroundings.surface_temperature(T, self._resistance)

    def _stretch(self, S: float, S_other: float) -> float:
        """Return the change in T per kelvin of S, between two values of S."""
        return 1 + self._resistance * self._surroundings.slope(S, S_other)

    def _pace(self, S_i: float) -> Callable[[float], float]:
        """Return dt/d(decay) as a function of decay."""
        capacity, resistance, deficit = self._capacity, self._resistance, self._deficit
        slope, S_end = self._surroundings.slope, self._S_end

        def pace(decay: float) -> float:
            S = approach(S_i, S_end, decay)
            conductance = slope(S, S_end) + (deficit / S if deficit else 0.0)
            return capacity * (1 + resistance * slope(S, S) if resistance else 1) / conductance

        return pace


def _steady_surface(surroundings: Surroundings, source: float) -> float:
    """Return the surface temperature at which the loss equals `source`."""
    for S in (surroundings.T_inf, surroundings.T_sur):
        if surroundings.flux(S) == source:
            return S
    by_radiation = (
        math.sqrt(math.sqrt(max(source, 0.0))) / (surroundings.emissivity * SIGMA) ** 0.25
    )
    too_hot = 2 * (max(surroundings.T_inf, surroundings.T_sur) + by_radiation)
    return brent(lambda S: surroundings.flux(S) - source, 0.0, too_hot)


def _advance(pace: Callable[[float], float], decay: float, duration: float, last: float) -> float:
    """Return the decay reached after `duration` more, or `last`: Newton's method in a bracket."""
    low, high = decay, math.inf
    while decay < last:
        step = duration / pace(decay)
        if abs(step) < 1e-8:  # What Newton's method leaves is of the order of its square.
            return decay + step
        if high - low < 1e-13:
            return decay
        # The pace can grow as exp(3 decay), so a long step would overshoot wildly.
        ahead = decay + min(step, 1.0)
        if not low < ahead < high:
            ahead = (low + high) / 2
        if abs(ahead - decay) < 0.02:
            duration -= (ahead - decay) * gauss_mean(pace, decay, ahead)
        else:
            duration -= integrate(pace, decay, ahead)
        decay = ahead
        low, high = (decay, high) if duration > 0 else (low, decay)
    return decay
