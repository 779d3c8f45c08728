"""The mesh's own numbers and each kind of node's equation, written out."""

from heatcore._working.node_equations import in_numbers, in_symbols
from heatcore.calculators._mesh.body import Body
from heatcore.calculators._mesh.inputs import SUBSCRIPTS
from heatcore.calculators._solid import Solid
from heatcore.conduction.finite_difference import Model, NodeEquation, Scheme, node_equations
from heatcore.sheet import Givens, Quantity, Sheet

Biots = dict[str, Quantity]
"""The mesh Biot number of each convecting face."""

_SHELL_FACTORS = {
    1: r"1 \pm \frac{\Delta r}{2 r_m}",
    2: r"\frac{(r_m \pm \Delta r/2)^2}{r_m^2 + \Delta r^2/12}",
}


def biot_steps(s: Sheet, g: Givens, solid: Solid, body: Body) -> Biots:
    biots: Biots = {}
    why = "It is made with the spacing at right angles to the face, not with the body’s size."
    for axis, spacing, Fo in zip(body.grid.axes, body.spacings, fouriers(body), strict=True):
        shared: dict[Quantity, Quantity] = {}
        for name, face in zip(axis.names, axis.faces, strict=True):
            if face.kind == "convection" and (h := body.sides[name].h):
                if h not in shared:
                    symbol = r"\mathrm{Bi}" + (Fo[2:] if h is g.h else f"_{SUBSCRIPTS[name]}")
                    formula, reason = h * spacing / solid.k, "" if biots else why
                    shared[h] = s.step(
                        f"Bi_{name}", "Mesh Biot number", symbol, formula, why=reason
                    )
                biots[name] = shared[h]
    return biots


def equation_steps(
    s: Sheet,
    g: Givens,
    solid: Solid,
    body: Body,
    model: Model,
    biots: Biots,
    dt: Quantity,
    scheme: Scheme,
) -> None:
    s.heading("nodes", "The node equations")
    symbols = _mesh_numbers(s, g, solid, body, biots, dt)
    indices = "$m$ along $x$ and $n$ along $y$" if body.grid.y else "$m$"
    s.note(
        "notation",
        f"Nodes are counted by {indices} from 0, and steps by $p$. Each equation is the energy "
        "balance on a node’s cell, first in symbols and then with its coefficients worked out.",
    )
    if power := body.grid.x.power:
        title = r"In an interior shell, the outer and inner neighbours take $f_\pm\,\mathrm{Fo}$"
        s.equation("shells", title, rf"f_\pm = {_SHELL_FACTORS[power]}")
    for number, equation in enumerate(node_equations(model, dt.value, scheme)):
        key, title = f"node_{number}", node_title(equation, model)
        if equation.fixed is None:
            own = not body.grid.y and bool(power or equation.faces)
            s.equation(key, title, *in_symbols(equation, symbols, own))
            s.equation(f"{key}_worked", "", *in_numbers(equation, symbols, own))
        elif len(equation.faces) == 1:
            s.value(f"{key}_held", "", "", equation.fixed, "temperature")
            s.note(
                key, f"The {equation.name} needs no equation: it is at {{{key}_held}} from $p = 0$."
            )


def _mesh_numbers(
    s: Sheet, g: Givens, solid: Solid, body: Body, biots: Biots, dt: Quantity
) -> dict[str, str]:
    """Write the other groups that the equations use, and return the symbol of each."""
    symbols = {f"Bi_{name}": Bi.symbol for name, Bi in biots.items()}
    symbols |= {f"fluid_{name}": side.T.symbol for name, side in body.sides.items() if side.T}
    difference = "temperature_difference"
    for axis, spacing, key in zip(body.grid.axes, body.spacings, fouriers(body), strict=True):
        symbols[key] = r"\mathrm{Fo}" + key[2:]
        label = "Mesh Fourier number" + key[2:].replace("_", " along ")
        s.result(s.step(key, label, symbols[key], solid.alpha * dt / spacing**2))
        for name, face in zip(axis.names, axis.faces, strict=True):
            if face.flux and face.kind != "fixed" and (flux := body.sides[name].flux):
                symbol = symbols[f"flux_{name}"] = rf"\Delta T_{SUBSCRIPTS[name]}"
                label = f"The {name} flux as a temperature"
                s.step(f"rise_{name}", label, symbol, flux * spacing / solid.k, difference)
    if g.generation.value:
        symbol = symbols["generation_"] = r"\Delta T_g"
        rise = g.generation * body.spacings[0] ** 2 / solid.k
        s.step("rise", "The generation as a temperature", symbol, rise, difference)
    return symbols


def fouriers(body: Body) -> tuple[str, ...]:
    return ("Fo_x", "Fo_y") if body.grid.y else ("Fo",)


def node_title(equation: NodeEquation, model: Model) -> str:
    first_shell = model.grid.x.power and not equation.faces
    return "First interior shell" if first_shell else equation.name.capitalize()
