"""A material's properties at one temperature, with the interpolation written out."""

from heatcore._working.look_up import SYMBOLS_AND_KINDS, look_up_steps
from heatcore.properties import QUANTITIES, Properties, look_up
from heatcore.sheet import Axis, Givens, Material, Number, Plot, Quantity, Sheet, problem


@problem(
    title="Properties of a solid or a fluid",
    summary="Any material in the tables at any temperature, with the interpolation written out.",
    inputs=[
        Material("material", "aisi-304", group="Givens"),
        Number("T", "550 K", "Temperature", "T", "temperature", slider=(200, 1200)),
    ],
    cases=[
        {"material": "water", "T": "25.5 °C"},
        {"material": "air", "T": 300},
        {"material": "alumina", "T": 1250},
        {"material": "granite", "T": 320},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    write_look_up(s, g.choice("material"), g.T)


def write_look_up(s: Sheet, material: str, T: Quantity) -> None:
    found = look_up(material, T.value)
    solid = found.material.kind == "solid"
    s.warn(*found.warnings)
    read = [name for name in found.values if not (solid and name == "alpha")]
    values = look_up_steps(s, material, T, read, blame="T", weighted=not solid, restate=False)
    if solid and "alpha" in found.values:
        alpha = values["k"] / (values["rho"] * values["c"])
        values["alpha"] = s.step("alpha", "Thermal diffusivity", r"\alpha", alpha, "diffusivity")
    s.answer(*values.values())
    if solid:
        for name in ("k", "c"):
            _plot(s, found, name)
    s.note("credit", f"{found.material.note} Source: {found.credit}".strip())


def _plot(s: Sheet, found: Properties, name: str) -> None:
    rows = [row for row in found.material.rows() if name in row]
    if len(rows) < 2:
        return
    symbol, kind = SYMBOLS_AND_KINDS[name]
    columns = [row["T"] for row in rows], [row[name] for row in rows]

    def draw(plot: Plot) -> None:
        plot.line("Interpolated", *columns)
        plot.line("Rows of the table", *columns, style="dots")
        if name in found.values:
            plot.point(f"{{{name}}}", found.T, found[name])

    caption = f"{found.material.name}: {QUANTITIES[name].label}."
    s.figure(f"{name}_plot", caption, Axis("$T$", "temperature"), Axis(f"${symbol}$", kind), draw)
