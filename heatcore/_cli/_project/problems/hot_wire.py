"""A wire cools in air. The page docs/hot-wire.md places each part by its key."""

from heatcore.sheet import Axis, Expr, Givens, Number, Sheet, exp, problem


@problem(
    title="A wire cools",
    topic="lumped",
    summary="The temperature of a thin wire after its current is switched off.",
    inputs=[
        Number("D", "1 mm"),
        Number("h", 100),
        Number("T_i", "200 °C"),
        Number("T_inf", "20 °C"),
        Number("t", 10),
        Number("rho_c", 3.4e6),
        Number("k", 400),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * g.D / (4 * g.k))
    s.check(
        "lumped",
        "Is the wire at one temperature?",
        Bi,
        "<",
        0.1,
        passed="It can be treated as a lump.",
        failed="Its axis lags behind its surface, so the answer is only a rough mean.",
    )
    tau = s.step("tau", "Time constant", r"\tau", g.rho_c * g.D / (4 * g.h), "time")

    def temperature(t: Expr | float) -> Expr:
        return g.T_inf + (g.T_i - g.T_inf) * exp(-t / tau)

    T = s.step("T", "Temperature", "T", temperature(g.t), "temperature")
    s.answer(T)
    s.figure(
        "history",
        "The wire is at {T} after {t}.",
        Axis("Time", "time"),
        Axis("Temperature", "temperature"),
        lambda plot: plot.curve("Wire", lambda t: temperature(t).value, 0, 4 * tau),
    )
