"""A lump behind a film that resists heat and stores none."""

import math

from heatcore._working.lumped import check_lumped, series_time, time_constants_to_target
from heatcore._working.targets import require_on_the_way
from heatcore.sheet import Axis, Expr, Givens, Number, Plot, Quantity, Sheet, problem, spaced


@problem(
    title="A furnace wall under a ceramic film",
    topic="lumped",
    methods=["lumped", "resistances"],
    summary="The time to heat a coated steel wall, and the temperature of the coating’s own face.",
    inputs=[
        Number("L", "10 mm", "Thickness of the steel"),
        Number("R_film", 0.01, "Resistance of the film", "R''_f", "resistance_area", sign="zero"),
        Number("h", 25),
        Number("T_i", 300),
        Number("T_inf", 1300, "Gas temperature"),
        Number("T_f", 1200, "Target for the steel"),
        Number("rho", 7850),
        Number("c", 430),
        Number("k", 60),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    U = s.step(
        "U", "Overall coefficient", "U", 1 / (1 / g.h + g.R_film), "heat_transfer_coefficient"
    )
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", U * g.L / g.k)
    check_lumped(s, Bi, title="Is the steel at one temperature?")
    capacity = s.step(
        "capacity", "Heat capacity of the wall", "C''", g.rho * g.c * g.L, "heat_capacity_per_area"
    )
    tau = s.step("tau", "Time constant", r"\tau", capacity / U, "time")
    t = s.step(
        "t", "Time for the steel to reach {T_f}", "t", tau * time_constants_to_target(g), "time"
    )
    exact = s.value("t_exact", t._label, "t", series_time(g, "wall", g.L, U), "time")
    s.compare("times", exact, {"Lumped": t}, "Exact series, back face")
    s.slip(
        "half_thickness",
        "Half the thickness for $V/A$",
        t,
        lambda: t / 2,
        "That is for a plate with gas on both sides. Here one face has to serve all the steel.",
    )
    s.value("t_bare", "Time without the film", "t", t * U / g.h, "time")
    s.value("delay", "Time added by the film", "", g.h * g.R_film, "fraction", unit="%")

    T_film = _film(s, g, U)
    s.answer(t, T_film)
    s.result(U, Bi)

    def draw(plot: Plot) -> None:
        times = spaced(0, 1.2 * max(t.value, tau.value), 41)
        gaps = [(g.T_i - g.T_inf).value * math.exp(-time / tau.value) for time in times]
        for label, share in (("Face of the film", (U / g.h).value), ("Steel", 1)):
            plot.line(label, times, [g.T_inf.value + share * gap for gap in gaps])
        plot.level("Gas", g.T_inf)
        plot.point("{T_film_start}", 0, _face(g, U, g.T_i))
        plot.point("{T_film}", t, T_film)
        plot.mark("{t}", t)

    caption = "The film’s face always divides the gap between steel and gas in the same ratio."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _face(g: Givens, U: Quantity, T_steel: Quantity) -> Expr:
    return g.T_inf - U / g.h * (g.T_inf - T_steel)


def _film(s: Sheet, g: Givens, U: Quantity) -> Quantity:
    flux = s.step("flux", "Flux into the wall then", "q''", U * (g.T_inf - g.T_f), "heat_flux")
    T_film = s.step(
        "T_film", "Temperature of the film’s face", "T_s", g.T_inf - flux / g.h, "temperature"
    )
    R_gas = s.value("R_gas", "Convection from the gas", "1/h", 1 / g.h, "resistance_area")
    caption = "From gas to steel, as the steel reaches its target."
    s.circuit("path", caption, g.T_inf, R_gas, T_film, g.R_film, g.T_f)
    s.value("T_film_start", "The film’s face at first", "T_s", _face(g, U, g.T_i), "temperature")
    s.slip(
        "flux_from_h",
        "The flux from $h$ and the steel’s temperature",
        T_film,
        lambda: g.T_f + g.R_film * g.h * (g.T_inf - g.T_f),
        r"A coefficient goes with the temperatures at its own two ends: $h$ with $T_\infty - T_s$, "
        r"and $U$ with $T_\infty - T_f$.",
    )
    return T_film
