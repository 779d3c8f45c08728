"""The course of a lumped body's temperature without radiation, in closed form."""

import math
from collections.abc import Sequence


class LinearCourse:
    """The solution of capacity dT/dt = source − U (T − T_inf), all per unit area."""

    def __init__(self, capacity: float, source: float, U: float, T_inf: float) -> None:
        self._capacity, self._source, self._U, self._T_inf = capacity, source, U, T_inf

    def limit(self, T_i: float) -> float:
        """Return the temperature headed for, which may be infinite or below 0 K."""
        if self._U:
            return self._T_inf + self._source / self._U
        return math.copysign(math.inf, self._source) if self._source else T_i

    def time(self, T_i: float, T_f: float) -> float:
        """Return the time to reach a `T_f` that lies on the way."""
        limit = self.limit(T_i)
        if math.isinf(limit):
            return self._capacity * (T_f - T_i) / self._source
        return self._capacity / self._U * math.log1p((T_i - T_f) / (T_f - limit))

    def temperatures(self, T_i: float, times: Sequence[float]) -> list[float]:
        """Return the temperature at each time."""
        limit = self.limit(T_i)
        if math.isinf(limit):
            return [T_i + self._source * t / self._capacity for t in times]
        return [approach(T_i, limit, self._U * t / self._capacity) for t in times]


def approach(start: float, limit: float, decay: float) -> float:
    """Return limit + (start − limit) exp(−decay), measured from the nearer end."""
    if decay < 0.7:
        return start + (start - limit) * math.expm1(-decay)
    return limit + (start - limit) * math.exp(-decay)
