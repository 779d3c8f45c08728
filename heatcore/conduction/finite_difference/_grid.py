"""The four shapes of grid."""

from dataclasses import dataclass
from typing import Self

from heatcore._errors import InputError
from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._face import INSULATED, Face
from heatcore.conduction.finite_difference._limits import ARRAY_LIMITS, count, within


@dataclass(frozen=True)
class Grid:
    """A body's nodes and faces. Node (i, j) is the i-th along x (or r) and the j-th along y.

    Make one with `wall`, `cylinder`, `sphere` or `rectangle`. Lengths are in m, and the counts of
    nodes include those on the surfaces.

    Attributes:
        x: The nodes along x, or along the radius.
        y: The nodes along y; None in one dimension, where j is always 0.

    Examples:
        >>> Grid.wall(0.1, 5, right=Face.fixed(300)).x.spacing
        0.025
    """

    x: Axis
    y: Axis | None = None

    @classmethod
    def wall(cls, L: float, nodes: int, *, left: Face = INSULATED, right: Face = INSULATED) -> Self:
        """A plane wall from x = 0 (left) to x = L (right)."""
        within("L", L)
        return cls(_checked("nodes", Axis(0.0, L, nodes, ("left", "right"), (left, right))))

    @classmethod
    def cylinder(
        cls, r_o: float, nodes: int, *, outer: Face, r_i: float = 0.0, inner: Face = INSULATED
    ) -> Self:
        """A long cylinder, solid unless `r_i` is above 0."""
        return cls(_radius(r_i, r_o, nodes, inner, outer, power=1))

    @classmethod
    def sphere(
        cls, r_o: float, nodes: int, *, outer: Face, r_i: float = 0.0, inner: Face = INSULATED
    ) -> Self:
        """A sphere, solid unless `r_i` is above 0."""
        return cls(_radius(r_i, r_o, nodes, inner, outer, power=2))

    @classmethod
    def rectangle(
        cls,
        width: float,
        height: float,
        nx: int,
        ny: int,
        *,
        left: Face = INSULATED,
        right: Face = INSULATED,
        bottom: Face = INSULATED,
        top: Face = INSULATED,
    ) -> Self:
        """The section of a long bar, with x = y = 0 at its bottom left corner."""
        within("width", width)
        within("height", height)
        return cls(
            _checked("nx", Axis(0.0, width, nx, ("left", "right"), (left, right))),
            _checked("ny", Axis(0.0, height, ny, ("bottom", "top"), (bottom, top))),
        )

    @property
    def axes(self) -> tuple[Axis, ...]:
        """The one or two directions in which heat flows."""
        return (self.x, self.y) if self.y else (self.x,)

    @property
    def rows(self) -> int:
        """The number of nodes along y; 1 in one dimension."""
        return self.y.nodes if self.y else 1

    @property
    def nodes(self) -> int:
        """The number of nodes in all."""
        return self.x.nodes * self.rows

    def fixed_temperature(self, i: int, j: int = 0) -> float | None:
        """The temperature at which a node is held, if any; the mean where two fixed faces meet."""
        faces = (axis.face_at(index) for axis, index in zip(self.axes, (i, j), strict=False))
        held = [face.T_inf for _, face in filter(None, faces) if face.kind == "fixed"]
        return sum(held) / len(held) if held else None

    def weights(self, x: float, y: float = 0.0) -> list[tuple[int, int, float]]:
        """The (i, j, weight) of the nodes that interpolate linearly to a point."""
        rows = self.y.weights("y", y) if self.y else [(0, 1.0)]
        return [(i, j, a * b) for i, a in self.x.weights("x", x) for j, b in rows]


def node_count(length: float, spacing: float, name: str = "dx") -> int:
    """The nodes that span a length at a spacing (both in m): length / spacing + 1.

    Raises:
        InputError: Under `name`, if the spacing does not divide the length. The message gives the
            nearest spacing that does.

    Examples:
        >>> node_count(0.3, 0.1)
        4
    """
    within("length", length)
    within(name, spacing)
    intervals = max(1, round(length / spacing))
    # Loose enough to accept the six figures that the message suggests.
    if abs(length / spacing - intervals) > 1e-5 * intervals:
        cause = f"must divide {length:g} m into whole cells, as {length / intervals:g} m does"
        raise InputError(name, f"{cause} and {spacing:g} m does not")
    return intervals + 1


def _radius(r_i: float, r_o: float, nodes: int, inner: Face, outer: Face, power: int) -> Axis:
    within("r_o", r_o)
    within("r_i", r_i, 0)
    if r_i >= r_o:
        raise InputError("r_i", f"must be below the outer radius, {r_o:g} m, not {r_i:g} m")
    if r_i == 0 and inner != INSULATED:
        raise InputError("inner", "needs an inner radius above 0: a solid body has no inner face")
    names = ("inner" if r_i else "centre", "outer")
    return _checked("nodes", Axis(r_i, r_o, nodes, names, (inner, outer), power))


def _checked(name: str, axis: Axis) -> Axis:
    count(name, axis.nodes, 2, ARRAY_LIMITS.nodes)
    for side, face in zip(axis.names, axis.faces, strict=True):
        if not isinstance(face, Face):
            raise InputError(side, f"must be a Face, such as Face.fixed(300), not {face!r}")
    if not axis.free:
        raise InputError(name, "must be at least 3 between two fixed faces")
    return axis
