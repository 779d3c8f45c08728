"""A rectangular bar by explicit finite differences, beside its exact product solution."""

from collections.abc import Callable, Iterator
from functools import cache

from heatcore._working.mesh import Marched, node_field, step_table, whole_cells
from heatcore._working.node_equations import in_numbers
from heatcore.conduction import series
from heatcore.conduction.finite_difference import Face, Grid, Model, march, node_equation
from heatcore.sheet import (
    Axis,
    Column,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    problem,
    smallest,
)

# The page reworks the march at every edit. The calculator takes larger ones.
MOST_CELLS, MOST_NODE_STEPS, MOST_FOR_A_REFINEMENT = 50, 500_000, 100_000


@problem(
    title="A steel bar by explicit finite differences",
    topic="multidimensional",
    methods=["finite-difference", "product"],
    summary="Node equations, stability limits and a march by hand, beside the exact answer.",
    inputs=[
        Number("width", "80 mm", "Width", "W", "length"),
        Number("height", "40 mm", "Height", "H", "length"),
        Number("h", 100),
        Number("T_i", "425 °C"),
        Number("T_inf", "25 °C"),
        Number("t", 10),
        Number("dx", "20 mm", "Spacing across", r"\Delta x", "length", slider=(0.004, 0.04)),
        Number("dy", "10 mm", "Spacing up", r"\Delta y", "length", slider=(0.002, 0.02)),
        Number("dt", 2.5, "Time step", r"\Delta t", "time", assumed=True, slider=(0.1, 5)),
        Number("alpha", 1e-5),
        Number("k", 35),
    ],
    cases=[
        {"dx": 0.01, "dy": 0.005, "dt": 0.6},
        {"dx": 0.04, "dy": 0.02},
        {"dt": 0.1, "dx": 0.015},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    a = s.step("a", "Half the width", "a", g.width / 2, "length")
    b = s.step("b", "Half the height", "b", g.height / 2, "length")
    M, N = whole_cells(s, a, g.dx, MOST_CELLS), whole_cells(s, b, g.dy, MOST_CELLS)
    dx = s.value("dx_used", "", r"\Delta x", a / M, "length")
    dy = s.value("dy_used", "", r"\Delta y", b / N, "length")
    s.value("columns", "", "", M + 1)
    s.value("lines", "", "", N + 1)
    s.flag("three_by_three", M == N == 2)
    Bi_x = s.step("Bi_x", "Mesh Biot number across", r"\mathrm{Bi}_x", g.h * dx / g.k)
    Bi_y = s.step("Bi_y", "Mesh Biot number up", r"\mathrm{Bi}_y", g.h * dy / g.k)
    dt_max = _limits(s, g, dx, dy, Bi_x, Bi_y)
    Fo_x = s.step("Fo_x", "Mesh Fourier number across", r"\mathrm{Fo}_x", g.alpha * g.dt / dx**2)
    Fo_y = s.step("Fo_y", "Mesh Fourier number up", r"\mathrm{Fo}_y", g.alpha * g.dt / dy**2)

    def model(fineness: int) -> Model:
        air = Face.convecting(g.h.value, g.T_inf.value)
        nodes = (fineness * M + 1, fineness * N + 1)
        grid = Grid.rectangle(a.value, b.value, *nodes, right=air, top=air)
        return Model(grid, g.k.value, g.alpha.value, g.T_i.value)

    work = (M + 1) * (N + 1) * g.t.value / g.dt.value
    s.require(
        work <= MOST_NODE_STEPS,
        "dt",
        f"needs more than this page’s limit of {MOST_NODE_STEPS:,} nodes times steps; the "
        "finite-difference calculator takes more",
    )
    bar = model(1)
    marched = march(bar, g.dt.value, g.t.value, frames=11, first_steps=8)
    _equations(s, bar, g.dt.value)
    first = g.T_i + 2 * (Bi_x * Fo_x + Bi_y * Fo_y) * (g.T_inf - g.T_i)
    s.step("first", "The corner after one step", f"T_{{{M},{N}}}^1", first, "temperature")
    step_table(s, "steps", marched, most_nodes=5, most_rows=27)
    s.flag("short_last_step", marched.last_dt != g.dt.value)
    caption = (
        "The quarter section as the mesh sees it. Dots are nodes; the bar’s centre is at the "
        "bottom left and its corner at the top right."
    )
    s.map("map", caption, "x", "y", node_field(marched))

    centre = s.value("T_centre", "Centre, by the march", "T_0", marched.T[0][0], "temperature")
    corner = s.value("T_corner", "Corner, by the march", "T_c", marched.T[N][M], "temperature")
    exact = _exact(s, g, a, b)
    s.compare("centres", exact[0], {"Finite differences": centre})
    s.compare("corners", exact[1], {"Finite differences": corner})
    s.answer(dt_max, centre, corner, *exact)

    @cache
    def refined() -> list[tuple[int, Marched]]:
        finer = [n for n in (2, 4) if work * n**4 <= MOST_FOR_A_REFINEMENT]
        return [(1, marched)] + [
            (n, march(model(n), g.dt.value / n**2, g.t.value, frames=2, first_steps=0))
            for n in finer
        ]

    s.flag("refinable", work * 2**4 <= MOST_FOR_A_REFINEMENT)
    _convergence(s, g, refined, exact)


def _limits(
    s: Sheet, g: Givens, dx: Quantity, dy: Quantity, Bi_x: Quantity, Bi_y: Quantity
) -> Quantity:
    R = s.step("R", "Ratio of the Fourier numbers", "R", (dx / dy) ** 2)

    def limit(node: str, across: Expr | float, up: Expr) -> Quantity:
        formula = dx**2 / (2 * g.alpha) / (across + up)
        symbol = rf"\Delta t_\mathrm{{{node[0]}}}"
        return s.step(f"dt_{node}", f"Limit at the {node}", symbol, formula, "time")

    inside = limit("interior", 1, R)
    others = limit("side", 1 + Bi_x, R), limit("top", 1, R * (1 + Bi_y))
    least = smallest(inside, *others, limit("corner", 1 + Bi_x, R * (1 + Bi_y)))
    dt_max = s.step("dt_max", "Longest stable step", r"\Delta t_\mathrm{max}", least, "time")
    s.slip(
        "interior_only",
        "Checking only the interior nodes",
        dt_max,
        lambda: inside,
        "A step just under that limit is already too long for the corner.",
    )
    s.slip(
        "square_mesh",
        r"Using $\mathrm{Fo} \le 1/4$ with $\Delta x$",
        dt_max,
        lambda: dx**2 / (4 * g.alpha),
        "That rule is for the interior of a square mesh. The finer spacing matters most.",
    )
    return dt_max


def _equations(s: Sheet, bar: Model, dt: float) -> None:
    M, N = bar.grid.x.nodes - 1, bar.grid.rows - 1
    symbols = {"fluid_right": r"T_\infty", "fluid_top": r"T_\infty"}
    lines = [
        line
        for j in sorted({0, 1, N}, reverse=True)
        for i in sorted({0, 1, M}, reverse=True)
        for line in in_numbers(node_equation(bar, dt, (i, j)), symbols, numbered=True)
    ]
    s.equation("equations", "The node equations", *lines)


def _exact(s: Sheet, g: Givens, a: Quantity, b: Quantity) -> tuple[Quantity, Quantity]:
    def wall(half: Quantity) -> list[Quantity]:
        name = half.symbol
        Bi = s.step(f"Bi_{name}", "Biot number", rf"\mathrm{{Bi}}_{name}", g.h * half / g.k)
        Fo = s.step(
            f"Fo_{name}", "Fourier number", rf"\mathrm{{Fo}}_{name}", g.alpha * g.t / half**2
        )
        return [
            s.computed(
                f"P_{name}_{place}",
                f"Wall factor at the {place}",
                f"P_{name}({name if position else 0})",
                series.theta("wall", Bi.value, Fo.value, position),
            )
            for position, place in enumerate(("middle", "face"))
        ]

    places = (("centre", r"T_0^\mathrm{ex}"), ("corner", r"T_c^\mathrm{ex}"))
    centre, corner = (
        s.step(
            f"T_{place}_exact",
            f"{place.title()}, exact",
            symbol,
            g.T_inf + (g.T_i - g.T_inf) * across * up,
            "temperature",
        )
        for (place, symbol), across, up in zip(places, wall(a), wall(b), strict=True)
    )
    return centre, corner


def _convergence(
    s: Sheet,
    g: Givens,
    refined: Callable[[], list[tuple[int, Marched]]],
    exact: tuple[Quantity, Quantity],
) -> None:
    def errors(marched: Marched) -> tuple[float, float]:
        return marched.T[0][0] - exact[0].value, marched.T[-1][-1] - exact[1].value

    def rows() -> Iterator[list[float | str]]:
        for n, marched in refined():
            grid = marched.grid
            yield [f"{grid.x.nodes}×{grid.rows}", g.dt.value / n**2, *errors(marched)]

    def draw(plot: Plot) -> None:
        spacings = [marched.grid.x.spacing for _, marched in refined()]
        centre, corner = zip(*(map(abs, errors(marched)) for _, marched in refined()), strict=True)
        plot.line("Corner", spacings, corner)
        plot.line("Centre", spacings, centre)
        guide = [2 * corner[-1] * (dx / spacings[-1]) ** 2 for dx in spacings]
        plot.line("slope 2", spacings, guide, "faint")
        for spacing, error in zip(2 * spacings, corner + centre, strict=True):
            plot.point("", spacing, error)

    kind = "temperature_difference"
    columns = [Column("Nodes"), Column(r"$\Delta t$", "time")]
    columns += [Column("Centre", kind, 3), Column("Corner", kind, 3)]
    s.table("refinement", "The error as the mesh is refined", columns, rows)
    caption = "On logarithmic axes, an error that goes as the square of the spacing has slope 2."
    x, y = Axis(r"$\Delta x$", "length", log=True), Axis("Size of the error", kind, log=True)
    s.figure("convergence", caption, x, y, draw)
