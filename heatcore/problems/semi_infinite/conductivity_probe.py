"""A semi-infinite solid solved backwards for its conductivity, with two answers."""

import math
from collections.abc import Callable
from functools import partial

from heatcore._working.deep_solid import film_term, needs_scaling, penetration
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import semi_infinite
from heatcore.sheet import (
    Axis,
    Column,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    erf,
    erfcinv,
    erfinv,
    problem,
    sqrt,
)

# The film acts as an extra depth k/h, and k goes as depth squared: 1/40 of x is 5 % of k.
THIN_FILM = 40
EARLIER = 5


@problem(
    title="Measuring conductivity with one thermocouple",
    topic="semi-infinite",
    methods=["semi-infinite"],
    summary="One buried thermocouple, one reading, and two conductivities that both fit it.",
    inputs=[
        Number("T", "60 °C", "Thermocouple reading", "T", "temperature", assumed=True),
        Number("x", "10 mm", "Thermocouple depth"),
        Number("t", "5 min", "Time of the reading"),
        Number("h", 200, infinite=True, assumed=True),
        Number("T_i", "100 °C", assumed=True),
        Number("T_inf", "25 °C", "Air temperature", assumed=True),
        Number("rho", 950, assumed=True),
        Number("c", 1100, assumed=True),
    ],
    cases=[{"h": "inf"}, {"T": 353.15, "h": 2000}, {"T_i": 298.15, "T_inf": 373.15, "T": 313.15}],
)
def solve(s: Sheet, g: Givens) -> None:
    rho_c = s.step(
        "rho_c", "Heat capacity per volume", r"\rho\,c", g.rho * g.c, "volumetric_heat_capacity"
    )

    def reading(x: float, t: float, k: float, h: float = g.h.value) -> float:
        return semi_infinite.convection_temperature(
            x, t, h=h, k=k, alpha=k / rho_c.value, T_i=g.T_i.value, T_inf=g.T_inf.value
        )

    two = s.flag("two", g.h.value < math.inf)
    if two:
        _require_reachable(s, g, rho_c, reading)
    require_on_the_way(s, g.T, g.T_i, g.T_inf)
    s.require(g.T.value != g.T_i.value, "T", "must differ from the initial {T_i} to say anything")
    fixed = _fixed_surface(s, g, rho_c)
    s.answer(fixed)
    if two:
        roots = _with_film(s, g, rho_c)
        _second_measurement(s, g, rho_c, roots, reading)
    else:
        roots = [s.value("k", "Conductivity", "k", fixed, "conductivity")]
    s.answer(*roots)
    s.compare("error", roots[0], {"Surface held": fixed}, "With the film")

    def draw(plot: Plot) -> None:
        ends = fixed.value / 12, roots[-1].value * 10
        at = partial(reading, g.x.value, g.t.value)
        if two:
            plot.curve("With h = {h}", at, *ends, points=51, spacing="log")
        plot.curve("Surface held", partial(at, h=math.inf), *ends, spacing="log")
        plot.level("measured", g.T)
        for root in (fixed, *roots) if two else roots:
            plot.point(f"${root.symbol}$", root, g.T)

    s.figure(
        "readings",
        "What the thermocouple would read after {t}, for each conductivity. Every crossing of the "
        "measured {T} is a solution.",
        Axis("Conductivity", "conductivity", log=True),
        Axis("Reading", "temperature"),
        draw,
    )


def _require_reachable(s: Sheet, g: Givens, rho_c: Quantity, reading: Callable[..., float]) -> None:
    s.require(g.T_inf.value != g.T_i.value, "T_inf", "must differ from the initial {T_i}")
    x, t = g.x.value, g.t.value
    turn = semi_infinite.most_responsive_conductivity(x, t, h=g.h.value, rho_c=rho_c.value)
    s.value("k_turn", "Conductivity at the turning point", "k", turn, "conductivity")
    limit = s.value(
        "T_turn", "Furthest possible reading", "T^*", reading(x, t, turn), "temperature"
    )
    low, high = sorted((g.T_i.value, limit.value))
    s.require(
        low < g.T.value < high,
        "T",
        "fits no conductivity: with these givens the reading must lie between {T_i} and {T_turn}",
    )
    s.result(limit)


