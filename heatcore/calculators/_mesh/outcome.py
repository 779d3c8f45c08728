"""What a march found: its temperatures, its energy balance and its error."""

import math

from heatcore._working.mesh import Marched, sample
from heatcore.calculators._mesh.body import Body
from heatcore.conduction.finite_difference._exact import Exact
from heatcore.sheet import Column, Quantity, Sheet

_ERROR_NODES = 41
# What a body's energy is measured in, by its number of axes and the power of its radius.
_ENERGY_KINDS = {(1, 0): "energy_per_area", (1, 2): "energy"}


def extremes(marched: Marched) -> tuple[float, float]:
    rows = [row if isinstance(row, list) else row.tolist() for row in marched.T]
    return min(map(min, rows)), max(map(max, rows))


def temperatures(s: Sheet, body: Body, marched: Marched) -> Quantity:
    """Record the results, and return the temperature at the point."""
    x, y = body.grid.x, body.grid.y
    T = s.computed(
        "T",
        "Temperature at the point",
        "T",
        marched.at(*body.point),
        "temperature",
        why=f"That is at {_where(body)}. Between nodes it is interpolated linearly.",
    )
    s.answer(T)
    if y:
        found = {
            "centre": ("Centre", marched.at(x.end / 2, y.end / 2)),
            "corner": ("Top right corner", marched.T[-1][-1]),
        }
    else:
        first, last = x.names[0], "surface" if x.power else "right"
        found = {
            name: (name.title() + " face" * (name in ("left", "right", "inner")), marched.T[0][i])
            for name, i in ((first, 0), (last, -1))
        }
    lowest, highest = extremes(marched)
    found["mean"] = ("Mean temperature", marched.T_mean)
    found |= {"min": ("Coldest node", lowest), "max": ("Hottest node", highest)}
    for name, (label, value) in found.items():
        s.result(s.value(f"T_{name}", label, rf"T_\mathrm{{{name}}}", value, "temperature"))
    return T


def _where(body: Body) -> str:
    if body.grid.y:
        return "$x$ = {x}, $y$ = {y}"
    return "$r$ = {r}" if body.grid.x.power else "$x$ = {x}"


def energy_balance(s: Sheet, marched: Marched) -> None:
    grid, energy = marched.grid, marched.energy
    kind = _ENERGY_KINDS.get((len(grid.axes), grid.x.power), "energy_per_length")
    entries = {f"In through the {name} face": heat for name, heat in energy.faces.items()}
    entries |= {"Generated": energy.generated} if energy.generated else {}
    entries |= {"Total supplied": energy.supplied, "Stored, from the temperatures": energy.stored}
    # Round-off would otherwise show as a tiny flow through an insulated face.
    noise = 1e-11 * max(energy.capacity, *map(abs, entries.values()))
    s.table(
        "balance",
        "The energy balance: what is supplied must be stored",
        [Column("Heat"), Column("$Q$", kind)],
        lambda: [[name, heat if abs(heat) > noise else 0.0] for name, heat in entries.items()],
    )
    s.result(s.value("energy", "Energy given up", "Q", -energy.stored, kind))


def errors(s: Sheet, body: Body, marched: Marched, T: Quantity, exact: Exact | None) -> None:
    s.heading("accuracy", "How good is it?")
    if exact is None:
        s.note(
            "no_exact",
            "No exact solution is at hand for these givens. To judge the answer, halve the spacing "
            "and quarter the step: the error that remains is about a third of the change you see.",
        )
        return
    grid, (x, y) = body.grid, body.point
    columns, rows = sample(grid.x.nodes, _ERROR_NODES), sample(grid.rows, _ERROR_NODES)
    xs = [grid.x.start + i * grid.x.spacing for i in columns]
    ys = [j * grid.y.spacing for j in rows] if grid.y else [0.0]
    *field, [*_, at_point] = exact([*xs, x], [*ys, y], marched.t)
    if at_point < 0:
        s.warn("The exact solution falls below absolute zero: the mesh is too coarse to show it.")
        return
    worst = max(
        abs(marched.T[j][i] - value)
        for j, row in zip(rows, field, strict=True)
        for i, value in zip(columns, row, strict=False)
    )
    label, kind = "Exact, at the point", "temperature_difference"
    T_exact = s.value("T_exact", label, r"T_\mathrm{exact}", at_point, "temperature")
    s.compare("methods", T_exact, {"Finite differences": T})
    why = "Halving the spacing and quartering the step divides it by about four."
    if len(columns) * len(rows) < grid.nodes:
        why += f" At most {_ERROR_NODES} nodes are compared in each direction."
    error_max = s.computed(
        "error_max", "Largest error at a node", r"e_\mathrm{max}", worst, kind, why=why
    )
    s.answer(T_exact)
    s.result(s.value("error", "Error at the point", "e", T.value - at_point, kind), error_max)


def check_resolution(s: Sheet, body: Body, alpha: float, t: float) -> None:
    """A direction whose faces are insulated has no layer to resolve."""
    active = [a.spacing for a in body.grid.axes if any(f.kind != "insulated" for f in a.faces)]
    if active:
        s.check(
            "resolved",
            "Can the mesh follow the change?",
            s.value("reach", "", r"\sqrt{\alpha t}", math.sqrt(alpha * t), "length"),
            ">=",
            Quantity(r"\Delta", max(active), "length"),
            passed="Heat has spread further than the widest spacing.",
            failed="Heat has spread less than one spacing, so temperatures near a face are rough. "
            "More nodes will help; a shorter step alone will not.",
        )
