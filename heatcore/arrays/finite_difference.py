"""Finite differences on large grids, through NumPy and SciPy."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eigh_tridiagonal, lapack

from heatcore.conduction.finite_difference._limits import ARRAY_LIMITS, Limits
from heatcore.conduction.finite_difference._model import Model
from heatcore.conduction.finite_difference._run import Probe, run
from heatcore.conduction.finite_difference._schedule import Scheme
from heatcore.conduction.finite_difference._solution import Solution
from heatcore.conduction.finite_difference._stepper import Stepper
from heatcore.conduction.finite_difference._system import Rows, System
from heatcore.numerics.tridiagonal import Factors

__all__ = ["LIMITS", "march"]

_Array = NDArray[np.float64]


def _eigenvectors(diagonal: list[float], beside: list[float]) -> Rows:
    vectors: Rows = eigh_tridiagonal(diagonal, beside, lapack_driver="stev")[1].T.tolist()
    return vectors


def _solver(factors: Factors) -> Callable[[_Array], _Array]:
    """LAPACK's substitution, on factors that are accurate however long the step."""
    size = len(factors.pivots)
    if size < 3:  # SciPy's wrapper cannot take the empty second superdiagonal.
        return lambda values: np.array(factors.solve(values.tolist()))
    lower, upper = -np.array(factors.multipliers[1:]), -np.array(factors.right[:-1])
    pivots, no_fill = np.array(factors.pivots), np.zeros(size - 2)
    no_swaps = np.arange(1, size + 1, dtype=np.int32)
    return lambda values: lapack.dgttrs(lower, pivots, upper, no_fill, no_swaps, values)[0]


class _ArrayStepper(Stepper[_Array]):
    def __init__(self, system: System, implicitness: float) -> None:
        super().__init__(system, implicitness)
        self.u, self.source = self._rows(system.start()), self._rows(system.source())
        if implicitness:
            modes = system.across.modes(_eigenvectors)
            self.decay, self.to_nodes = modes.decay, np.array(modes.to_nodes)
            from_nodes = np.array(modes.from_nodes)
            self.u, self.source = from_nodes @ self.u, from_nodes @ self.source
        self.integral = np.zeros_like(self.u)

    def prepare(self, dt: float) -> None:
        self.dt = dt
        if self.implicitness:
            dt *= self.implicitness
            self.solve = _solver(self.system.implicit(dt, self.decay))
        else:
            self.weights = [self._rows(weights) for weights in self.system.explicit(dt)]
        self.gain = dt * self.source

    def step(self) -> None:
        flowing = u = self.u
        if self.implicitness:
            flowing = self.solve((u + self.gain).ravel()).reshape(u.shape)
            self.u = flowing if self.implicitness == 1 else u + (flowing - u) / self.implicitness
        else:
            own, west, east, south, north = self.weights
            self.u = new = own * u + self.gain
            new[:, 1:] += west[:, 1:] * u[:, :-1]
            new[:, :-1] += east[:, :-1] * u[:, 1:]
            if len(u) > 1:
                new[1:] += south[1:] * u[:-1]
                new[:-1] += north[:-1] * u[1:]
        self.integral += self.dt * flowing

    def rise(self, row: int, column: int) -> float:
        if self.implicitness:
            return float(self.to_nodes[row] @ self.u[:, column])
        return float(self.u[row, column])

    def peak(self) -> float:
        return float(np.abs(self.u).max())

    def field(self) -> _Array:
        return self._temperatures(self.u)

    def time_mean(self, t: float) -> _Array:
        return self._temperatures(self.integral / t)

    def extremes(self, field: _Array) -> tuple[float, float]:
        return float(field.min()), float(field.max())

    def _rows(self, values: list[float]) -> _Array:
        return np.array(values).reshape(-1, self.system.width)

    def _temperatures(self, u: _Array) -> _Array:
        system, grid = self.system, self.system.model.grid
        free = system.reference + (self.to_nodes @ u if self.implicitness else u)
        x, y = system.x.free, system.y.free
        field = np.empty((grid.rows, grid.x.nodes))
        field[y.start : y.stop, x.start : x.stop] = free.T if system.transposed else free
        return self.with_fixed_nodes(field)


LIMITS: Limits = ARRAY_LIMITS
"""The most `nodes`, `steps` and `node_steps` (nodes times steps) that `march` accepts."""


def march(
    model: Model,
    dt: float,
    t: float,
    scheme: Scheme = "explicit",
    *,
    allow_unstable: bool = False,
    frames: int = 41,
    first_steps: int = 5,
    probes: Sequence[Probe] = (),
    progress: Callable[[float], object] | None = None,
) -> Solution[_Array]:
    """March a model from time 0 to t, with each field of temperatures as an array `T[j, i]`.

    The arguments and the numbers are those of `heatcore.conduction.finite_difference.march`.

    Examples:
        >>> from heatcore.conduction.finite_difference import Face, Grid
        >>> cold, hot = Face.fixed(300), Face.fixed(400)
        >>> plate = Grid.rectangle(1, 1, 101, 101, left=cold, right=cold, bottom=cold, top=hot)
        >>> solution = march(Model(plate, k=50, alpha=1e-5, T_i=300), 1e6, 1e7, "implicit")
        >>> solution.T.shape, round(solution.at(0.5, 0.5), 6)
        ((101, 101), 325.0)
    """
    options = (allow_unstable, frames, first_steps, probes, progress)
    return run(_ArrayStepper, LIMITS, model, dt, t, scheme, *options)
