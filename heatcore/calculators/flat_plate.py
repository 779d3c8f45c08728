"""Forced convection from a flat plate in parallel flow."""

import math

from heatcore.calculators._fluid import Fluid, fluid_inputs
from heatcore.calculators._plate.layers import drag_steps, figures, thickness_steps
from heatcore.calculators._plate.nusselt import Flow, laminar_constant, local_step, mean_steps
from heatcore.convection import Estimate
from heatcore.sheet import Choice, Expr, Givens, Number, Quantity, Sheet, problem

_H = "heat_transfer_coefficient"
_REGIMES = {
    "laminar": "The layer is laminar all along the plate.",
    "mixed": "The layer is mixed: laminar for the first {x_crit}, and turbulent from there on.",
    "turbulent": "The layer is turbulent wherever the plate is heated.",
}


@problem(
    title="Flow over a flat plate",
    methods=["correlations"],
    summary="The mean and local coefficients, heat rate and drag of a plate in parallel flow.",
    inputs=[
        Number("u", 10, "Stream velocity"),
        Number("T_inf", "20 °C", "Stream temperature"),
        Number("L", "0.5 m", "Length along the flow"),
        Number("width", "1 m", "Width", "W", "length"),
        Choice("faces", 1, "Faces in the stream", {1: "One", 2: "Both"}),
        Choice(
            "boundary",
            "temperature",
            "The surface has",
            {"temperature": "A uniform temperature", "flux": "A uniform heat flux"},
        ),
        Number("T_s", "80 °C", when={"boundary": "temperature"}),
        Number("flux", 1000, "Heat flux into the fluid", sign="any", when={"boundary": "flux"}),
        Number("x0", "0 m", "Unheated start", "x_0", "length", sign="zero"),
        Number("x", None, "Position for local values", hint="The trailing edge, if left empty."),
        Number(
            "Re_crit",
            5e5,
            "Reynolds number of transition",
            r"\mathrm{Re}_c",
            sign="zero",
            infinite=True,
            slider=(1e5, 3e6),
            hint="0 for a layer tripped at the leading edge.",
        ),
        *fluid_inputs("air", "The film temperature"),
    ],
    cases=[
        {"L": 3, "x": 0.5, "faces": 2},
        {"L": 3, "x0": 0.2},
        {"x0": 0.2, "T_properties": 300},
        {"Re_crit": 0, "x0": 0.1, "k": 0.6, "nu": 1e-6, "Pr": 7},
        {"flux": 1000},
        {"flux": 1000, "L": 3, "x0": 0.1},
        {"flux": -2e4, "fluid": "water", "u": 2, "Re_crit": 0},
        {"fluid": "sodium", "T_inf": 500, "T_s": 600, "u": 0.1},
        {"rho": 1.2, "mu": 1.8e-5, "c": 1005, "k": 0.026},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    x = g.x if g.has("x") else s.value("x", "Trailing edge", "L", g.L, "length")
    s.require(g.x0.value < g.L.value, "x0", "must be less than the plate’s length, {L}")
    s.require(x.value <= g.L.value, "x", "must be on the plate, which is {L} long")
    s.require(x.value > g.x0.value, "x", "must be on the heated part, beyond {x0}")
    fluid = Fluid(g, ["k", "nu", "Pr"], ["rho"])
    known = fluid.steps(s, lambda: _film_temperature(s, g, fluid))
    k, nu, flow = known["k"], known["nu"], _flow(g, known["Pr"])

    s.heading("flow", "Regime")
    estimate = flow.mean((g.u * g.L / nu).value, g.L.value)
    why = r"The layer turns turbulent where $ux/\nu$ reaches $\mathrm{Re}_c$ = {Re_crit}."
    label = f"Reynolds number ({estimate.regime})"
    Re = s.step("Re", label, r"\mathrm{Re}_L", g.u * g.L / nu, why=why)
    _regime(s, g, nu, estimate)

    s.heading("mean", "The whole plate")
    C = laminar_constant(s, flow)
    Nu = mean_steps(s, flow, estimate, C, Re, g.L)
    why = "The conductivity in a Nusselt number is the fluid’s."
    label = "Mean coefficient" + " of the heated part" * bool(g.x0.value)
    h = s.step("h", label, r"\bar h", Nu * k / g.L, _H, why=why)
    s.answer(h)
    s.result(Re, Nu)
    T_mean = _heat(s, g, h)
    _other_regimes(s, g, flow, Re, h, k)

    s.heading("local", "At $x$ = {x}" if g.has("x") else "At the trailing edge")
    Re_x = s.step("Re_x", "Local Reynolds number", r"\mathrm{Re}_x", g.u * x / nu)
    Nu_x = local_step(s, flow, C, Re_x, x)
    h_x = s.step("h_x", "Local coefficient at {x}", "h_x", Nu_x * k / x, _H)
    s.answer(h_x)
    if g.has("flux"):
        label, formula = "Surface temperature at {x}", g.T_inf + g.flux / h_x
        s.require(formula.value > 0, "flux", "would take the surface below absolute zero")
        T_s = s.step("T_s", label, "T_s", formula, "temperature")
        s.answer(T_s)
    else:
        T_s, label = T_mean, "Heat flux at {x}"
        s.result(s.step("flux", label, "q''", h_x * (T_s - g.T_inf), "heat_flux"))
    s.result(Re_x, Nu_x)
    fluid.warn_beyond_table(s, g.T_inf, T_s)
    thickness_steps(s, flow, Re_x, x)
    s.slip(
        "local_for_mean",
        "Taking the coefficient at the trailing edge for the mean",
        h,
        lambda: flow.local(Re.value, g.L.value).value * k / g.L,
        "The heat rate needs the mean along the plate, which has a correlation of its own.",
    )
    if "rho" in known:
        drag_steps(s, g, known["rho"], Re, _area(g, g.L))
    figures(s, g, flow, k.value, nu.value, h)


def _flow(g: Givens, Pr: Quantity) -> Flow:
    return Flow(Pr, "flux" if g.has("flux") else "temperature", g.Re_crit, g.x0)


def _area(g: Givens, length: Expr) -> Expr:
    return 2 * g.width * length if g.choice("faces") == "2" else g.width * length


def _film_temperature(s: Sheet, g: Givens, fluid: Fluid) -> Quantity:
    name = ("T_properties", "The film temperature", r"\bar T")
    why = "The boundary layer is part way between the surface’s temperature and the stream’s."
    if g.has("T_s"):
        return s.step(*name, (g.T_s + g.T_inf) / 2, "temperature", why=why)

    def implied(known: dict[str, float]) -> float:
        L = g.L.value
        Nu = _flow(g, Quantity("", known["Pr"])).mean(g.u.value * L / known["nu"], L).value
        return g.T_inf.value + g.flux.value * L / (2 * Nu * known["k"])

    film = fluid.settle(implied, g.T_inf.value)
    s.require(film > 0, "flux", "would take the surface below absolute zero")
    why += " The surface’s is not known yet, so guess it and repeat; this is the last pass."
    return s.computed(*name, film, "temperature", how=r"\frac{\bar T_s + T_\infty}{2}", why=why)


def _regime(s: Sheet, g: Givens, nu: Quantity, estimate: Estimate) -> None:
    if 0 < g.Re_crit.value < math.inf:
        label = "Distance to transition"
        s.result(s.step("x_crit", label, "x_c", g.Re_crit * nu / g.u, "length"))
    s.flag("laminar", estimate.regime == "laminar")
    s.flag("tripped", g.Re_crit.value == 0)
    s.flag("unheated", g.x0.value > 0)
    s.note("regime", f"{_REGIMES[estimate.regime]} The mean is from {estimate.correlation.name}.")


def _heat(s: Sheet, g: Givens, h: Quantity) -> Quantity:
    """Write the heat rate, and return the mean surface temperature."""
    heated = g.L - g.x0 if g.x0.value else g.L
    area = s.step("A", "Heated area", "A_s", _area(g, heated), "area")
    name = ("heat_rate", "Heat rate into the fluid", "q")
    if g.has("flux"):
        s.result(s.step(*name, g.flux * area, "power"))
        formula = g.T_inf + g.flux / h
        s.require(formula.value > 0, "flux", "would take the surface below absolute zero")
        T_mean = s.step("T_s_mean", "Mean surface temperature", r"\bar T_s", formula, "temperature")
        s.result(T_mean)
        return T_mean
    why = "Newton’s law of cooling, with the mean coefficient."
    s.answer(s.step(*name, h * area * (g.T_s - g.T_inf), "power", why=why))
    if g.x0.value:
        why = "The same heat, spread over the unheated part as well."
        label = "Mean over the whole plate"
        s.result(s.step("h_plate", label, r"\bar h_L", h * heated / g.L, _H, why=why))
    return g.T_s


def _other_regimes(s: Sheet, g: Givens, flow: Flow, Re: Quantity, h: Quantity, k: Quantity) -> None:
    """Where transition happens is the least certain given, so show the two extremes."""
    extremes = {"Laminar throughout": math.inf, "Turbulent from the leading edge": 0.0}
    others = {
        name: flow._replace(Re_crit=Quantity("", at)).mean(Re.value, g.L.value).value * k / g.L
        for name, at in extremes.items()
        if min(at, Re.value) != min(g.Re_crit.value, Re.value)
    }
    s.compare("regimes", h, others, label="As worked")
