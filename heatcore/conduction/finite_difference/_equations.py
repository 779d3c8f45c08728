"""Each node's equation, as data from which a page can write it in symbols and in numbers."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._face import Face
from heatcore.conduction.finite_difference._limits import count, within
from heatcore.conduction.finite_difference._model import Model, heating_rate, rates
from heatcore.conduction.finite_difference._schedule import Scheme, implicitness
from heatcore.conduction.finite_difference._stability import kinds_of_node


class Term(NamedTuple):
    """One way in which heat reaches a node.

    Attributes:
        kind: Conduction from a "node", convection from a "fluid", a "flux" or "generation".
        side: Where it comes from: "left", "right", "bottom", "top", "inner", "outer", or "".
        factor: The number in front of the symbols, such as the 2 of 2 Bi Fo.
        symbols: The groups that it multiplies, as keys of the equation's `groups`.
        coefficient: The factor times the groups.
        node: The neighbour's (i, j), for conduction.
        value: What the coefficient multiplies, K, if not a neighbour's temperature: T_inf,
            q'' Δx / k (Δy at the bottom and top), or q̇ Δx² / k.
    """

    kind: Literal["node", "fluid", "flux", "generation"]
    side: str
    factor: float
    symbols: tuple[str, ...]
    coefficient: float
    node: tuple[int, int] | None = None
    value: float = 0.0


@dataclass(frozen=True)
class NodeEquation:
    """The equation of one node, from step p to step p + 1.

    With f the `implicitness`, and T_n the temperature of a term's `node`:

        own_new T^(p+1) = own_old T^p + Σ coefficient [f T_n^(p+1) + (1 - f) T_n^p]
                                      + Σ coefficient value

    The first sum is over the terms of kind "node", and the second over the rest.

    Attributes:
        name: Such as "interior", "centre", "right face" or "top right corner".
        node: Its (i, j).
        faces: The faces that it lies on, by name.
        terms: The ways in which heat reaches it; none if it is fixed.
        groups: The mesh numbers in the terms: "Fo" (in 2-D, "Fo_x" and "Fo_y") and, for each
            convecting face, one such as "Bi_right".
        implicitness: 0 (explicit), 1 (implicit) or 1/2 (Crank-Nicolson).
        dt_max: The node's limit on an explicit step, s; infinite if it is fixed.
        fixed: The temperature at which it is held, K, if any.
    """

    name: str
    node: tuple[int, int]
    faces: dict[str, Face]
    terms: tuple[Term, ...]
    groups: dict[str, float]
    implicitness: float
    dt_max: float
    fixed: float | None

    @property
    def exchanges(self) -> tuple[Term, ...]:
        """The terms driven by a temperature difference. Stability needs their `drain` ≤ 1."""
        return tuple(term for term in self.terms if term.kind in ("node", "fluid"))

    @property
    def drain(self) -> float:
        """The sum of the exchanges' coefficients, which is dt / dt_max."""
        return sum(term.coefficient for term in self.exchanges)

    @property
    def own_old(self) -> float:
        """The coefficient of the node's own old temperature."""
        return 1 - (1 - self.implicitness) * self.drain

    @property
    def own_new(self) -> float:
        """The coefficient of the node's own new temperature."""
        return 1 + self.implicitness * self.drain


def node_equation(
    model: Model, dt: float, node: tuple[int, int], scheme: Scheme = "explicit"
) -> NodeEquation:
    """The energy balance on the cell round node (i, j), over a step of dt seconds.

    Examples:
        >>> from heatcore.conduction.finite_difference import Grid
        >>> ball = Model(Grid.sphere(0.04, 5, outer=Face.fixed(300)), k=35, alpha=1e-5, T_i=700)
        >>> [(term.factor, term.symbols) for term in node_equation(ball, 1, (0, 0)).terms]
        [(6.0, ('Fo',))]
    """
    grid, weight = model.grid, implicitness(scheme)
    within("dt", dt)
    count("i", node[0], 0, grid.x.nodes - 1)
    count("j", node[1], 0, grid.rows - 1)
    places = list(zip(grid.axes, node, strict=False))
    faces = dict(filter(None, (axis.face_at(index) for axis, index in places)))
    name = _name(list(faces))
    if (fixed := grid.fixed_temperature(*node)) is not None:
        return NodeEquation(name, node, faces, (), {}, weight, math.inf, fixed)

    fouriers = ("Fo_x", "Fo_y") if grid.y else ("Fo",)
    groups: dict[str, float] = {}
    terms: list[Term] = []
    for (axis, index), Fo in zip(places, fouriers, strict=True):
        groups[Fo] = model.alpha * dt / axis.spacing**2
        if (named := axis.face_at(index)) and named[1].h:
            groups[f"Bi_{named[0]}"] = named[1].h * axis.spacing / model.k
        terms += _terms(model, axis, node, dt, Fo)
    if model.generation:
        Fo = fouriers[0]
        rise = heating_rate(model) * dt / groups[Fo]
        terms.append(Term("generation", "", 1.0, (Fo,), groups[Fo], value=rise))
    dt_max = 1 / sum(rates(model, axis, index).total for axis, index in places)
    return NodeEquation(name, node, faces, tuple(terms), groups, weight, dt_max, None)


def node_equations(model: Model, dt: float, scheme: Scheme = "explicit") -> list[NodeEquation]:
    """One equation for each kind of node: the interior, then each face, then each corner.

    In a cylinder or sphere the interior factors change with radius, and the node given is i = 1.

    Examples:
        >>> from heatcore.conduction.finite_difference import Grid
        >>> wall = Model(Grid.wall(0.04, 5), k=35, alpha=1e-5, T_i=700)
        >>> [(equation.name, round(equation.own_old, 9)) for equation in node_equations(wall, 2)]
        [('interior', 0.6), ('left face', 0.6), ('right face', 0.6)]
    """
    grid = model.grid
    rows = kinds_of_node(grid.y) if grid.y else [0]
    found = (node_equation(model, dt, (i, j), scheme) for j in rows for i in kinds_of_node(grid.x))
    return sorted(found, key=lambda equation: len(equation.faces))


def _name(faces: list[str]) -> str:
    if len(faces) == 2:
        return f"{faces[1]} {faces[0]} corner"
    if not faces:
        return "interior"
    return "centre" if faces == ["centre"] else f"{faces[0]} face"


def _terms(model: Model, axis: Axis, node: tuple[int, int], dt: float, Fo: str) -> list[Term]:
    """The terms that one direction gives a free node."""
    i, j = node
    if axis is model.grid.x:
        index, before, after = i, (i - 1, j), (i + 1, j)
    else:
        index, before, after = j, (i, j - 1), (i, j + 1)
    cell, rate = axis.cell(index), rates(model, axis, index)
    sides = ("inner", "outer") if axis.power else axis.names
    terms = [
        Term("node", sides[0], cell.before, (Fo,), rate.before * dt, before),
        Term("node", sides[1], cell.after, (Fo,), rate.after * dt, after),
    ]
    if named := axis.face_at(index):
        side, face = named
        if face.h:
            symbols = (f"Bi_{side}", Fo)
            terms.append(
                Term("fluid", side, cell.surface, symbols, rate.fluid * dt, value=face.T_inf)
            )
        if rise := face.flux * axis.spacing / model.k:
            terms.append(Term("flux", side, cell.surface, (Fo,), rate.flux * dt / rise, value=rise))
    return [term for term in terms if term.factor]
