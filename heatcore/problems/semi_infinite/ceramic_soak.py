"""A semi-infinite solid under convection, which nears the fluid temperature for ever."""

import math
from collections.abc import Iterator

from heatcore._working.deep_solid import film_term, needs_scaling, penetration
from heatcore.conduction import semi_infinite, series
from heatcore.sheet import (
    PI,
    Axis,
    Column,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    erf,
    erfinv,
    problem,
    sqrt,
)

STAGES = (50, 90, 99)
# A pocket calculator stops at 10^100.
LARGEST_EXPONENT = 230


@problem(
    title="Does a thick ceramic ever reach steady state?",
    topic="semi-infinite",
    methods=["semi-infinite"],
    summary="A question with no finite answer, and the three better questions behind it.",
    inputs=[
        Number("x", "25 mm", sign="zero", slider=(0, 0.1)),
        Number("h", 150, infinite=True),
        Number("T_i", "20 °C"),
        Number("T_inf", "400 °C", "Gas temperature"),
        Number("k", 0.8),
        Number("rho", 2700),
        Number("c", 800),
    ],
    cases=[{"x": 0, "h": 10}, {"h": "inf"}],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(
        g.T_inf.value != g.T_i.value,
        "T_inf",
        "must differ from the initial {T_i}, or the ceramic is steady from the start",
    )
    s.require(
        g.x.value > 0 or g.h.value < math.inf,
        "x",
        "must be above zero when h is infinite, for the surface then reaches {T_inf} at once",
    )
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    body = {"h": g.h.value, "k": g.k.value, "alpha": alpha.value}
    times = {}
    for stage in STAGES:
        t = semi_infinite.convection_time(g.x.value, stage / 100, **body, T_i=0, T_inf=1)
        label = f"Time to cover {stage} % of the way"
        times[stage] = s.computed(f"t_{stage}", label, f"t_{{{stage}}}", t, "time")
    s.answer(*times.values())
    _halfway(s, g, alpha, times[50])
    depth = _late(s, g, alpha, times)
    slab = _thickness(s, g, alpha, times)
    _figure(s, g, alpha, times, depth, slab)


def _groups(g: Givens, alpha: Quantity, t: float) -> tuple[float, float]:
    return (
        semi_infinite.eta(g.x.value, t, alpha=alpha.value),
        semi_infinite.beta(t, h=g.h.value, k=g.k.value, alpha=alpha.value),
    )


def _halfway(s: Sheet, g: Givens, alpha: Quantity, t: Quantity) -> None:
    def trials() -> Iterator[list[float]]:
        for factor in (0.5, 2, 0.9, 1.1):
            trial = float(f"{factor * t.value:.2g}")
            groups = _groups(g, alpha, trial)
            yield [trial, *groups, semi_infinite.theta(*groups)]

    columns = [Column("$t$", "time"), *map(Column, (r"$\eta$", r"$\beta$", r"$\theta$"))]
    s.table("trials", r"Closing in on $\theta = 0.5$", columns, trials)
    eta = s.step("eta", "Similarity variable", r"\eta", g.x / (2 * sqrt(alpha * t)))
    beta = s.step("beta", "Biot number", r"\beta", g.h * sqrt(alpha * t) / g.k)
    s.flag("scaled", needs_scaling(eta, beta))
    s.step("theta", "Share of the way still to go", r"\theta", erf(eta) + film_term(eta, beta))
    s.slip(
        "no_film",
        "Putting the surface at the gas temperature",
        t,
        lambda: (g.x / (2 * erfinv(0.5))) ** 2 / alpha,
        r"That drops the second term of $\theta$, and with it the delay in the film.",
    )


def _late(s: Sheet, g: Givens, alpha: Quantity, times: dict[int, Quantity]) -> Quantity:
    eta, beta = _groups(g, alpha, times[99].value)
    exponent = math.inf if beta == math.inf else 2 * eta * beta + beta * beta
    s.check(
        "fits",
        "Can a pocket calculator work out the formula at 99 %?",
        Quantity(r"2\eta\beta + \beta^2", exponent),
        "<",
        LARGEST_EXPONENT,
        passed="The exponential is within its range.",
        failed="The exponential overflows and the erfc beside it comes out as zero, though their "
        "product is an ordinary small number.",
        warn=False,
    )
    depth = s.step("x_e", "Equivalent depth", "x_e", g.x + g.k / g.h, "length")
    for stage, theta in ((90, 0.1), (99, 0.01)):
        hand = s.step(
            f"t_{stage}_hand",
            f"Time to cover {stage} %, by the late form",
            f"t_{{{stage}}}",
            (depth / theta) ** 2 / (PI * alpha),
            "time",
        )
        s.compare(f"late_{stage}", times[stage], {"Late form": hand})
    s.slip(
        "doubling",
        "Assuming an exponential approach",
        times[99],
        lambda: 2 * times[90],
        "A lumped body takes as long from 90 to 99 % as it took to reach 90 %. This one does not.",
    )
    return depth


def _thickness(s: Sheet, g: Givens, alpha: Quantity, times: dict[int, Quantity]) -> Quantity:
    needed = {
        stage: s.value(
            f"thickness_{stage}",
            f"Thickness needed for {stage} %",
            f"L_{{{stage}}}",
            penetration(alpha, t),
            "length",
        )
        for stage, t in times.items()
    }
    s.result(*needed.values())
    s.table(
        "stages",
        "Each stage, and the thickness that it needs",
        [
            Column("Covered"),
            Column("$T$", "temperature"),
            Column("$t$"),
            Column(r"$3.64\sqrt{\alpha t}$", "length", 3),
        ],
        lambda: (
            [f"{n} %", g.T_i + n / 100 * (g.T_inf - g.T_i), f"{{t_{n}}}", needed[n]] for n in STAGES
        ),
    )
    L = needed[50].value
    Fo = series.fourier_at("wall", g.h.value * L / g.k.value, 0.01, 1 - g.x.value / L)
    s.value("t_slab", "Time to cover 99 % in a slab", "t", Fo * L * L / alpha.value, "time")
    s.value("speed_up", "", "", float(f"{times[99].value * alpha.value / (Fo * L * L):.2g}"))
    return needed[50]


def _figure(
    s: Sheet, g: Givens, alpha: Quantity, times: dict[int, Quantity], x_e: Quantity, L: Quantity
) -> None:
    def deep(t: float) -> float:
        return semi_infinite.theta(*_groups(g, alpha, t))

    def slab(t: float) -> float:
        Bi, Fo = g.h.value * L.value / g.k.value, alpha.value * t / L.value**2
        return series.theta("wall", Bi, Fo, 1 - g.x.value / L.value)

    def late(t: float) -> float:
        return x_e.value / math.sqrt(math.pi * alpha.value * t)

    def draw(plot: Plot) -> None:
        first, last = times[50].value / 30, 4 * times[99].value
        plot.curve("Semi-infinite", deep, first, last, spacing="log")
        plot.curve("Slab {thickness_50} thick", slab, first, last / 50, points=31, spacing="log")
        plot.curve("late form", late, first, last, points=21, spacing="log", style="faint")
        for stage, t in times.items():
            plot.point(f"{stage} %", t, 1 - stage / 100)

    s.figure(
        "approach",
        "The share of the way still to go, {x} deep. On these scales a power law is a straight "
        "line; the slab, insulated at the back, leaves it for an exponential.",
        Axis("Time", "time", log=True),
        Axis(r"$\theta$", log=True, limits=(0.004, 1.5)),
        draw,
    )
