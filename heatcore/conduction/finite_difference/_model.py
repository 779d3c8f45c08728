"""A grid with its material, and the heat balance of each cell."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._grid import Grid
from heatcore.conduction.finite_difference._limits import HUGE, within

# Beyond this the surface is within round-off of the fluid, and the heat through it is noise.
_LARGEST_MESH_BI = 1e9


@dataclass(frozen=True)
class Model:
    """A transient conduction problem with constant properties.

    Attributes:
        grid: The nodes and faces.
        k: Conductivity, W/(m K).
        alpha: Diffusivity, m²/s.
        T_i: Initial temperature, K: one number, or rows `T_i[j][i]` with one number a node, such
            as the `T` of an earlier solution.
        generation: Uniform heat generation, W/m³.

    Examples:
        >>> Model(Grid.wall(0.1, 5), k=35, alpha=1e-5, T_i=700).initial(2, 0)
        700.0
    """

    grid: Grid
    k: float
    alpha: float
    T_i: float | Sequence[Sequence[float]]
    generation: float = 0.0

    def __post_init__(self) -> None:
        within("k", self.k)
        within("alpha", self.alpha)
        within("generation", self.generation, -HUGE)
        if isinstance(self.T_i, Iterable):
            object.__setattr__(self, "T_i", _checked_rows(self.T_i, self.grid))
        else:
            within("T_i", self.T_i, 0)
            object.__setattr__(self, "T_i", float(self.T_i))
        for axis in self.grid.axes:
            for face in axis.faces:
                if face.kind != "fixed" and face.h * axis.spacing / self.k > _LARGEST_MESH_BI:
                    raise InputError("h", "is so large that the face is fixed: give h as infinite")

    def initial(self, i: int, j: int = 0) -> float:
        """A node's temperature before any fixed face is applied, K."""
        return self.T_i if isinstance(self.T_i, (float, int)) else self.T_i[j][i]


def _checked_rows(rows: Sequence[Sequence[float]], grid: Grid) -> tuple[tuple[float, ...], ...]:
    cause = f"must be a number, or {grid.rows} row(s) of {grid.x.nodes} numbers"
    try:
        copy = tuple(tuple(map(float, row)) for row in rows)
    except (TypeError, ValueError):
        raise InputError("T_i", cause) from None
    if len(copy) != grid.rows or any(len(row) != grid.x.nodes for row in copy):
        raise InputError("T_i", cause)
    for row in copy:
        for T in row:
            within("T_i", T, 0)
    return copy


class Rates(NamedTuple):
    """What one direction adds to a node's dT/dt.

    That is `before (T_before - T) + after (T_after - T) + fluid (T_inf - T) + flux`; the first
    three are in 1/s and the last in K/s. The march and the node equations are both made of these.
    """

    before: float
    after: float
    fluid: float
    flux: float

    @property
    def total(self) -> float:
        """The rate at which the node's own temperature drains it, 1/s."""
        return self.before + self.after + self.fluid


def rates(model: Model, axis: Axis, i: int) -> Rates:
    """The rates of node i along an axis; a fixed face adds nothing to them."""
    cell, spacing = axis.cell(i), axis.spacing
    diffusion = model.alpha / spacing**2
    h = flux = 0.0
    if (named := axis.face_at(i)) and named[1].kind != "fixed":
        h, flux = named[1].h, named[1].flux
    surface = cell.surface * diffusion * spacing / model.k
    return Rates(cell.before * diffusion, cell.after * diffusion, surface * h, surface * flux)


def heating_rate(model: Model) -> float:
    """What generation adds to every node's dT/dt, K/s."""
    return model.generation * model.alpha / model.k
