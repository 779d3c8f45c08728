"""The arithmetic of a march on plain lists, which is what a browser runs."""

import math
from collections.abc import Callable, Sequence
from operator import mul

from heatcore.conduction.finite_difference._stepper import Stepper
from heatcore.conduction.finite_difference._system import Rows, System
from heatcore.numerics.tridiagonal import eigenvectors

# math.sumprod, several times faster, came with Python 3.12.
_dot: Callable[[Sequence[float], Sequence[float]], float] = getattr(
    math, "sumprod", lambda a, b: sum(map(mul, a, b))
)


class ListStepper(Stepper[Rows]):
    """Steps all nodes in one comprehension. Weights of zero keep the ends of rows apart."""

    def __init__(self, system: System, implicitness: float) -> None:
        super().__init__(system, implicitness)
        self.modes = system.across.modes(eigenvectors) if implicitness else None
        self.u, self.source = system.start(), system.source()
        if self.modes:
            self.u = self._mixed(self.modes.from_nodes, self.u)
            self.source = self._mixed(self.modes.from_nodes, self.source)
        self.integral = [0.0] * len(self.u)

    def prepare(self, dt: float) -> None:
        self.dt = dt
        if self.modes:
            dt *= self.implicitness
            self.factors = self.system.implicit(dt, self.modes.decay)
        else:
            self.weights = self.system.explicit(dt)
        self.gain = [dt * rate for rate in self.source]

    def step(self) -> None:
        flowing = u = self.u
        if self.modes:
            flowing = self.factors.solve([T + gain for T, gain in zip(u, self.gain, strict=True)])
            if self.implicitness == 1:
                self.u = flowing
            else:
                reach = 1 / self.implicitness
                self.u = [T + reach * (y - T) for T, y in zip(u, flowing, strict=True)]
        else:
            self.u = self._explicit_step()
        dt = self.dt
        self.integral = [total + dt * y for total, y in zip(self.integral, flowing, strict=True)]

    def _explicit_step(self) -> list[float]:
        u, width = self.u, self.system.width
        in_row = (u, [0.0, *u], [*u[1:], 0.0], self.gain)
        if width == len(u):
            return [
                p * P + w * W + e * E + gain
                for p, w, e, P, W, E, gain in zip(*self.weights[:3], *in_row, strict=False)
            ]
        blank = [0.0] * width
        return [
            p * P + w * W + e * E + s * S + n * N + gain
            for p, w, e, s, n, P, W, E, gain, S, N in zip(
                *self.weights, *in_row, blank + u, u[width:] + blank, strict=False
            )
        ]

    def rise(self, row: int, column: int) -> float:
        width = self.system.width
        if self.modes:
            return _dot(self.modes.to_nodes[row], self.u[column::width])
        return self.u[row * width + column]

    def peak(self) -> float:
        return max(map(abs, self.u))

    def field(self) -> Rows:
        return self._temperatures(self.u)

    def time_mean(self, t: float) -> Rows:
        return self._temperatures([total / t for total in self.integral])

    def extremes(self, field: Rows) -> tuple[float, float]:
        return min(map(min, field)), max(map(max, field))

    def _mixed(self, matrix: Rows, values: list[float]) -> list[float]:
        """The matrix times the values, taken as rows."""
        width = self.system.width
        if width == len(values):
            return [matrix[0][0] * value for value in values]
        columns = [values[column::width] for column in range(width)]
        return [_dot(weights, column) for weights in matrix for column in columns]

    def _temperatures(self, u: list[float]) -> Rows:
        system, grid = self.system, self.system.model.grid
        if self.modes:
            u = self._mixed(self.modes.to_nodes, u)
        width, x, reference = system.width, system.x.free, system.reference
        T = [reference + rise for rise in u]
        field = [[0.0] * grid.x.nodes for _ in range(grid.rows)]
        for n, j in enumerate(system.y.free):
            row = T[n::width] if system.transposed else T[n * width : (n + 1) * width]
            field[j][x.start : x.stop] = row
        return self.with_fixed_nodes(field)
