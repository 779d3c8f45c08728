"""The free nodes as a linear system, du/dt = b - A u, with u the rise above a reference.

A is the sum of one tridiagonal matrix for each direction. Taking the eigenvectors of the shorter
direction as a basis therefore turns a 2-D implicit step into one tridiagonal solve, exactly.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._model import Model, heating_rate, rates
from heatcore.numerics.tridiagonal import Factors

Rows = list[list[float]]


class Modes(NamedTuple):
    """The patterns across a grid that decay without changing shape."""

    decay: list[float]  # of each mode, 1/s
    from_nodes: Rows  # [mode][node]
    to_nodes: Rows  # [node][mode]


@dataclass(frozen=True)
class Line:
    """The free nodes of one direction: du/dt = before Δu + after Δu - sink u + source."""

    free: range
    volumes: list[float]
    before: list[float]
    after: list[float]
    sink: list[float]
    source: list[float]

    def symmetric(self) -> tuple[list[float], list[float]]:
        """The diagonal and off-diagonal of the matrix, once scaled by the roots of the volumes."""
        diagonal = [sum(row) for row in zip(self.before, self.after, self.sink, strict=True)]
        return diagonal, [
            -math.sqrt(a * b) for a, b in zip(self.after, self.before[1:], strict=False)
        ]

    def modes(self, eigenvectors: Callable[[list[float], list[float]], Rows]) -> Modes:
        """The modes, given a way to find a symmetric tridiagonal matrix's eigenvectors."""
        roots = [math.sqrt(volume) for volume in self.volumes]
        vectors = eigenvectors(*self.symmetric())
        shapes = [[q / root for q, root in zip(v, roots, strict=True)] for v in vectors]
        return Modes(
            decay=[self._decay(shape) for shape in shapes],
            from_nodes=[[q * root for q, root in zip(v, roots, strict=True)] for v in vectors],
            to_nodes=[list(column) for column in zip(*shapes, strict=True)],
        )

    def _decay(self, shape: list[float]) -> float:
        # A sum of squares keeps the slowest mode accurate, where an eigenvalue routine would give
        # round-off of either sign for an insulated direction.
        links = zip(self.volumes, self.after, pairwise(shape), strict=False)
        sinks = zip(self.volumes, self.sink, shape, strict=True)
        conducted = sum(volume * rate * (a - b) ** 2 for volume, rate, (a, b) in links)
        return conducted + sum(volume * rate * u * u for volume, rate, u in sinks)


def line(model: Model, axis: Axis | None, reference: float) -> Line:
    """The line of an axis; without one, the single row of a 1-D grid."""
    if axis is None:
        return Line(range(1), [1.0], [0.0], [0.0], [0.0], [0.0])
    free = axis.free
    before, after, sink, source = map(
        list, zip(*(rates(model, axis, i) for i in free), strict=True)
    )
    for end, outward in ((0, before), (-1, after)):
        # A fixed neighbour acts on the last free node just as a fluid does.
        rate = outward[end] if axis.faces[end].kind == "fixed" else 0.0
        fluid = rates(model, axis, end % axis.nodes).fluid
        sink[end] += rate
        source[end] += (rate + fluid) * (axis.faces[end].T_inf - reference)
        outward[end] = 0.0
    return Line(free, [axis.cell(i).volume for i in free], before, after, sink, source)


class System:
    """The free nodes in one flat list: rows that run `along` the longer direction."""

    def __init__(self, model: Model) -> None:
        grid = model.grid
        self.model = model
        self.reference = model.initial(0, 0)
        self.x, self.y = line(model, grid.x, self.reference), line(model, grid.y, self.reference)
        self.transposed = len(self.y.free) > len(self.x.free)
        self.along, self.across = (self.y, self.x) if self.transposed else (self.x, self.y)
        self.width = len(self.along.free)
        edges = {(i, j) for i in (0, grid.x.nodes - 1) for j in range(grid.rows)}
        if grid.y:
            edges |= {(i, j) for i in range(grid.x.nodes) for j in (0, grid.rows - 1)}
        self.fixed = {node: T for node in edges if (T := grid.fixed_temperature(*node)) is not None}

    def place(self, i: int, j: int) -> tuple[int, int]:
        """The row and column of a free node."""
        i, j = i - self.x.free.start, j - self.y.free.start
        return (i, j) if self.transposed else (j, i)

    def start(self) -> list[float]:
        """u at time zero."""
        initial, x, y = self.model.initial, self.x.free, self.y.free
        if self.transposed:
            return [initial(i, j) - self.reference for i in x for j in y]
        return [initial(i, j) - self.reference for j in y for i in x]

    def source(self) -> list[float]:
        """b, in K/s."""
        heating = heating_rate(self.model)
        return [a + b + heating for a in self.across.source for b in self.along.source]

    def explicit(self, dt: float) -> tuple[list[float], ...]:
        """Each node's weights on itself, on the two beside it in its row, and on the two rows."""
        along, across = self.along, self.across
        in_row, between_rows = along.symmetric()[0], across.symmetric()[0]
        return (
            [1 - dt * (a + b) for a in between_rows for b in in_row],
            [dt * rate for rate in along.before] * len(across.free),
            [dt * rate for rate in along.after] * len(across.free),
            [weight for rate in across.before for weight in [dt * rate] * self.width],
            [weight for rate in across.after for weight in [dt * rate] * self.width],
        )

    def implicit(self, dt: float, decay: Sequence[float]) -> Factors:
        """The factors of I + dt A, with one mode in each row."""
        return Factors(
            left=[dt * rate for rate in self.along.before] * len(decay),
            right=[dt * rate for rate in self.along.after] * len(decay),
            excess=[1 + dt * (mode + sink) for mode in decay for sink in self.along.sink],
        )
