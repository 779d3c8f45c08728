"""A semi-infinite solid under a fixed flux, judged against a limit on each face."""

from functools import partial

from heatcore._working.deep_solid import penetration
from heatcore.conduction import semi_infinite
from heatcore.sheet import (
    PI,
    SIGMA,
    Axis,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    erfc,
    exp,
    problem,
    sqrt,
)

CELSIUS_ZERO = 273.15


@problem(
    title="Rating a concrete firewall",
    topic="semi-infinite",
    methods=["semi-infinite", "radiation"],
    summary="Both faces of a wall under a radiant flux, and why a neglected loss errs safely.",
    inputs=[
        Number("flux", "10 kW/m²", "Absorbed flux"),
        Number("t", "30 min", "Time of exposure"),
        Number("L", "250 mm", "Wall thickness"),
        Number("T_i", "25 °C"),
        Number("T_limit", "325 °C", "Limit on the front face", r"T_\mathrm{lim}", "temperature"),
        Number(
            "rise_limit",
            "1 K",
            "Noticeable rise at the back",
            r"\Delta T_\mathrm{lim}",
            "temperature_difference",
            assumed=True,
        ),
        Number("k", 1.4),
        Number("rho", 2300),
        Number("c", 880),
    ],
    cases=[{"L": 0.08}, {"t": 7200}],
)
def solve(s: Sheet, g: Givens) -> None:
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    s.check(
        "deep",
        "Is the wall semi-infinite?",
        s.step("depth", "Penetration depth", r"\delta_p", penetration(alpha, g.t), "length"),
        "<",
        g.L,
        passed="The heat has not yet reached the back, so the front cannot tell that there is one.",
        failed="The heat has reached the back and gathers there, so a wall with an insulated back "
        "is hotter than these answers.",
    )

    def rise_after(t: Expr) -> Expr:
        return 2 * g.flux / g.k * sqrt(alpha * t / PI)

    rise = s.step(
        "rise", "Rise at the front", r"\Delta T_f", rise_after(g.t), "temperature_difference"
    )
    front = s.step("T_front", "Front face", "T_f", g.T_i + rise, "temperature")
    s.slip(
        "minutes",
        "The time left in minutes",
        front,
        lambda: g.T_i + rise_after(g.t / 60),
        r"With $\alpha$ in m²/s, the time must be in seconds.",
    )
    s.slip(
        "lumped",
        "Spreading the heat through the whole wall",
        front,
        lambda: g.T_i + g.flux * g.t / (g.rho * g.c * g.L),
        "That is the wall's mean temperature. The heat has not had time to spread evenly.",
    )
    front_holds = s.check(
        "front_holds",
        "Does the front face meet its limit?",
        front,
        "<=",
        g.T_limit,
        passed="It is still within the limit when the time is up.",
        failed="It has passed the limit before the time is up.",
        warn=False,
    )
    back, back_holds = _back(s, g, alpha, rise)
    s.flag("rated", front_holds and back_holds)
    s.answer(front, back)
    _radiation(s, g, alpha, front)


def _back(s: Sheet, g: Givens, alpha: Quantity, rise: Quantity) -> tuple[Quantity, bool]:
    eta = s.step("eta", "Similarity variable", r"\eta", g.L / (2 * sqrt(alpha * g.t)))
    share = s.step(
        "share", "Share felt at the back", "f", exp(-(eta**2)) - sqrt(PI) * eta * erfc(eta)
    )
    back_rise = s.step(
        "rise_back", "Rise at the back", r"\Delta T_b", share * rise, "temperature_difference"
    )
    back = s.step("T_back", "Back face", "T_b", g.T_i + back_rise, "temperature")
    temperature = partial(
        semi_infinite.flux_temperature,
        flux=g.flux.value,
        k=g.k.value,
        alpha=alpha.value,
        T_i=g.T_i.value,
    )

    def draw(plot: Plot) -> None:
        for key, part in (("t", 1), ("t_quarter", 4)):
            at = partial(temperature, t=g.t.value / part)
            plot.curve(f"After {{{key}}}", at, 0, g.L, spacing="early")
        plot.point("front", 0, temperature(0, g.t.value))
        plot.point("back", g.L, back)

    s.value("t_quarter", "", "", g.t / 4, "time", unit="min" if g.t.value >= 240 else None)
    s.figure(
        "profile",
        "Across the wall. Four times as long gives twice the rise, reaching twice as deep.",
        Axis("Depth", "length"),
        Axis("Temperature", "temperature"),
        draw,
    )
    return back, s.check(
        "back_holds",
        "Does the back face stay cool?",
        s.value("doubled", "", r"2\,\Delta T_b", 2 * back_rise, "temperature_difference"),
        "<=",
        g.rise_limit,
        passed="Even when doubled, the rise would not be noticed.",
        failed="An insulated back face would warm noticeably.",
        warn=False,
    )


def _radiation(s: Sheet, g: Givens, alpha: Quantity, front: Quantity) -> None:
    emitted = s.step(
        "emitted", "Flux radiated", r"q''_\mathrm{rad}", SIGMA * (front**4 - g.T_i**4), "heat_flux"
    )
    share = s.step(
        "radiation_share",
        "Share that a black face would radiate",
        "r",
        emitted / g.flux,
        "fraction",
        unit="%",
    )
    s.answer(share)
    s.flag("impossible", share.value > 1)
    s.slip(
        "celsius",
        "Celsius in the fourth powers",
        share,
        lambda: SIGMA * ((front - CELSIUS_ZERO) ** 4 - (g.T_i - CELSIUS_ZERO) ** 4) / g.flux,
        "Radiation needs absolute temperatures.",
    )
    wall = {"flux": g.flux.value, "k": g.k.value, "alpha": alpha.value, "T_i": g.T_i.value}
    history = semi_infinite.radiating_face_history(g.t.value, emissivity=1, **wall)
    label = "Front face, if it radiates"
    cooler = s.value("T_front_radiating", label, "T_f'", history[-1][1], "temperature")
    s.result(cooler)
    s.flag("radiating_holds", cooler.value <= g.T_limit.value)
    s.compare("loss", cooler, {"No loss, by hand": front}, "Radiating, numerically")

    def draw(plot: Plot) -> None:
        no_loss = partial(semi_infinite.flux_temperature, 0, **wall)
        plot.curve("No loss", no_loss, 0, g.t, spacing="early")
        plot.line("Black face", [t for t, _ in history], [T for _, T in history])
        plot.level("limit", g.T_limit)

    caption = "The front face, with and without its own radiation. A grey face lies between."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)
