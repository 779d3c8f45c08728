"""A plane wall of small Biot number, where a coarse table does worse than a lump."""

import math
from bisect import bisect

from heatcore._working.chart_points import centre_chart
from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, first_term
from heatcore.conduction import series
from heatcore.problems.series._transient import TEMPERATURE, TIME, Transient
from heatcore.sheet import Column, Givens, Number, Plot, Quantity, Sheet, cos, exp, problem

T_PROPERTIES = Quantity(r"\bar T", 300, "temperature")
# The Biot numbers that a printed one-term table has rows for.
PRINTED_ROWS = [n / per for per in (100, 10, 1) for n in range(1, 10)] + [10, 20, 30, 40, 50, 100]


@problem(
    title="Brass plates in an oven",
    topic="series",
    methods=["one-term", "lumped", "series", "charts"],
    summary="The surface of a thin plate in an oven, and why the nearest row of a table misleads.",
    inputs=[
        Number("thickness", "30 mm"),
        Number("h", 80),
        Number("T_i", "25 °C"),
        Number("T_inf", "700 °C", "Oven temperature"),
        Number("t", "10 min", "Time in the oven"),
        Number("k", 110),
        Number("alpha", 3.39e-5),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    look_up_steps(
        s, "cartridge-brass", T_PROPERTIES, ["k", "rho", "c"], blame="T_i", prefix="table_"
    )
    L = s.step("L", "Half-thickness", "L", g.thickness / 2, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * L / g.k)
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", g.alpha * g.t / L**2)
    check_lumped(s, Bi, answers_rest_on_it=False)
    check_one_term(s, Fo)

    span = g.T_i - g.T_inf
    lumped = g.T_inf + span * exp(-Bi * Fo)
    T_lumped = s.step(
        "T_lumped", "Temperature as a lump", r"T_\mathrm{lump}", lumped, "temperature"
    )
    zeta, C = first_term(s, "wall", Bi)
    theta = s.step("theta", "Surface, one term", r"\theta_s", C * exp(-(zeta**2) * Fo) * cos(zeta))
    T_hand = s.step(
        "T_hand", "Surface temperature, one term", "T_s", g.T_inf + theta * span, "temperature"
    )
    centre_chart(s, "chart", "wall", Bi.value, Fo.value)

    plate = Transient("wall", Bi.value, L**2 / g.alpha, g.T_i, g.T_inf)
    exact = plate.at(1, g.t.value)
    T_surface = s.value("T_surface", "Surface temperature", "T_s", exact, "temperature")
    lag = abs(exact - plate.at(0, g.t.value))
    s.value("lag", "Surface to mid-plane", r"\Delta T", lag, "temperature_difference")
    s.answer(T_surface, T_lumped)
    s.result(Bi, Fo)

    nearest, between = _from_the_table(s, Bi.value)
    s.value("zeta_error", "Error in the eigenvalue", "", abs(nearest[0] - zeta.value))
    s.value("gain", "Magnification", "", 2 * zeta * Fo)

    def by_table(pair: tuple[float, float], time: float = g.t.value) -> float:
        root, coefficient = pair
        decay = math.exp(-(root**2) * time / plate.scale.value)
        return plate.temperature(coefficient * decay * math.cos(root))

    methods = {
        "Nearest row": by_table(nearest),
        "Interpolated": by_table(between) if between else None,
        "Lumped": T_lumped.value,
        "One term": T_hand.value,
    }
    s.compare("surfaces", T_surface, methods)
    s.flag("lump_beats_table", abs(T_lumped.value - exact) < abs(by_table(nearest) - exact))
    s.slip(
        "nearest_row",
        "The nearest row of the table",
        T_surface,
        lambda: by_table(nearest),
        "The row for Bi = {Bi_row} solves the problem for a different $h$.",
    )
    s.slip(
        "whole_thickness",
        "The whole thickness for $L$",
        T_surface,
        lambda: plate.temperature(series.theta("wall", 2 * Bi.value, Fo.value / 4, 1)),
        "The oven reaches both faces, so each square metre of face serves only half the plate.",
    )

    def lump(time: float) -> float:
        return plate.temperature(series.lumped_theta("wall", Bi.value, time / plate.scale.value))

    def draw(plot: Plot) -> None:
        last = 1.5 * g.t.value
        plot.curve("Exact", plate.history(1), 0, last, points=31)
        plot.curve("Nearest row", lambda time: by_table(nearest, time), 0, last, points=31)
        plot.curve("Lumped", lump, 0, last, points=10, style="dots")
        plot.point("{T_surface}", g.t, T_surface)

    s.figure(
        "history", "The temperature of the surface, by three methods.", TIME, TEMPERATURE, draw
    )


def _from_the_table(s: Sheet, Bi: float) -> tuple[tuple[float, float], tuple[float, float] | None]:
    """ζ1 and C1 from the nearest printed row, and by interpolation if Bi is within the table."""
    above = min(max(bisect(PRINTED_ROWS, Bi), 1), len(PRINTED_ROWS) - 1)
    low, high = PRINTED_ROWS[above - 1 : above + 1]
    rows = {
        row: (
            round(series.eigenvalues("wall", row, 1)[0], 4),
            round(series.coefficients("wall", row, 1)[0], 4),
        )
        for row in (low, high)
    }
    columns = [Column(r"$\mathrm{Bi}$"), Column(r"$\zeta_1$", digits=5), Column("$C_1$", digits=5)]
    caption = "The closest rows of a printed table for the wall"
    s.table("rows", caption, columns, lambda: [[row, *pair] for row, pair in rows.items()])
    share = (Bi - low) / (high - low)
    nearest = low if share <= 0.5 else high
    s.value("Bi_row", "Nearest row", r"\mathrm{Bi}", nearest)
    zeta, C = (a + share * (b - a) for a, b in zip(rows[low], rows[high], strict=True))
    return rows[nearest], (zeta, C) if 0 <= share <= 1 else None
