"""Pseudo-steady freezing of a sphere, with and without a surface resistance."""

import math

from heatcore.conduction.freezing import TIME_RATIO_LIMIT, PseudoSteady
from heatcore.sheet import (
    PI,
    Axis,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    problem,
    spaced,
)

CELSIUS_ZERO = 273.15


@problem(
    title="Freezing a drop",
    topic="phase-change",
    methods=["phase-change", "resistances"],
    summary="From the heat equation to a freezing time, and a test of the assumption behind it.",
    inputs=[
        Number("r", "10 mm", "Radius of the drop", "r_o"),
        Number(
            "delta_T",
            "5 K",
            "Gas is colder by",
            r"\Delta T",
            "temperature_difference",
        ),
        Number("h", 100, infinite=True, assumed=True),
        Number("k", 0.5, "Conductivity of the solid"),
        Number("rho", 1000),
        Number("h_sf", "320 kJ/kg"),
        Number("c", 2100, "Specific heat of the solid", assumed=True),
    ],
    cases=[{"delta_T": 40}, {"h": "inf"}, {"r": 0.001}],
)
def solve(s: Sheet, g: Givens) -> None:
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")

    def shell_time(r: Expr = g.r, delta_T: Expr = g.delta_T) -> Expr:
        return g.rho * g.h_sf * r**2 / (6 * g.k * delta_T)

    fixed = s.step("t_fixed", "Freezing time, surface held", "t_0", shell_time(), "time")
    s.slip(
        "kelvin",
        "Adding 273 to the difference",
        fixed,
        lambda: shell_time(delta_T=g.delta_T + CELSIUS_ZERO),
        r"$\Delta T$ is a difference, and a difference of 1 °C is 1 K. The 273 has cancelled.",
    )
    s.slip("diameter", "The diameter for the radius", fixed, lambda: shell_time(r=2 * g.r))
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * g.r / g.k)
    total = s.step(
        "t_convective", "Freezing time, with the film", "t_f", fixed * (1 + 2 / Bi), "time"
    )
    s.slip(
        "no_shell",
        "Treating the drop as a lump",
        total,
        lambda: g.rho * g.h_sf * g.r / (3 * g.h * g.delta_T),
        "Dividing the latent heat by $hA\\,\\Delta T$ counts the film but forgets the shell.",
    )
    s.flag("film_rules", Bi.value < 2)
    s.answer(fixed, total)
    s.result(Bi)
    _halfway(s, g)
    _validity(s, g, alpha, Bi, total)
    _figures(s, g, total)


def _halfway(s: Sheet, g: Givens) -> None:
    front = s.step("r_f", "The front, halfway in", "r_f", g.r / 2, "length")
    shell = s.step(
        "R_shell",
        "Resistance of the shell",
        "R_s",
        (1 / front - 1 / g.r) / (4 * PI * g.k),
        "resistance",
    )
    film = s.step(
        "R_film", "Resistance of the film", "R_h", 1 / (4 * PI * g.r**2 * g.h), "resistance"
    )
    q = s.step("q", "Heat rate", "q", g.delta_T / (shell + film), "power")
    s.step("rate", "Rate of freezing", r"\dot m", q / g.h_sf, "mass_flow")


def _validity(s: Sheet, g: Givens, alpha: Quantity, Bi: Quantity, total: Quantity) -> None:
    Ste = s.step("Ste", "Stefan number", r"\mathrm{Ste}", g.c * g.delta_T / g.h_sf)
    ratio = s.step("time_ratio", "Freezing time over diffusion time", "N", (1 + 2 / Bi) / (6 * Ste))
    s.answer(Ste, ratio)
    s.compare(
        "limits", ratio, {"Large Bi": 1 / (6 * Ste), "Small Bi": 1 / (3 * Ste * Bi)}, "Any Bi"
    )
    s.value("t_diffusion", "Diffusion time", "t_d", g.r**2 / alpha, "time")
    s.check(
        "slow",
        "Is the shell pseudo-steady?",
        ratio,
        ">",
        TIME_RATIO_LIMIT,
        passed="The profile settles in about {t_diffusion}, and freezing takes much longer.",
        failed="The profile needs about {t_diffusion} to settle, which is not short beside the "
        "freezing time. The true time is longer than the one found.",
    )
    s.step(
        "t_most", "The most that the true time can be", r"t_\mathrm{max}", total * (1 + Ste), "time"
    )


def _figures(s: Sheet, g: Givens, total: Quantity) -> None:
    def drop(h: float) -> PseudoSteady:
        return PseudoSteady(
            shape="sphere",
            size=g.r.value,
            k=g.k.value,
            rho=g.rho.value,
            h_sf=g.h_sf.value,
            delta_T=g.delta_T.value,
            h=h,
        )

    def fronts(plot: Plot) -> None:
        radii = spaced(g.r.value, 0, 41)
        plot.line("With h = {h}", map(drop(g.h.value).time_to, radii), radii)
        plot.line("Surface held", map(drop(math.inf).time_to, radii), radii)
        plot.point("$t_f$", total, 0)
        plot.point("$t_0$", s.results["t_fixed"], 0)

    def profiles(plot: Plot) -> None:
        model = drop(g.h.value)
        for share in (0.75, 0.5, 0.25):
            front = share * g.r.value
            radii = [0, *spaced(front, g.r.value, 17, "early")]
            above_gas = [g.delta_T.value * model.theta(r, front) for r in radii]
            plot.line(f"$r_f/r_o$ = {share}", radii, above_gas)
        plot.level("gas", 0)

    s.figure(
        "front",
        "The front's radius against time. It plunges at the end, when little is left to freeze.",
        Axis("Time", "time"),
        Axis("Radius of the front", "length"),
        fronts,
    )
    s.figure(
        "profiles",
        "The profile at three positions of the front. What is left at the surface is the drop "
        "across the film.",
        Axis("Radius", "length"),
        Axis(r"$T - T_\infty$", "temperature_difference"),
        profiles,
    )
