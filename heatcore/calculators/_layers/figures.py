"""What the layers calculator shows beside its answers: figures, shortcuts, the critical radius."""

import math

from heatcore.calculators._layers.stack import Stack
from heatcore.conduction.steady import Surroundings
from heatcore.sheet import SIGMA, Axis, Expr, Givens, Plot, Quantity, Sheet, spaced

_TEMPERATURE = Axis("Temperature", "temperature")


def profile_figure(s: Sheet, stack: Stack) -> None:
    def draw(plot: Plot) -> None:
        network = stack.solve()
        layers = network.elements[2::2]
        for n, layer in enumerate(layers, 1):
            if n % 2:
                plot.band("", layer.r_inner, layer.r_outer)
        points = [(stack.r_inner, network.elements[0].T_outer)]
        between = 2 if stack.shape == "wall" else max(3, 32 // len(layers))
        for layer in layers:
            inside = spaced(layer.r_inner, layer.r_outer, between)[1:-1]
            points.append((layer.r_inner, layer.T_inner))
            points += [(r, network.temperature(r)) for r in inside]
            points.append((layer.r_outer, layer.T_outer))
        points.append((network.r_outer, network.T_surface))
        plot.line("Solid", [r for r, _ in points], [T for _, T in points])
        if stack.h_inner < math.inf:
            plot.level("Inside fluid", stack.T_inner)
        if 0 < stack.outside.h < math.inf:
            plot.level("Outside fluid", stack.outside.T_inf)

    x = Axis("Distance from the inner face" if stack.shape == "wall" else "Radius", "length")
    caption = (
        "The temperature through the layers, every other one shaded. It is steep where $k$ is "
        "small, and jumps at a contact."
    )
    s.figure("profile", caption, x, _TEMPERATURE, draw)


def _outcome(stack: Stack) -> float:
    """The heat rate, or the inside temperature if the heat rate is given."""
    network = stack.solve()
    return network.elements[0].T_inner if stack.power else network.heat_rate * stack.extent


def thickness_figure(s: Sheet, stack: Stack, answer: Quantity, r_critical: float) -> None:
    *inner, own = stack.thicknesses
    critical = r_critical - stack.r_inner - sum(inner)

    def at(thickness: float) -> float:
        return _outcome(stack._replace(thicknesses=[*inner, thickness]))

    def draw(plot: Plot) -> None:
        last = max(2.5 * own, min(3 * critical, 50 * own or math.inf)) or 0.1
        # The loss from a bare surface can dwarf the rest of the curve, or have no limit.
        dwarfs = stack.outside.h == math.inf or abs(at(0)) > 6 * abs(answer.value)
        first = own / 5 if dwarfs else 0
        plot.curve(answer._label, at, first, last, points=31, spacing="early")
        if 0 < critical < last:
            plot.mark("Critical", critical)
        plot.point(f"{{{answer._key}}}", own, answer)

    x = Axis(f"Thickness of layer {len(inner) + 1}", "length")
    caption = "What the outermost layer is worth, with the conductivities held as they are."
    s.figure("thickness", caption, x, Axis(answer._label, answer.kind), draw)


def critical_radius_steps(
    s: Sheet, g: Givens, k: Quantity, r_outer: Quantity, T_surface: Quantity
) -> Quantity:
    s.heading("critical", "Critical radius")
    count = g.choice("layers")
    h: Expr = g.h_outer
    if g.emissivity.value:
        h = s.step(
            "h_slope",
            "Coefficient for a small change",
            "h'",
            g.h_outer + 4 * g.emissivity * SIGMA * T_surface**3,
            "heat_transfer_coefficient",
            why="This is the slope of the surface’s loss against its temperature, as it is now.",
        )
    stretched = k if g.has("length") else 2 * k
    contact = f"contact_{count}"
    r_critical = s.step(
        "r_critical",
        f"Critical radius of layer {count}",
        r"r_\mathrm{cr}",
        stretched * (1 / h + g[contact]) if g.has(contact) else stretched / h,
        "length",
        why="A thicker layer resists more but also has more surface. Here the two effects cancel.",
    )
    s.check(
        "insulates",
        "Does a thicker outer layer insulate?",
        r_outer,
        ">=",
        r_critical,
        passed="Beyond the critical radius, a thicker layer raises the total resistance.",
        failed="Within the critical radius, a thicker layer lowers the total resistance. That "
        "cools a wire, but it is no way to lag a pipe.",
        warn=False,
    )
    return r_critical


def shortcuts(s: Sheet, stack: Stack, answer: Quantity) -> None:
    """The usual simplifications beside the answer, and the usual slip."""
    outside, others = stack.outside, {}
    if not outside.linear:
        if outside.h:
            still = Surroundings(h=outside.h, T_inf=outside.T_inf)
            others["Radiation left out"] = _outcome(stack._replace(outside=still))
        guess = 4 * outside.emissivity * SIGMA.value * outside.T_sur**3
        h = outside.h + guess
        linear = Surroundings(h=h, T_inf=(outside.h * outside.T_inf + guess * outside.T_sur) / h)
        method = r"$h_r = 4\varepsilon\sigma T_\mathrm{sur}^3$"
        others[method] = _outcome(stack._replace(outside=linear))
    if stack.shape != "wall":
        middle = stack.r_inner + sum(stack.thicknesses) / 2
        area = 2 * math.pi * middle if stack.shape == "cylinder" else 4 * math.pi * middle**2
        flat = stack._replace(shape="wall", r_inner=0, extent=stack.extent * area)
        others["A plane wall of the mid-radius area"] = _outcome(flat)
    if others:
        s.heading("shortcuts", "Shortcuts and slips")
        s.compare("methods", answer, others)
    if stack.shape != "wall":
        halved = stack._replace(thicknesses=[thickness / 2 for thickness in stack.thicknesses])
        s.slip(
            "diameters",
            "Adding each thickness once to the diameter",
            answer,
            lambda: _outcome(halved),
            "A layer lies on both sides of the centre, so it adds twice its thickness.",
        )
