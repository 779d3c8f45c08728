"""The stability limit and the time step, written out."""

from collections.abc import Iterator

from heatcore.calculators._mesh.body import Body
from heatcore.calculators._mesh.equations import Biots, fouriers, node_title
from heatcore.calculators._solid import Solid
from heatcore.conduction.finite_difference import Model, NodeEquation, Scheme, node_equations
from heatcore.sheet import Column, Expr, Givens, Quantity, Sheet, smallest

# A step that nobody asked for should not start a long wait.
_MOST_UNASKED_STEPS, _MOST_UNASKED_WORK = 20_000, 2_000_000


def limit_steps(
    s: Sheet, solid: Solid, body: Body, model: Model, biots: Biots, scheme: Scheme
) -> Quantity:
    s.heading("stability", "Stability and the time step")
    equations = [equation for equation in node_equations(model, 1) if equation.fixed is None]
    strictest = min(equations, key=lambda equation: equation.dt_max)

    def rows() -> Iterator[list[float | str]]:
        for equation in equations:
            yield [node_title(equation, model), equation.dt_max]

    caption = "The longest explicit step that each kind of node allows"
    s.table("limits", caption, [Column("Node"), Column(r"$\Delta t$", "time")], rows)
    why = (
        "In an explicit step, no node may give its own old temperature a negative weight. The "
        f"{strictest.name} is the first to do so."
    )
    if body.grid.x.power:
        why += " Each $f$ is an area of its cell, times the spacing, over the cell’s volume."
    if scheme != "explicit":
        why += " Your scheme is stable at any step, so the limit is only for comparison."
    limits = list(_limits_by_direction(strictest, solid, body, biots))
    formula = limits[0]
    if body.grid.y:
        across, up = (
            s.step(
                f"dt_{axis}",
                f"The {strictest.name}, along {axis} alone",
                rf"\Delta t_{axis}",
                limit,
                "time",
                why=why if axis == "x" else "",
            )
            for axis, limit in zip("xy", limits, strict=True)
        )
        formula, why = (
            1 / (1 / across + 1 / up),
            "Both directions drain the node, so their rates add.",
        )
    symbol = r"\Delta t_\mathrm{max}"
    return s.step("dt_max", "Explicit stability limit", symbol, formula, "time", why=why)


def _limits_by_direction(
    equation: NodeEquation, solid: Solid, body: Body, biots: Biots
) -> Iterator[Expr]:
    curved = body.grid.x.power
    for spacing, Fo in zip(body.spacings, fouriers(body), strict=True):
        terms = [term for term in equation.exchanges if Fo in term.symbols]
        conducting = sum(term.factor for term in terms if term.kind == "node")
        drain: Expr | float = Quantity("f", conducting) if curved else conducting
        for term in terms:
            if term.kind == "fluid":
                drain += (Quantity("f_s", term.factor) if curved else term.factor) * biots[
                    term.side
                ]
        yield spacing**2 / (drain * solid.alpha)


def time_step(s: Sheet, g: Givens, dt_max: Quantity, nodes: int, scheme: Scheme) -> Quantity:
    if g.has("dt"):
        dt = g.dt
    elif scheme == "explicit":
        why = "None was given, so take half the limit, and at least twenty steps."
        dt = s.step("dt", "Time step", r"\Delta t", smallest(dt_max / 2, g.t / 20), "time", why=why)
        steps = g.t.value / dt.value
        s.require(
            steps <= min(_MOST_UNASKED_STEPS, max(20.5, _MOST_UNASKED_WORK / nodes)),
            "dt",
            f"is needed for so long a march: half the stability limit, {{dt}}, means {steps:,.3g} "
            "steps. Give a step to go ahead, or choose an implicit scheme",
        )
    else:
        why = "None was given, so take a hundred steps."
        dt = s.step("dt", "Time step", r"\Delta t", g.t / 100, "time", why=why)
    if scheme == "explicit":
        s.check(
            "stable",
            "Is the step stable?",
            dt,
            "<=",
            Quantity(dt_max.symbol, dt_max.value * (1 + 1e-9), "time"),
            passed="Every weight is zero or more, so no temperature can overshoot.",
            failed="Temperatures can zigzag, and beyond one to two times the limit the zigzag "
            "grows at every step.",
            warn=False,  # The march has its own warning.
        )
    return dt
