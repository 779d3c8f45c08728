"""What a march returns."""

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from heatcore.conduction.finite_difference._energy import EnergyBalance, Field
from heatcore.conduction.finite_difference._grid import Grid

FieldT = TypeVar("FieldT", bound=Field)


@dataclass(frozen=True)
class Frame(Generic[FieldT]):
    """The temperatures after one step.

    Attributes:
        step: The number of steps taken.
        t: The time, s.
        T: The temperature of node (i, j) as `T[j][i]`, K. A 1-D grid has the one row `T[0]`.
    """

    step: int
    t: float
    T: FieldT


@dataclass(frozen=True)
class Solution(Generic[FieldT]):
    """The outcome of a march.

    Attributes:
        grid: The grid; `grid.x.positions` and `grid.y.positions` locate the nodes.
        T: The last temperatures, as `T[j][i]`, K.
        T_mean: Their mean over the volume, K.
        t: The time reached, s: the time asked, unless the march diverged.
        steps: The number of steps taken.
        last_dt: The length of the last step, s, which may be shorter than the rest.
        dt_max: The stability limit of the explicit scheme on this grid, s.
        diverged: Whether an unstable march was stopped because it had blown up.
        frames: Frames spread evenly from the start to the end, with both.
        first_steps: The start and the first few steps, for a table.
        times: The times, s, at which the probes were read.
        histories: For each probe, its temperature at those times, K.
        energy: The energy balance.
        warnings: Reasons to distrust the answer, as sentences.
    """

    grid: Grid
    T: FieldT = field(repr=False)
    T_mean: float
    t: float
    steps: int
    last_dt: float
    dt_max: float
    diverged: bool
    frames: list[Frame[FieldT]] = field(repr=False)
    first_steps: list[Frame[FieldT]] = field(repr=False)
    times: list[float] = field(repr=False)
    histories: list[list[float]] = field(repr=False)
    energy: EnergyBalance
    warnings: list[str]

    def at(self, x: float, y: float = 0.0) -> float:
        """The last temperature at a point (m), K, interpolated linearly between the nodes."""
        return float(sum(weight * self.T[j][i] for i, j, weight in self.grid.weights(x, y)))
