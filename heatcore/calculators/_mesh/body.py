"""From the form to a grid: its faces, its nodes and the point of interest."""

from typing import NamedTuple

from heatcore._working.mesh import whole_cells
from heatcore.calculators._mesh.engine import most_nodes
from heatcore.calculators._mesh.inputs import FACES, HOLLOW, ROUND
from heatcore.conduction.finite_difference import Face, Grid
from heatcore.sheet import Expr, Givens, Quantity, Sheet


class Side(NamedTuple):
    """A face, with the givens that apply to it. `T` is its own temperature or its fluid's."""

    face: Face
    h: Quantity | None = None
    T: Quantity | None = None
    flux: Quantity | None = None


class Body(NamedTuple):
    grid: Grid
    sides: dict[str, Side]
    spacings: list[Quantity]
    point: tuple[float, float]


def read_sides(s: Sheet, g: Givens) -> dict[str, Side]:
    sides = {name: _side(s, g, name) for name in FACES if g.has(name)}
    used = [given for side in sides.values() for given in (side.h, side.T)]
    for shared in (g.h, g.T_inf):
        if shared not in used:
            s.unused(shared._key)
            if g.gave(shared._key):
                s.warn(f"${shared.symbol}$ was not used: no convecting face is without its own.")
    return sides


def _side(s: Sheet, g: Givens, name: str) -> Side:
    kind = g.choice(name)
    if kind == "temperature":
        return Side(Face.fixed(g[f"T_s_{name}"].value), T=g[f"T_s_{name}"])
    flux = g[f"flux_{name}"] if g.has(f"flux_{name}") else None
    inwards = flux.value if flux else 0.0
    if kind in ("flux", "insulated"):
        return Side(Face.heated(inwards), flux=flux)
    h, T = (g[f"{n}_{name}"] if g.has(f"{n}_{name}") else g[n] for n in ("h", "T_inf"))
    face = Face.convecting(h.value, T.value, inwards)
    if face.kind == "fixed" and inwards:
        s.warn(f"The flux on the {name} face has no effect, since an infinite $h$ holds it fixed.")
    return Side(face, h, T, flux)


def mesh_steps(s: Sheet, g: Givens, sides: dict[str, Side]) -> Body:
    shape, faces = g.choice("shape"), {name: side.face for name, side in sides.items()}
    s.heading("mesh", "The mesh")
    if shape in ROUND:
        r_i = g.D_inner.value / 2 if shape in HOLLOW else 0.0
        s.require(r_i < g.D.value / 2, "D_inner", "must be less than the outer diameter, {D}")
        label, symbol = ("Wall thickness", "L") if r_i else ("Radius", "r_o")
        depth = (g.D - g.D_inner) / 2 if r_i else g.D / 2
        spans = {"x": s.step("span", label, symbol, depth, "length")}
    else:
        spans = {"x": g.thickness} if shape == "wall" else {"x": g.width, "y": g.height}
    ends = {
        "x": ("left", "right") if "left" in faces else ("inner", "outer"),
        "y": ("bottom", "top"),
    }
    nodes, spacings = [], []
    for axis, span in spans.items():
        count, blame = _node_count(s, g, axis, span)
        held = all(name in faces and faces[name].kind == "fixed" for name in ends[axis])
        s.require(count > 2 or not held, blame, "must leave a node between the two fixed faces")
        nodes.append(count)
        total, most = nodes[0] * count if axis == "y" else count, most_nodes()
        s.require(total <= most, blame, f"makes {total:,.12g} nodes, and the limit is {most:,}")
        spacings.append(_spacing(s, "r" if shape in ROUND else axis, axis, span, count))

    if shape in ROUND:
        make = Grid.cylinder if shape.endswith("cylinder") else Grid.sphere
        grid = make(g.D.value / 2, nodes[0], r_i=r_i, **faces)
    elif shape == "wall":
        grid = Grid.wall(g.thickness.value, nodes[0], **faces)
    else:
        grid = Grid.rectangle(g.width.value, g.height.value, nodes[0], nodes[1], **faces)
    return Body(grid, sides, spacings, _point(s, g, grid))


def _node_count(s: Sheet, g: Givens, axis: str, span: Quantity) -> tuple[int, str]:
    """The nodes along an axis, and the input that decided them."""
    count, spacing = f"n{axis}", f"d{axis}"
    if not g.has(spacing) and not g.gave(count):
        spacing = "dx"  # One spacing given is meant for both directions.
    if not g.has(spacing):
        return round(g[count].value), count
    nodes = whole_cells(s, span, g[spacing], most_nodes()) + 1
    if g.gave(count):
        cause = f"contradicts the spacing, which makes {nodes:,} nodes; leave one of the two out"
        s.require(nodes == g[count].value, count, cause)
    else:
        s.unused(count)
    return nodes, spacing


def _spacing(s: Sheet, letter: str, axis: str, span: Expr, nodes: int) -> Quantity:
    why = "There is a node at each end, so there is one more node than there are gaps."
    count = Quantity(f"n_{letter}", nodes)
    count._typed = True
    formula = span / (count - 1)
    symbol, why = rf"\Delta {letter}", why if axis == "x" else ""
    return s.step(f"spacing_{axis}", f"Spacing along {letter}", symbol, formula, "length", why=why)


def _point(s: Sheet, g: Givens, grid: Grid) -> tuple[float, float]:
    """Left out, a position is the middle of the solid."""
    point = [0.0, 0.0]
    for index, axis in enumerate(grid.axes):
        name = "r" if axis.power else "xy"[index]
        if not g.has(name):
            middle = 0.0 if axis.names[0] == "centre" else (axis.start + axis.end) / 2
            point[index] = s.value(name, "", name, middle, "length").value
            continue
        s.value("least", "", "", axis.start, "length")
        s.value("most", "", "", axis.end, "length")
        inside = axis.start * (1 - 1e-9) <= g[name].value <= axis.end * (1 + 1e-9)
        s.require(inside, name, "is outside the body, which runs from {least} to {most}")
        point[index] = min(max(g[name].value, axis.start), axis.end)
    return point[0], point[1]
