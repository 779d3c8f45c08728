"""A plate's boundary layers: their thickness, their drag, and how they change along it."""

from heatcore.calculators._plate.nusselt import LOW_PR, Flow
from heatcore.convection import flat_plate
from heatcore.sheet import Axis, Expr, Givens, Plot, Quantity, Sheet, spaced, sqrt


def thickness_steps(s: Sheet, flow: Flow, Re: Quantity, x: Quantity) -> None:
    name = ("delta", "Velocity layer’s thickness", r"\delta")
    if Re.value > flow.Re_crit.value:
        why = "This takes the layer as turbulent from the leading edge. Eddies keep the thermal "
        why += "layer about as thick."
        s.result(s.step(*name, 0.37 * x / Re ** (1 / 5), "length", why=why))
        return
    why = "In Blasius’s solution, the speed has reached 99 % of the stream’s at this height."
    delta = s.step(*name, 5 * x / sqrt(Re), "length", why=why)
    s.result(delta)
    if flow.Pr.value < LOW_PR or flow.wall == "flux":
        return
    ratio = flow.Pr ** (-1 / 3)
    if flow.x0.value:
        ratio *= (1 - (flow.x0 / x) ** (3 / 4)) ** (1 / 3)
    scaled = s.step(
        "delta_t_99",
        r"Thermal layer, scaled from $\delta$",
        r"\delta_{t,99}",
        delta * ratio,
        "length",
        why="The Prandtl number sets the ratio of the two layers.",
    )
    integral = s.step(
        "delta_t",
        "Thermal layer, by the integral method",
        r"\delta_t",
        4.64 * x / (1.026 * sqrt(Re)) * ratio,
        "length",
        why="A layer has no sharp edge, and a cubic profile ends a little sooner. Books use both.",
    )
    s.result(scaled, integral)


def drag_steps(s: Sheet, g: Givens, rho: Quantity, Re: Quantity, area: Expr) -> None:
    s.heading("friction", "Drag")
    why = "The mean over the whole plate, heated or not."
    if Re.value <= g.Re_crit.value:
        formula = 1.328 / sqrt(Re)
    else:
        formula = 0.074 / Re ** (1 / 5)
        if g.Re_crit.value:
            formula -= (0.074 * g.Re_crit ** (4 / 5) - 1.328 * g.Re_crit ** (1 / 2)) / Re
    C_f = s.step("C_f", "Friction coefficient", r"\bar C_f", formula, why=why)
    # US units of force and of mass are not coherent, so the numbers cannot be shown put in.
    drag = (C_f * area * rho * g.u**2 / 2).value
    how = r"\bar C_f\,A\,\frac{\rho u^2}{2}"
    why = "$A$ is all the area in the stream."
    s.result(C_f, s.computed("drag", "Drag", "F_D", drag, "force", how=how, why=why))


def figures(s: Sheet, g: Givens, flow: Flow, k: float, nu: float, h: Quantity) -> None:
    L, x0, per_metre = g.L.value, g.x0.value, g.u.value / nu
    x_crit = g.Re_crit.value / per_metre
    along = Axis("Distance from the leading edge", "length", limits=(0, L))

    def stations(plot: Plot, start: float) -> list[float]:
        """Crowded near the start, with one on each side of the jump at transition."""
        xs = spaced(start, L, 41, "early")[1:]
        if start < x_crit < L:
            plot.mark("Transition", x_crit)
            xs += [x_crit * (1 - 1e-9), min(x_crit * (1 + 1e-9), L)]
        return sorted(x for x in xs if x > start)

    def h_at(x: float) -> float:
        return flow.local(per_metre * x, x).value * k / x

    def coefficient(plot: Plot) -> None:
        if x0:
            plot.band("Unheated", 0, x0)
        xs = stations(plot, x0)
        plot.line("Local", xs, map(h_at, xs))
        plot.level("Mean", h)

    def temperature(plot: Plot) -> None:
        xs = stations(plot, x0)
        T_inf, flux = g.T_inf.value, g.flux.value
        plot.line("Surface", [0, x0, *xs], [T_inf, T_inf, *(T_inf + flux / h_at(x) for x in xs)])
        plot.level(r"$T_\infty$", T_inf)

    def layer(plot: Plot) -> None:
        xs = stations(plot, 0)
        deltas = [flat_plate.thickness(x, per_metre * x, Re_crit=g.Re_crit.value) for x in xs]
        plot.line("Velocity layer", [0, *xs], [0, *deltas])

    caption = "The coefficient falls as the layer thickens, and jumps if the layer turns turbulent."
    y = Axis("$h$", "heat_transfer_coefficient", limits=(0, 3 * h.value))
    s.figure("coefficient", caption, along, y, coefficient)
    if flow.wall == "flux":
        caption = "The surface is furthest from the stream’s temperature where $h$ is least."
        s.figure("along", caption, along, Axis("Temperature", "temperature"), temperature)
    else:
        caption = "The boundary layer’s thickness, much magnified."
        s.figure("along", caption, along, Axis(r"$\delta$", "length"), layer)
