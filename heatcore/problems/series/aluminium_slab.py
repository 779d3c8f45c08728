"""A plane wall whose faces are held at a new temperature: the limit of infinite Bi."""

import math
from collections.abc import Iterator

from heatcore._working.chart_points import centre_chart
from heatcore._working.look_up import look_up_steps
from heatcore._working.one_term import check_one_term, held_wall_centre
from heatcore.conduction import series
from heatcore.problems.series._transient import TEMPERATURE, Transient
from heatcore.sheet import Axis, Column, Givens, Number, Plot, Quantity, Sheet, problem, spaced

T_PROPERTIES = Quantity(r"\bar T", 300, "temperature")
TERMS_SHOWN = 4


@problem(
    title="An aluminium slab with its faces held hot",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="The mid-plane of a plane wall after both faces jump to a new temperature.",
    inputs=[
        Number("thickness", "100 mm"),
        Number("T_i", "25 °C"),
        Number("T_s", "500 °C", "Temperature of the faces"),
        Number("t", 15),
        Number("alpha", 9.71e-5),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    row = look_up_steps(
        s, "aluminium", T_PROPERTIES, ["k", "rho", "c"], blame="T_i", prefix="table_"
    )
    tabled = row["k"] / (row["rho"] * row["c"])
    s.step("table_alpha", "Diffusivity from the table", r"\alpha", tabled, "diffusivity")

    L = s.step("L", "Half-thickness", "L", g.thickness / 2, "length")
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", g.alpha * g.t / L**2)
    check_one_term(s, Fo)
    theta_hand = s.step("theta_hand", "Mid-plane, one term", r"\theta_0", held_wall_centre(Fo))
    T_hand = s.step(
        "T_hand",
        "Mid-plane temperature, one term",
        "T_0",
        g.T_s + theta_hand * (g.T_i - g.T_s),
        "temperature",
    )
    centre_chart(s, "chart", "wall", math.inf, Fo.value)

    slab = Transient("wall", math.inf, L**2 / g.alpha, g.T_i, g.T_s)
    _terms_table(s, slab, Fo.value)
    exact = slab.at(0, g.t.value)
    T_centre = s.value("T_centre", "Mid-plane temperature", "T_0", exact, "temperature")
    s.compare("centres", T_centre, {"One term": T_hand})
    s.answer(T_centre)
    s.result(Fo)
    s.value("t_99", "Time to close 99 % of the gap", "t_{99}", slab.time_to(0.01), "time")
    _slips(s, g, slab, T_centre)

    def draw(plot: Plot) -> None:
        across = spaced(0, 1, 17)
        xs = [x * L.value for x in (*(-x for x in across[:0:-1]), *across)]
        for label, share in (("t/10", 0.1), ("t/3", 1 / 3), ("t = {t}", 1), ("2t", 2)):
            half = [slab.at(x, share * g.t.value) for x in across]
            plot.line(label, xs, half[:0:-1] + half, "line" if share == 1 else "faint")
        plot.level("$T_i$", g.T_i)
        plot.point("{T_centre}", 0, T_centre)

    caption = (
        "The profile at four times. It starts with steep sides and a flat middle, and relaxes to "
        "half a wave of a cosine, which is the first term."
    )
    s.figure("profiles", caption, Axis("Distance from the mid-plane", "length"), TEMPERATURE, draw)


def _terms_table(s: Sheet, slab: Transient, Fo: float) -> None:
    def rows() -> Iterator[list[float | str]]:
        total = 0.0
        for index, C in enumerate(series.coefficients("wall", math.inf, TERMS_SHOWN)):
            term = C * math.exp(-(((index + 0.5) * math.pi) ** 2) * Fo)
            total += term
            yield [str(index + 1), term, slab.temperature(total)]

    columns = [Column("$n$"), Column("Term"), Column("$T_0$ so far", "temperature", 5)]
    s.table("terms", "The series at the mid-plane, term by term", columns, rows)


def _slips(s: Sheet, g: Givens, slab: Transient, T_centre: Quantity) -> None:
    s.slip(
        "whole_thickness",
        "The whole thickness for $L$",
        T_centre,
        lambda: slab.at(0, g.t.value / 4),
        "$L$ is squared, so Fo comes out four times too small. That is the answer for a slab "
        "with one face held and the other insulated.",
    )
    s.slip(
        "wrong_end",
        r"Measuring $\theta_0$ from the wrong end",
        T_centre,
        lambda: g.T_i + g.T_s - T_centre,
        r"$\theta_0$ is the share of the change still to come, not the share made so far.",
    )
