"""A long cylinder: the time for its surface to cool, in a mild quench and in a severe one."""

import math
from typing import NamedTuple

from heatcore._working.chart_points import position_chart
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, first_term
from heatcore._working.targets import require_on_the_way
from heatcore.problems.series._transient import TEMPERATURE, TIME, Transient
from heatcore.sheet import J0, Column, Givens, Number, Plot, Quantity, Sheet, ln, problem

SHAPE = "cylinder"


class _Quench(NamedTuple):
    h: Quantity
    rod: Transient
    t: Quantity
    t_axis: Quantity
    T_axis: Quantity


@problem(
    title="Quenching a long cylinder",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="How a stronger quench hurries a cylinder’s surface and leaves its axis behind.",
    inputs=[
        Number("D", "30 mm"),
        Number("h", 50, "Coefficient, first bath", "h_1"),
        Number("h_high", 250, "Coefficient, second bath", "h_2", "heat_transfer_coefficient"),
        Number("T_i", 1000),
        Number("T_inf", 350, "Bath temperature"),
        Number("T_f", 500, "Target on the surface"),
        Number("rho", 400),
        Number("c", 1600),
        Number("k", 1.7),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    diffusion = g.rho * g.c * r_o**2 / g.k
    scale = s.step("t_d", "Diffusion time", "t_d", diffusion, "time")
    gap = (g.T_f - g.T_inf) / (g.T_i - g.T_inf)
    theta = s.step("theta", "Target on the surface", r"\theta_s", gap)
    Bi_c = s.step("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}_c", g.h * r_o / (2 * g.k))
    check_lumped(s, Bi_c, answers_rest_on_it=False)

    first = _quench(s, g, g.h, r_o, scale, theta)
    second = _quench(s, g, g.h_high, r_o, scale, theta)
    position_chart(s, "chart", SHAPE, first.rod.Bi, first.t.value / scale.value, 1)
    s.answer(first.t, second.t)
    s.result(first.t_axis, second.t_axis, first.T_axis, second.T_axis)
    _set_side_by_side(s, first, second)
    s.slip(
        "diameter_for_radius",
        "The diameter in place of the radius",
        first.t,
        lambda: 4 * first.rod._replace(Bi=2 * first.rod.Bi).time_to(theta.value, 1),
        "Both Bi and Fo are built on $r_o$.",
    )
    s.slip(
        "axis_for_surface",
        "Forgetting the position",
        second.t,
        lambda: second.t_axis,
        r"Without $J_0(\zeta_1)$ the formula gives the time for the axis, not the surface.",
    )

    def draw(plot: Plot) -> None:
        last = 1.15 * max(first.t_axis.value, second.t_axis.value, 0.1 * scale.value)
        for number, quench in enumerate((first, second), 1):
            for place, position in (("Surface", 1), ("Axis", 0)):
                history = quench.rod.history(position)
                plot.curve(f"{place}, $h_{number}$", history, 0, last, points=25, spacing="early")
            plot.point(f"{{{quench.t._key}}}", quench.t, g.T_f)
        plot.level("$T_f$", g.T_f)

    caption = "Surface and axis in each bath. The gap between a pair of curves is the axis’s lag."
    s.figure("history", caption, TIME, TEMPERATURE, draw)


def _quench(
    s: Sheet, g: Givens, h: Quantity, r_o: Quantity, scale: Quantity, theta: Quantity
) -> _Quench:
    tag, n, bath = ("", 1, "first bath") if h is g.h else ("_high", 2, "second bath")
    Bi = s.step(f"Bi{tag}", f"Biot number, {bath}", rf"\mathrm{{Bi}}_{n}", h * r_o / g.k)
    s.result(Bi)
    zeta, C = first_term(s, SHAPE, Bi, tag)
    by_hand = ln(C * J0(zeta) / theta) / zeta**2
    Fo = s.step(f"Fo_hand{tag}", "Fourier number, one term", r"\mathrm{Fo}", by_hand)
    check_one_term(s, Fo, f"one_term{tag}")
    t_hand = s.step(f"t_hand{tag}", "Time, one term", f"t_{n}", Fo * scale, "time")

    rod = Transient(SHAPE, Bi.value, scale, g.T_i, g.T_inf)
    exact = rod.time_to(theta.value, 1)
    t = s.value(f"t{tag}", f"Time for the surface, {bath}", f"t_{n}", exact, "time")
    lumped = -math.log(theta.value) / (2 * Bi.value) * scale.value
    one_term = t_hand if t_hand.value >= 0 else None
    s.compare(f"times{tag}", t, {"Lumped": lumped, "One term": one_term})
    later, behind = rod.time_to(theta.value), rod.at(0, exact)
    return _Quench(
        h,
        rod,
        t,
        s.value(f"t_axis{tag}", f"Time for the axis, {bath}", f"t_{{0,{n}}}", later, "time"),
        s.value(f"T_axis{tag}", f"Axis at $t_{n}$", f"T_{{0,{n}}}", behind, "temperature"),
    )


def _set_side_by_side(s: Sheet, first: _Quench, second: _Quench) -> None:
    mild, severe = sorted((first, second), key=lambda quench: quench.h.value)
    if s.flag("differ", severe.h.value > 1.01 * mild.h.value and severe.t.value > 0):
        stronger = s.value("h_ratio", "Ratio of the coefficients", "", severe.h / mild.h)
        sooner = s.value("surface_ratio", "Ratio of the surface’s times", "", mild.t / severe.t)
        s.value("axis_ratio", "Ratio of the axis’s times", "", mild.t_axis / severe.t_axis)
        s.flag("inverse", abs(sooner.value / stronger.value - 1) < 0.1)
    rows: list[list[str | Quantity]] = [
        ["Surface reaches $T_f$", first.t, second.t],
        ["Axis reaches $T_f$", first.t_axis, second.t_axis],
        ["Axis, when the surface is at $T_f$", first.T_axis, second.T_axis],
    ]
    columns = [Column("Event"), Column("With $h_1$"), Column("With $h_2$")]
    s.table("both", "The two baths", columns, lambda: rows)
