"""The schemes, the steps that reach a time, and which of them are kept."""

import math
from typing import Literal, NamedTuple

from heatcore._checks import one_of
from heatcore._errors import InputError
from heatcore.conduction.finite_difference._limits import TINY, Limits, within

Scheme = Literal["explicit", "implicit", "crank-nicolson"]

_IMPLICITNESS = {"explicit": 0.0, "implicit": 1.0, "crank-nicolson": 0.5}


def implicitness(scheme: str) -> float:
    """The share of a step's heat flow that is taken at the new temperatures."""
    one_of(tuple(_IMPLICITNESS), scheme=scheme)
    return _IMPLICITNESS[scheme]


class Schedule(NamedTuple):
    """Steps of length dt, but for the last, which ends at t."""

    dt: float
    last_dt: float
    steps: int
    t: float

    def time(self, step: int) -> float:
        """The time after a step, s."""
        return self.t if step == self.steps else step * self.dt

    def cut_at(self, step: int) -> "Schedule":
        """This schedule, ending early."""
        return self if step == self.steps else Schedule(self.dt, self.dt, step, step * self.dt)

    def spread(self, most: int) -> set[int]:
        """At most so many steps, at an even stride from 0, with the last among them."""
        return {*range(0, self.steps, max(1, math.ceil(self.steps / (most - 1)))), self.steps}


def schedule(dt: float, t: float, nodes: int, limits: Limits) -> Schedule:
    """The steps that reach t, unless they are more work than the limits allow."""
    within("dt", dt)
    within("t", t, TINY if t > 0 else 0)
    if nodes > limits.nodes:
        raise InputError("nodes", f"the grid has {nodes:,} nodes; the limit is {limits.nodes:,}")
    # 0.3 / 0.1 and 2.1 / 0.3 miss a whole number only by round-off.
    whole = math.isclose(t / dt, round(t / dt), rel_tol=1e-12)
    steps = round(t / dt) if whole else math.ceil(t / dt)
    most = min(limits.steps, limits.node_steps // nodes)
    if steps > most:
        raise InputError(
            "dt",
            f"needs {steps:,} steps, and the limit on {nodes:,} nodes is {most:,}; "
            "use fewer nodes, a shorter time, or a longer step with an implicit scheme",
        )
    return Schedule(dt, dt if whole else t - (steps - 1) * dt, steps, t)
