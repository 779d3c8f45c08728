"""A sphere as a lump, with and without radiation."""

from heatcore._working.lumped import check_lumped, series_time, time_constants_to_target
from heatcore._working.targets import require_on_the_way
from heatcore.conduction.lumped import Body, Surroundings
from heatcore.constants import ZERO_CELSIUS
from heatcore.sheet import SIGMA, Axis, Givens, Number, Plot, Quantity, Sheet, problem, spaced


@problem(
    title="Annealing steel balls",
    topic="lumped",
    methods=["lumped", "radiation"],
    summary="How long a hot sphere takes to cool in air, and how much radiation shortens it.",
    inputs=[
        Number("D", "12 mm"),
        Number("h", 20),
        Number("T_i", 1150),
        Number("T_inf", 325, "Air temperature"),
        Number("T_f", 400),
        Number("rho", 7800),
        Number("c", 600),
        Number("k", 40),
        Number("emissivity", 0.8, assumed=True),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    heating = require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    L_c = s.step("L_c", "Volume over area", "L_c", g.D / 6, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * L_c / g.k)
    check_lumped(s, Bi)
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * L_c / g.h, "time")
    decay = time_constants_to_target(g)
    t = s.step("t", "Time by convection alone", "t", tau * decay, "time")
    exact = series_time(g, "sphere", g.D / 2, g.h)
    t_exact = s.value("t_exact", "Time to reach {T_f}", "t", exact, "time")
    s.compare("lumped_error", t_exact, {"Lumped": t}, "Exact series, centre")
    s.slip(
        "diameter_for_radius",
        "The diameter in place of the radius",
        t,
        lambda: g.rho * g.c * (g.D / 3) / g.h * decay,
        "For a sphere $V/A$ is a third of the radius, not of the diameter.",
    )

    t_radiating = _with_radiation(s, g, L_c, g.T_f if heating else g.T_i)
    saving = 1 - t_radiating.value / t.value if t.value else 0.0
    s.value("saving", "Share of the time saved by radiation", "", saving, "fraction", unit="%")
    s.flag("radiation_matters", saving > 0.05)
    s.answer(t, t_radiating)
    s.result(Bi)

    def draw(plot: Plot) -> None:
        times = spaced(0, 1.25 * max(t.value, tau.value), 49, "early")
        for label, emissivity in (("Convection alone", 0), ("With radiation", g.emissivity.value)):
            plot.line(label, times, _ball(g, emissivity).history(times, T_i=g.T_i.value))
        plot.level("$T_f$", g.T_f)
        plot.point("{t}", t, g.T_f)
        plot.point("{t_radiating}", t_radiating, g.T_f)

    caption = "The temperature of a ball, with and without radiation."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _with_radiation(s: Sheet, g: Givens, L_c: Quantity, hottest: Quantity) -> Quantity:
    h_r = s.step(
        "h_r",
        "Radiation coefficient, at its largest",
        "h_r",
        g.emissivity * SIGMA * (hottest + g.T_inf) * (hottest**2 + g.T_inf**2),
        "heat_transfer_coefficient",
    )
    Bi = s.step("Bi_radiating", "Biot number", r"\mathrm{Bi}", (g.h + h_r) * L_c / g.k)
    check_lumped(s, Bi, "lumped_radiating", "Is it at one temperature with radiation too?")

    def time(zero: float) -> float:
        ball = _ball(g, g.emissivity.value, zero)
        return ball.time_to(g.T_f.value - zero, T_i=g.T_i.value - zero)

    t = s.computed(
        "t_radiating",
        "Time with radiation too",
        r"t_\mathrm{rad}",
        time(0),
        "time",
        how=r"\int_{T_f}^{T_i}\frac{\rho\,c\,L_c\;dT}{q''(T)}",
    )
    s.slip(
        "celsius",
        "Celsius in the fourth powers",
        t,
        lambda: time(ZERO_CELSIUS),
        "A difference of temperatures is the same on either scale; a difference of fourth "
        "powers is not.",
    )
    return t


def _ball(g: Givens, emissivity: float, zero: float = 0) -> Body:
    """A square metre of ball, with temperatures counted from `zero`."""
    air = Surroundings(h=g.h.value, T_inf=g.T_inf.value - zero, emissivity=emissivity)
    return Body(capacity=(g.rho * g.c * g.D / 6).value, area=1, surroundings=air)
