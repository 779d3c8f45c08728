"""A laminar boundary layer on a plate whose heating starts some way from the leading edge."""

import math

from heatcore._working.look_up import look_up_steps
from heatcore.convection import flat_plate
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, problem, spaced, sqrt

_H = "heat_transfer_coefficient"


@problem(
    title="A plate with an unheated leading edge",
    topic="convection",
    methods=["integral", "correlations"],
    summary="The integral method for a thermal layer that starts late, and the right mean of h.",
    inputs=[
        Number("u", 10, "Air velocity"),
        Number("L", "1 m", "Length of the plate"),
        Number("x0", "0.35 m", "Unheated length", "x_0", "length", sign="zero", slider=(0, 0.95)),
        Number("T_s", "100 °C", "Heated surface"),
        Number("T_inf", "20 °C", "Air temperature"),
        Number("Re_crit", 1e6, "Reynolds number of transition", r"\mathrm{Re}_c"),
    ],
    cases=[{"u": 40}, {"x0": 0}],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(g.x0.value < g.L.value, "x0", "must be less than the plate’s length, {L}")
    s.flag("late", g.x0.value > 0)
    s.flag("cooled", g.T_s.value < g.T_inf.value)
    film = s.step("T_film", "The film temperature", "T_f", (g.T_s + g.T_inf) / 2, "temperature")
    further = max("T_s", "T_inf", key=lambda name: abs(math.log(g[name].value / 330)))
    nu, k, Pr = look_up_steps(
        s, "air", film, ["nu", "k", "Pr"], blame=further, weighted=True
    ).values()

    Re = s.step("Re", "Reynolds number at the end", r"\mathrm{Re}_L", g.u * g.L / nu)
    laminar = s.check(
        "laminar",
        "Is the layer laminar to the end?",
        Re,
        "<=",
        g.Re_crit,
        passed="It is, so the laminar integral method covers the whole plate.",
        failed="The layer turns turbulent on the plate, so these laminar answers understate $h$. "
        "The [flat-plate calculator](calculators/flat-plate/) allows for that.",
    )
    if laminar:
        s.warn(*flat_plate.local_nusselt(Re.value, Pr.value, Re_crit=math.inf).warnings)
    delta = s.step("delta", "Velocity layer at the end", r"\delta", 4.64 * g.L / sqrt(Re), "length")
    F = s.step("F", "Factor for the late start", "F", 1 - (g.x0 / g.L) ** (3 / 4))
    delta_t = s.step(
        "delta_t",
        "Thermal layer at the end",
        r"\delta_t",
        delta / 1.026 * (F / Pr) ** (1 / 3),
        "length",
    )
    formula = 0.332 * sqrt(Re) * (Pr / F) ** (1 / 3)
    Nu = s.step("Nu", "Nusselt number at the end", r"\mathrm{Nu}_L", formula)
    h_end = s.step("h_end", "Local coefficient at the end", "h_L", Nu * k / g.L, _H)
    heated = g.L - g.x0
    h_heated = s.step(
        "h_heated", "Mean over the heated part", r"\bar h", 2 * h_end * F * g.L / heated, _H
    )
    h_plate = s.step(
        "h_plate", "Mean over the whole plate", r"\bar h_\mathrm{plate}", 2 * h_end * F, _H
    )
    formula = h_heated * heated * (g.T_s - g.T_inf)
    q = s.step(
        "heat_per_width", "Heat given to the air, for unit width", "q'", formula, "power_per_length"
    )
    s.answer(delta_t, h_end, h_heated, h_plate)
    s.result(Re, q)

    h_early = (h_end * F ** (1 / 3)).value
    s.slip(
        "from_the_edge",
        "Using the formula for a plate heated all over",
        h_end,
        lambda: h_early,
        "That thermal layer has had the whole length to grow in, so it is too thick.",
    )
    s.slip(
        "doubled",
        "Doubling the value at the end",
        h_heated,
        lambda: 2 * h_end,
        "The factor 2 comes from averaging $x^{-1/2}$, and holds only if $x_0 = 0$.",
    )
    _figures(s, g, Re.value, Pr.value, k.value, h_heated)


def _figures(s: Sheet, g: Givens, Re: float, Pr: float, k: float, h_heated: Quantity) -> None:
    L, x0 = g.L.value, g.x0.value
    whole = spaced(0, L, 31, "early")[1:]
    heated = [x for x in spaced(x0, L, 41, "early") if x > x0]

    def layers(plot: Plot) -> None:
        velocity = [flat_plate.integral_thickness(x, Re * x / L) for x in whole]
        thermal = [flat_plate.thermal_thickness(x, Re * x / L, Pr, unheated=x0 / x) for x in heated]
        plot.line(r"Thermal layer, $\delta_t$", [x0, *heated], [0, *thermal])
        plot.line(r"Velocity layer, $\delta$", [0, *whole], [0, *velocity])

    def h(x: float, start: float) -> float:
        Nu = flat_plate.local_nusselt(Re * x / L, Pr, Re_crit=math.inf, unheated=start / x)
        return Nu.value * k / x

    def coefficients(plot: Plot) -> None:
        plot.line("This plate", heated, [h(x, x0) for x in heated])
        if x0:
            plot.band("Unheated", 0, x0)
            plot.line("If heated all over", whole, [h(x, 0) for x in whole])
        plot.level("Mean, heated part", h_heated)

    x = Axis("Distance from the leading edge", "length", limits=(0, L))
    caption = "The two layers, with their thickness much magnified."
    s.figure("layers", caption, x, Axis("Thickness", "length"), layers)
    caption = "The local coefficient is unbounded where heating starts, but its mean is finite."
    y = Axis("$h$", _H, limits=(0, 3 * h_heated.value))
    s.figure("coefficients", caption, x, y, coefficients)
