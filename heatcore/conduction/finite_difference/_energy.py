"""Where the heat came from and where it went."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._model import Model

# Temperatures as field[j][i]: lists of floats, or a NumPy array.
Field = Any


@dataclass(frozen=True)
class EnergyBalance:
    """The energy account of a march, in J: per m² of a wall, per m of a cylinder or bar.

    Attributes:
        stored: The rise in internal energy, from the first and last temperatures.
        generated: The heat generated.
        faces: The heat that came in through each face, by name, summed over the steps.
        capacity: The heat that warms the whole body by one kelvin.
    """

    stored: float
    generated: float
    faces: dict[str, float]
    capacity: float

    @property
    def supplied(self) -> float:
        """The heat generated and let in, which should equal `stored`."""
        return self.generated + sum(self.faces.values())

    @property
    def imbalance(self) -> float:
        """The gap between `stored` and `supplied`, over the largest entry, `capacity` included."""
        entries = (self.stored, self.generated, self.capacity, *self.faces.values())
        return abs(self.stored - self.supplied) / max(map(abs, entries))


class Account:
    """Works out the balance from the cells' geometry, apart from the march's own coefficients."""

    def __init__(self, model: Model, final: Field, time_mean: Field, t: float) -> None:
        self.model, self.final, self.time_mean, self.t = model, final, time_mean, t
        self.grid = grid = model.grid
        self.widths = [grid.x.cell(i).volume for i in range(grid.x.nodes)]
        self.heights = [grid.y.cell(j).volume for j in range(grid.rows)] if grid.y else [1.0]
        self.volume = sum(self.widths) * sum(self.heights)

    def mean(self, field: Field, less_initial: bool = False) -> float:
        """The volume mean of a field, or of its rise above the initial temperatures."""
        initial, total = self.model.initial, 0.0
        for j, height in enumerate(self.heights):
            row = list(map(float, field[j]))
            if less_initial:
                row = [T - initial(i, j) for i, T in enumerate(row)]
            total += height * sum(T * width for T, width in zip(row, self.widths, strict=True))
        return total / self.volume

    def balance(self) -> EnergyBalance:
        """The whole account."""
        model = self.model
        faces = {
            axis.names[end]: float(sum(self._heat_in(axis, end)))
            for axis in self.grid.axes
            for end in (0, -1)
            if axis.names[end] != "centre"
        }
        capacity = model.k / model.alpha * self.volume
        return EnergyBalance(
            stored=capacity * self.mean(self.final, less_initial=True),
            generated=model.generation * self.volume * self.t,
            faces=faces,
            capacity=capacity,
        )

    def _heat_in(self, axis: Axis, end: int) -> Iterator[float]:
        """The heat that enters through one face at each of its nodes."""
        index, along_x = end % axis.nodes, axis is self.grid.x
        for other in range(len(self.heights if along_x else self.widths)):
            i, j = (index, other) if along_x else (other, index)
            volume = self.widths[i] * self.heights[j]
            if axis.faces[end].kind == "fixed":
                yield volume * self._to_hold(i, j)
            else:
                yield volume * self._through_surface(axis, index, self.time_mean[j][i])

    def _through_surface(self, axis: Axis, index: int, T: float) -> float:
        """Per volume of an end cell, what a face that is not fixed lets in."""
        face = axis.faces[index > 0]
        flux = face.h * (face.T_inf - T) + face.flux
        return flux * self.t * axis.cell(index).surface / axis.spacing

    def _to_hold(self, i: int, j: int) -> float:
        """Per volume of a fixed cell, what each of its fixed faces must supply to hold it."""
        model, mean, T = self.model, self.time_mean, self.time_mean[j][i]
        heat = model.k / model.alpha * (T - model.initial(i, j)) - model.generation * self.t
        fixed_faces = 0
        for axis, index, (di, dj) in zip(self.grid.axes, (i, j), ((1, 0), (0, 1)), strict=False):
            cell = axis.cell(index)
            for factor, sign in ((cell.before, -1), (cell.after, 1)):
                m, n = i + sign * di, j + sign * dj
                if factor and self.grid.fixed_temperature(m, n) is None:
                    heat += model.k * factor * (T - mean[n][m]) * self.t / axis.spacing**2
            if named := axis.face_at(index):
                if named[1].kind == "fixed":
                    fixed_faces += 1
                else:
                    heat -= self._through_surface(axis, index, T)
        return float(heat / fixed_faces)
