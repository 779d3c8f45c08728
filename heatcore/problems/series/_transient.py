"""The exact solution in a problem's own temperatures and seconds, for its plots and slips."""

from collections.abc import Callable
from typing import NamedTuple

from heatcore.conduction import series
from heatcore.sheet import Axis, Expr

TIME = Axis("Time", "time")
TEMPERATURE = Axis("Temperature", "temperature")


class Transient(NamedTuple):
    """A body on its way from `start` to `end`; `scale` is the time at which Fo = 1."""

    shape: str
    Bi: float
    scale: Expr
    start: Expr
    end: Expr

    def temperature(self, theta: float) -> float:
        return self.end.value + (self.start.value - self.end.value) * theta

    def at(self, position: float, time: float) -> float:
        Fo = time / self.scale.value
        return self.temperature(series.theta(self.shape, self.Bi, Fo, position))

    def history(self, position: float) -> Callable[[float], float]:
        return lambda time: self.at(position, time)

    def time_to(self, theta: float, position: float = 0) -> float:
        return series.fourier_at(self.shape, self.Bi, theta, position) * self.scale.value
