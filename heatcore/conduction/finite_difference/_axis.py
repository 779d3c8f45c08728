"""One direction of a grid: the geometry of its cells."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from heatcore._checks import finite
from heatcore._errors import InputError
from heatcore.conduction.finite_difference._face import Face

_AREA_AT_UNIT_RADIUS = (1.0, 2 * math.pi, 4 * math.pi)


class Cell(NamedTuple):
    """The cell round a node. Each factor is an area times the spacing over the cell's volume."""

    volume: float
    before: float  # towards the node before; 0 at the first node
    after: float  # towards the node after; 0 at the last node
    surface: float  # towards the outside; 0 at inner nodes


@dataclass(frozen=True)
class Axis:
    """Evenly spaced nodes, with one on each end.

    Attributes:
        start: Position of the first node, m.
        end: Position of the last node, m.
        nodes: How many nodes there are.
        names: What the faces at the two ends are called.
        faces: The conditions on them.
        power: Area grows as this power of position: 0 (plane), 1 (cylinder) or 2 (sphere).
    """

    start: float
    end: float
    nodes: int
    names: tuple[str, str]
    faces: tuple[Face, Face]
    power: int = 0

    @property
    def spacing(self) -> float:
        """The distance between nodes, m."""
        return (self.end - self.start) / (self.nodes - 1)

    @property
    def positions(self) -> list[float]:
        """Where the nodes are, m."""
        spacing = self.spacing
        return [*(self.start + i * spacing for i in range(self.nodes - 1)), self.end]

    @property
    def free(self) -> range:
        """The nodes whose temperature is not fixed."""
        first, last = (face.kind == "fixed" for face in self.faces)
        return range(int(first), self.nodes - last)

    def face_at(self, i: int) -> tuple[str, Face] | None:
        """The name and condition of the face that node i lies on, if any."""
        if 0 < i < self.nodes - 1:
            return None
        return self.names[i > 0], self.faces[i > 0]

    def cell(self, i: int) -> Cell:
        """The cell round node i, which reaches half-way to its neighbours."""
        first, last, power, spacing = i == 0, i == self.nodes - 1, self.power, self.spacing
        # In units of the spacing, so that a plane's factors are exactly 1 and 2.
        node = self.start / spacing + i
        inner, outer = node - (0 if first else 0.5), node + (0 if last else 0.5)
        mean_area = (1.0, (inner + outer) / 2, (inner**2 + inner * outer + outer**2) / 3)[power]
        volume = mean_area * (0.5 if first or last else 1.0)
        return Cell(
            volume=volume * _AREA_AT_UNIT_RADIUS[power] * spacing ** (power + 1),
            before=0.0 if first else inner**power / volume,
            after=0.0 if last else outer**power / volume,
            surface=node**power / volume if first or last else 0.0,
        )

    def weights(self, name: str, position: float) -> list[tuple[int, float]]:
        """The nodes round a position, with their weights in linear interpolation."""
        finite(**{name: position})
        place = (position - self.start) / self.spacing
        if not -1e-9 <= place / (self.nodes - 1) <= 1 + 1e-9:
            cause = f"must lie in the body, from {self.start:g} to {self.end:g} m"
            raise InputError(name, f"{cause}, not at {position:g} m")
        place = min(max(place, 0), self.nodes - 1)
        if abs(place - round(place)) < 1e-9:
            return [(round(place), 1.0)]
        i = int(place)
        return [(i, i + 1 - place), (i + 1, place - i)]