def _fixed_surface(s: Sheet, g: Givens, rho_c: Quantity) -> Quantity:
    def conductivity(eta: Expr, t: Expr = g.t) -> Expr:
        return rho_c * g.x**2 / (4 * eta**2 * t)

    theta = s.step(
        "theta", "Share of the way still to go", r"\theta", (g.T - g.T_inf) / (g.T_i - g.T_inf)
    )
    eta = s.step("eta_fixed", "Similarity variable", r"\eta", erfinv(theta))
    label = "Conductivity, surface held"
    k = s.step("k_fixed_surface", label, "k_0", conductivity(eta), "conductivity")
    s.slip(
        "erfc",
        "erfc in place of erf",
        k,
        lambda: conductivity(erfcinv(theta)),
        "The share still to go is erf; the share already covered is erfc.",
    )
    s.slip("minutes", "The time left in minutes", k, lambda: conductivity(eta, g.t / 60))
    s.check(
        "thin_film",
        "Can the film be neglected?",
        s.step("Bi", "Biot number on the depth", r"\mathrm{Bi}", g.h * g.x / k),
        ">",
        THIN_FILM,
        passed="The film adds little to the resistance of the material above the thermocouple.",
        failed="The film resists too much to be left out, so $k_0$ is too low.",
        warn=False,
    )
    return k


def _with_film(s: Sheet, g: Givens, rho_c: Quantity) -> list[Quantity]:
    values = semi_infinite.convection_conductivities(
        g.x.value,
        g.t.value,
        g.T.value,
        h=g.h.value,
        rho_c=rho_c.value,
        T_i=g.T_i.value,
        T_inf=g.T_inf.value,
    )
    roots, scaled = [], False
    names = (("k", "Conductivity, lower root"), ("k_second", "Conductivity, upper root"))
    for n, ((key, label), value) in enumerate(zip(names, values, strict=True), 1):
        k = s.computed(key, label, f"k_{n}", value, "conductivity")
        eta = s.step(f"eta_{n}", "Similarity variable", r"\eta", g.x / 2 * sqrt(rho_c / (k * g.t)))
        beta = s.step(f"beta_{n}", "Biot number", r"\beta", g.h * sqrt(g.t / (k * rho_c)))
        s.step(f"theta_{n}", "Share still to go", r"\theta", erf(eta) + film_term(eta, beta))
        roots.append(k)
        scaled = scaled or needs_scaling(eta, beta)
    s.flag("scaled", scaled)
    s.slip(
        "film",
        "Quoting the first answer as the conductivity",
        roots[0],
        lambda: s.results["k_fixed_surface"],
        "It is the limit of infinite $h$, and blames the material for the delay in the film.",
    )
    return roots


def _second_measurement(
    s: Sheet, g: Givens, rho_c: Quantity, roots: list[Quantity], reading: Callable[..., float]
) -> None:
    early = s.value("t_early", "An earlier time", "t", g.t / EARLIER, "time")
    for n, k in enumerate(roots, 1):
        alpha = Quantity(r"\alpha", k.value / rho_c.value, "diffusivity")
        s.value(f"reach_{n}", "Penetration depth", r"\delta_p", penetration(alpha, g.t), "length")
    measurements = {
        "{x} deep, at {t}": (g.x.value, g.t.value),
        "Surface, at {t}": (0.0, g.t.value),
        "{x} deep, at {t_early}": (g.x.value, early.value),
    }
    s.table(
        "second",
        "What each conductivity predicts",
        [Column("Where and when"), *(Column(f"${k.symbol}$", "temperature", 3) for k in roots)],
        lambda: (
            [name, *(reading(*place, k.value) for k in roots)]
            for name, place in measurements.items()
        ),
    )
