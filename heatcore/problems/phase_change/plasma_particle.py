"""A lump that heats to its melting point and then melts."""

import math

from heatcore._working.lumped import check_lumped
from heatcore.conduction import series
from heatcore.constants import ZERO_CELSIUS
from heatcore.problems.phase_change._particle import (
    check_radiation,
    compare_with_radiation,
    require_melting,
    time_constants_to_melting,
)
from heatcore.sheet import PI, SIGMA, Axis, Givens, Number, Plot, Quantity, Sheet, problem, spaced

JET_SPEED = 100.0  # m/s


@problem(
    title="Melting an alumina particle in a plasma",
    topic="phase-change",
    methods=["lumped", "phase-change", "radiation"],
    summary="The time for a grain of ceramic to heat up and then melt in a plasma spray.",
    inputs=[
        Number("D", "50 µm"),
        Number("h", 30000),
        Number("T_i", 300, slider=(200, 2300)),
        Number("T_inf", 10000, "Plasma temperature", slider=(2500, 15000)),
        Number("T_sur", 300, assumed=True),
        Number("rho", 3970),
        Number("c", 1560),
        Number("T_melt", 2318),
        Number("h_sf", "3577 kJ/kg"),
        Number("k", 10.5, assumed=True),
        Number("emissivity", 0.4, assumed=True),
    ],
    cases=[{"h": 300, "T_inf": 3000}, {"T_sur": 5000}],
)
def solve(s: Sheet, g: Givens) -> None:
    require_melting(s, g)
    L_c = s.step("L_c", "Volume over area", "L_c", g.D / 6, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * L_c / g.k)
    check_lumped(s, Bi, title="Is the particle at one temperature?")
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * L_c / g.h, "time")
    heating = tau * time_constants_to_melting(g)
    t_heat = s.step("t_heat", "Time to reach the melting point", "t_1", heating, "time")
    _beside_the_series(s, g, Bi, tau, t_heat)

    flux = g.h * (g.T_inf - g.T_melt)
    q = s.step("q_convection", "Flux while it melts", r"q''_\mathrm{conv}", flux, "heat_flux")
    t_melt = s.step("t_melt", "Time to melt", "t_2", g.rho * L_c * g.h_sf / q, "time")
    s.slip(
        "cold_gap",
        "The initial temperature in the melting flux",
        t_melt,
        lambda: g.rho * L_c * g.h_sf / (g.h * (g.T_inf - g.T_i)),
        "By the time that it starts to melt, the particle is at {T_melt} and takes in heat more "
        "slowly.",
    )
    t_total = s.step("t_total", "Time to heat and melt", "t", t_heat + t_melt, "time")
    s.slip(
        "diameter_for_radius",
        "The diameter in place of the radius",
        t_total,
        lambda: 2 * t_total,
        "Both stages are proportional to $V/A$, which is $r/3$ or $D/6$.",
    )

    share = check_radiation(s, g, q)
    melt, walls = g.T_melt - ZERO_CELSIUS, g.T_sur - ZERO_CELSIUS
    s.slip(
        "celsius",
        "Celsius in the fourth powers",
        share,
        lambda: g.emissivity * SIGMA * abs(melt**4 - walls**4) / q,
        "Radiation needs absolute temperatures, even this far above zero.",
    )
    mass = g.rho * PI * g.D**3 / 6
    compare_with_radiation(s, g, mass * g.c, mass * g.h_sf, t_total)
    s.answer(t_heat, t_melt, t_total, share)
    s.result(Bi)

    s.value("latent_rise", "Latent heat as a rise", "", g.h_sf / g.c, "temperature_difference")
    s.flag("melting_is_longer", t_melt.value > t_heat.value)
    speed = s.value("speed", "A typical speed", "u", JET_SPEED, "velocity")
    s.value("flight", "Distance flown meanwhile", "x", speed * t_total, "length")

    def draw(plot: Plot) -> None:
        def leg(T: Quantity, start: float, stop: float) -> list[tuple[float, float]]:
            gap = (T - g.T_inf).value
            return [
                (time, g.T_inf.value + gap * math.exp((start - time) / tau.value))
                for time in spaced(start, stop, 21)
            ]

        end = t_total.value
        times, temperatures = zip(
            *leg(g.T_i, 0, t_heat.value), *leg(g.T_melt, end, 1.25 * end), strict=True
        )
        plot.band("Melting", t_heat, t_total)
        plot.line("", times, temperatures)
        plot.point("{t_heat}", t_heat, g.T_melt)
        plot.point("{t_total}", t_total, g.T_melt)

    caption = "Solid, melting, liquid. The liquid is drawn with the solid’s specific heat."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _beside_the_series(s: Sheet, g: Givens, Bi: Quantity, tau: Quantity, t: Quantity) -> None:
    theta = (g.T_inf - g.T_melt) / (g.T_inf - g.T_i)
    Fo = series.fourier_at("sphere", 3 * Bi.value, theta.value, 1)
    # On the radius, Bi is three times the lump's, and t/τ = 3 Bi Fo.
    exact = s.value("t_surface", t._label, "t_1", 9 * Bi * Fo * tau, "time")
    s.compare("first_melt", exact, {"Lumped": t}, "Exact series, surface")
    lag = (g.T_inf - g.T_i) * (series.theta("sphere", 3 * Bi.value, Fo) - theta)
    s.value("lag", "Lag of the centre", r"\Delta T", lag, "temperature_difference")
