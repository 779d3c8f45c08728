"""Cylindrical layers in series, behind a surface that convects and radiates."""

from heatcore.conduction.steady import Layer, Network, Surroundings, solve_network
from heatcore.numerics.roots import brent
from heatcore.sheet import (
    PI,
    SIGMA,
    Axis,
    Column,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    ln,
    problem,
)

_H, _R, _Q = "heat_transfer_coefficient", "resistance_length", "power_per_length"
_ICE_POINT = 273.15
_LAYERS = (("Steel", "k_steel"), ("Insulation", "k_insulation"), ("Plaster", "k_plaster"))


@problem(
    title="Heat loss from a lagged steam pipe",
    topic="steady",
    methods=["resistances", "radiation"],
    summary="A circuit of cylindrical layers, and Newton’s method for a surface that radiates.",
    inputs=[
        Number("D_inner", "90 mm", "Pipe’s inner diameter", "D_1", "length"),
        Number("D_outer", "120 mm", "Pipe’s outer diameter", "D_2", "length"),
        Number("insulation", "100 mm", "Insulation’s thickness", "L_B", "length", sign="zero"),
        Number("plaster", "10 mm", "Plaster’s thickness", "L_C", "length", sign="zero"),
        Number("T_steam", "500 °C", "Steam temperature", "T_i", "temperature"),
        Number("h_inner", 3000, "Inside coefficient", "h_i", _H),
        Number("T_inf", "10 °C", "Air temperature"),
        Number("h_outer", 10, "Outside coefficient", "h_o", _H),
        Number("T_sur", "10 °C", "Walls’ temperature"),
        Number("k_steel", 14, "Steel’s conductivity", "k_A", "conductivity", group="Properties"),
        Number(
            "k_insulation",
            0.156,
            "Insulation’s conductivity",
            "k_B",
            "conductivity",
            group="Properties",
        ),
        Number(
            "k_plaster", 0.107, "Plaster’s conductivity", "k_C", "conductivity", group="Properties"
        ),
        Number("emissivity", 0.9, "Plaster’s emissivity"),
        Number("T_trial", "32.2 °C", "A root to test", "T", "temperature", group="Check"),
    ],
    cases=[{"emissivity": 0}, {"T_steam": 250}],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(g.D_outer.value > g.D_inner.value, "D_outer", "must exceed the inner, {D_inner}")
    resistances, r_4 = _resistances(s, g)
    R_i, R_A, R_B, R_C = resistances
    R = s.step("R", "Resistance of a metre, steam to surface", "R'", R_i + R_A + R_B + R_C, _R)
    P = s.step("P", "Outer perimeter", "P", 2 * PI * r_4, "length")

    def convected(T: Quantity) -> Expr:
        return g.h_outer * P * (T - g.T_inf)

    def radiated(T: Quantity) -> Expr:
        return g.emissivity * SIGMA * P * (T**4 - g.T_sur**4)

    network = _network(g)
    _newton(s, network)
    T_s = s.root(
        "T_surface",
        "Surface temperature of the plaster",
        "T_s",
        network.T_surface,
        "temperature",
        of=lambda T: ((g.T_steam - T) / R, convected(T) + radiated(T)),
    )
    loss = s.step("heat_loss", "Heat lost by a metre", "q'", (g.T_steam - T_s) / R, _Q)
    convection = s.step("convection", "By convection", "q'_c", convected(T_s), _Q)
    radiation = s.step("radiation", "By radiation", "q'_r", radiated(T_s), _Q)
    s.step("leaving", "By both", "q'_c + q'_r", convection + radiation, _Q)
    s.answer(loss, T_s, R)
    s.result(convection, radiation)
    s.flag("gaining", loss.value < 0)

    arrives = s.value("trial_in", "", "", (g.T_steam - g.T_trial) / R, _Q)
    leaves = s.value("trial_out", "", "", convected(g.T_trial) + radiated(g.T_trial), _Q)
    s.flag("trial_balances", abs(arrives.value - leaves.value) <= 0.01 * abs(arrives.value))
    s.value("lagging_share", "", "", R_B / R, "fraction", unit="%")
    _circuit(s, g, network, resistances, T_s, P)
    _second_opinions(s, g, R, P, T_s, loss)

    def draw(plot: Plot) -> None:
        ends = [T.value for T in (g.T_inf, g.T_sur, T_s, g.T_trial)]
        margin = 0.25 * (max(ends) - min(ends)) + 1
        span = (max(min(ends) - margin, 0), max(ends) + margin)
        room = _room(g)
        plot.curve("Arrives by conduction", lambda T: ((g.T_steam - T) / R).value, *span, points=2)
        plot.curve("Leaves the surface", lambda T: P.value * room.flux(T), *span, points=25)
        plot.mark("Tested", g.T_trial)
        plot.point("{T_surface}", T_s, loss)

    caption = "The two sides of the balance. The surface settles where they cross."
    x, y = Axis("Surface temperature", "temperature"), Axis("Heat for unit length", _Q)
    s.figure("balance", caption, x, y, draw)


def _resistances(s: Sheet, g: Givens) -> tuple[list[Quantity], Quantity]:
    r_1 = s.step("r_1", "Bore", "r_1", g.D_inner / 2, "length")
    r_2 = s.step("r_2", "Outside of the steel", "r_2", g.D_outer / 2, "length")
    r_3 = s.step("r_3", "Outside of the insulation", "r_3", r_2 + g.insulation, "length")
    r_4 = s.step("r_4", "Outside of the plaster", "r_4", r_3 + g.plaster, "length")
    resistances = [s.step("R_i", "Steam film", "R'_i", 1 / (2 * PI * r_1 * g.h_inner), _R)]
    for letter, (label, k), inner, outer in zip(
        "ABC", _LAYERS, (r_1, r_2, r_3), (r_2, r_3, r_4), strict=True
    ):
        formula = ln(outer / inner) / (2 * PI * g[k])
        resistances.append(s.step(f"R_{letter}", label, f"R'_{letter}", formula, _R))
    return resistances, r_4


def _room(g: Givens) -> Surroundings:
    return Surroundings(
        h=g.h_outer.value, T_inf=g.T_inf.value, emissivity=g.emissivity.value, T_sur=g.T_sur.value
    )


def _network(g: Givens, share: float = 1) -> Network:
    """With only `share` of each covering's thickness."""
    thicknesses = ((g.D_outer - g.D_inner) / 2, share * g.insulation, share * g.plaster)
    return solve_network(
        "cylinder",
        [Layer(L.value, g[k].value) for L, (_, k) in zip(thicknesses, _LAYERS, strict=True)],
        T_inner=g.T_steam.value,
        outside=_room(g),
        h_inner=g.h_inner.value,
        r_inner=g.D_inner.value / 2,
    )


def _newton(s: Sheet, network: Network) -> None:
    def rows() -> list[list[float | str]]:
        steps = [step for step in network.newton_steps if abs(step.T_next - step.T) > 1e-5]
        return [[str(n), *step] for n, step in enumerate(steps or network.newton_steps, 1)]

    columns = [
        Column("Step"),
        Column("$T$", "temperature", 6, "K"),
        Column("$f$", "temperature_difference"),
        Column("$f'$"),
        Column("Next $T$", "temperature", 6, "K"),
    ]
    s.table("newton", "Newton’s method, from the air’s temperature", columns, rows)


def _circuit(
    s: Sheet, g: Givens, network: Network, resistances: list[Quantity], T_s: Quantity, P: Quantity
) -> None:
    labels = ("Bore", "Outside the steel", "Under the plaster")
    rungs = [g.T_steam]
    for n, (label, R, T) in enumerate(
        zip(labels, resistances, network.temperatures, strict=False), 1
    ):
        rungs += [R, s.value(f"T_{n}", label, f"T_{n}", T, "temperature")]
    branches = [s.value("R_o", "Convection", "R'_o", 1 / (g.h_outer * P), _R)]
    ends = [g.T_inf]
    if s.flag("radiates", network.h_r > 0):
        s.value("h_r", "", "h_r", network.h_r, _H)
        branches.append(s.value("R_r", "Radiation", "R'_r", 1 / (network.h_r * P), _R))
        ends.append(g.T_sur)
    surface = s.value("T_4", "Surface", "T_s", T_s, "temperature")
    caption = "The circuit of one metre, solved. It carries {heat_loss}."
    s.circuit("circuit", caption, *rungs, resistances[-1], surface, branches, ends)


def _second_opinions(
    s: Sheet, g: Givens, R: Quantity, P: Quantity, T_s: Quantity, loss: Quantity
) -> None:
    h, T_inf, T_sur = g.h_outer.value, g.T_inf.value, g.T_sur.value
    grey = g.emissivity.value * SIGMA.value

    def linear(h_r: float) -> Expr:
        """The surface's temperature if radiation had this fixed coefficient."""
        return (g.T_steam + R * P * (h * T_inf + h_r * T_sur)) / (1 + R * P * (h + h_r))

    def in_celsius(T: float) -> float:
        fourth_powers = (T - _ICE_POINT) ** 4 - (T_sur - _ICE_POINT) ** 4
        return T - g.T_steam.value + R.value * P.value * (h * (T - T_inf) + grey * fourth_powers)

    shortcuts = {
        "Radiation left out": linear(0),
        r"$h_r = 4\varepsilon\sigma T_\mathrm{sur}^3$": linear(4 * grey * T_sur**3),
    }
    s.compare("surfaces", T_s, shortcuts)
    s.compare("losses", loss, {name: (g.T_steam - T) / R for name, T in shortcuts.items()})
    s.slip(
        "diameters",
        "Adding each thickness once to the diameter",
        R,
        lambda: _network(g, share=0.5).R,
        "A covering lies on both sides of the pipe, so it adds twice its thickness.",
    )
    ends = (g.T_steam.value, T_inf, T_sur)
    s.slip(
        "celsius",
        "Celsius in the fourth powers",
        T_s,
        lambda: brent(in_celsius, min(ends), max(ends)),
        "A difference of temperatures is the same on either scale. A difference of their fourth "
        "powers is not.",
    )
    s.slip(
        "celsius_loss",
        "Celsius in the fourth powers",
        loss,
        lambda: (g.T_steam - brent(in_celsius, min(ends), max(ends))) / R,
        "Radiation needs absolute temperatures.",
    )
    s.slip(
        "no_radiation",
        "Leaving out radiation",
        loss,
        lambda: (g.T_steam - linear(0)) / R,
        "In still air it carries about as much as convection does.",
    )
