"""Forced convection inside a round tube: the outlet temperature, or the length needed."""

from functools import partial

from heatcore._working.look_up import look_up_steps
from heatcore.calculators._fluid import Fluid
from heatcore.calculators._tube.balance import (
    Stream,
    along_figure,
    driving,
    flux_steps,
    isothermal_steps,
    require_reachable,
)
from heatcore.calculators._tube.inputs import tube_inputs
from heatcore.calculators._tube.nusselt import ISOTHERMAL_ONLY, Method, friction_step, nusselt_steps
from heatcore.convection import tube
from heatcore.sheet import PI, Givens, Quantity, Sheet, problem

_REPEAT = "is not known yet, so guess it and repeat; this is the last pass."


@problem(
    title="Flow in a tube",
    methods=["correlations"],
    summary="The coefficient in a heated or cooled tube, and its outlet temperature or length.",
    inputs=tube_inputs(),
    cases=[
        {"T_out": 330, "u": 1, "correlation": "dittus-boelter"},
        {"m_dot": 0.01},
        {"m_dot": 0.01, "T_out": 320, "correlation": "baehr-stephan"},
        {"m_dot": 0.01, "correlation": "sieder-tate"},
        {"m_dot": 0.01, "flux": 2000},
        {"m_dot": 0.01, "flux": 2000, "T_out": 340, "correlation": "developed"},
        {"m_dot": 0.032},
        {"V_dot": 0.01, "fluid": "air", "T_in": 400, "T_inf": 280, "h_outer": 10},
        {"fluid": "sodium", "T_in": 500, "T_s": 600, "m_dot": 1, "L": 1},
        {"fluid": "sodium", "T_in": 500, "flux": 1e5, "m_dot": 1},
        {"k": 0.6, "mu": 1e-3, "c": 4180, "correlation": "gnielinski"},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    if g.has("T_out"):
        require_reachable(s, g)
    fluid = Fluid(g, ["k", "c", "mu", "Pr", *(() if g.has("m_dot") else ["rho"])], ["rho"])
    method = _method(s, g, fluid)
    known = fluid.steps(s, lambda: _mean_temperature(s, g, fluid, method))
    stream = Stream(g, method, {name: quantity.value for name, quantity in known.items()})
    length = g.L if g.has("L") else Quantity("L", stream.length(), "length")
    estimate = stream.nusselt(length.value)

    s.heading("regime_found", "Regime")
    m_dot = _mass_flow(s, g, known)
    Re = s.step(
        "Re",
        f"Reynolds number ({estimate.regime})",
        r"\mathrm{Re}",
        4 * m_dot / (PI * g.D * known["mu"]),
        why=r"This equals $uD/\nu$. Flow is laminar up to 2300, and fully turbulent from 10 000.",
    )
    s.note("regime", f"The flow is {estimate.regime}. Nu is from {estimate.correlation.name}.")
    turbulent = Re.value > tube.RE_LAMINAR
    _entry(s, g, Re, known["Pr"], turbulent)

    s.heading("coefficient", "Convection coefficient")
    # Gnielinski's correlation has the turbulent friction factor in it, wherever it is used.
    misapplied = estimate.correlation.id == "gnielinski" and not turbulent
    f = friction_step(s, Re, turbulent or misapplied)
    known |= {"Re": Re, "D": g.D, "L": length, "f": f}
    Nu = nusselt_steps(s, method, estimate, known, "" if g.has("L") else f"The length {_REPEAT}")
    h = s.step(
        "h",
        "Coefficient at the outlet" if g.has("flux") else "Mean coefficient",
        "h",
        Nu * known["k"] / g.D,
        "heat_transfer_coefficient",
        why="The conductivity in a Nusselt number is the fluid’s.",
    )

    s.heading("balance", "Energy balance")
    capacity = m_dot * known["c"]
    L, T_out, T_wall = (flux_steps if g.has("flux") else isothermal_steps)(s, g, capacity, h)
    q = s.step(
        "heat_rate",
        "Heat rate into the fluid",
        "q",
        capacity * (T_out - g.T_in),
        "power",
        why="All the heat that crosses the wall is carried off by the stream.",
    )
    s.answer(T_out if g.has("L") else L, q, h)
    if not g.has("T_s"):
        s.answer(T_wall)
    s.result(Re, Nu, f)
    fluid.warn_beyond_table(s, g.T_in, T_out, T_wall)
    if "rho" in known and not misapplied:
        _pressure_drop(s, g, known["rho"], m_dot, f, L)
    along_figure(s, stream, L, T_out)


def _method(s: Sheet, g: Givens, fluid: Fluid) -> Method:
    name = g.choice("correlation")
    s.require(
        not (g.has("flux") and name in ISOTHERMAL_ONLY),
        "correlation",
        "is for a wall at one temperature, not for a uniform flux; choose another",
    )
    mu_wall = g.mu_s if g.has("mu_s") else None
    if name == "sieder-tate" and mu_wall is None:
        s.require(
            g.has("T_s") and (fluid.is_looked_up or g.gave("fluid")),
            "mu_s",
            "is needed, as it can be looked up only for a named fluid at a known wall temperature",
        )
        s.heading("at_wall", "Viscosity at the wall")
        found = look_up_steps(s, g.choice("fluid"), g.T_s, ["mu"], blame="T_s", suffix="_s")
        mu_wall = found["mu"]
        mu_wall.symbol = r"\mu_s"
    if g.has("flux"):
        return Method(name, "flux", g.flux.value >= 0, mu_wall)
    return Method(name, "temperature", driving(g).value >= g.T_in.value, mu_wall)


def _mean_temperature(s: Sheet, g: Givens, fluid: Fluid, method: Method) -> Quantity:
    name = ("T_properties", "The mean temperature", r"\bar T")
    why = "Properties are taken halfway between the inlet and the outlet."
    if g.has("T_out"):
        return s.step(*name, (g.T_in + g.T_out) / 2, "temperature", why=why)
    # A forced correlation may have no value at a trial temperature, so start from the usual one.
    mean = g.T_in.value
    for trial in dict.fromkeys([method._replace(name="auto"), method]):
        mean = fluid.settle(partial(_implied_mean, g, trial), mean)
    s.require(mean > 0, "flux", "would cool the fluid below absolute zero")
    how = r"\frac{T_\mathrm{in} + T_\mathrm{out}}{2}"
    return s.computed(*name, mean, "temperature", how=how, why=f"{why} The outlet {_REPEAT}")


def _implied_mean(g: Givens, method: Method, properties: dict[str, float]) -> float:
    return (g.T_in.value + Stream(g, method, properties).outlet(g.L.value)) / 2


def _mass_flow(s: Sheet, g: Givens, known: dict[str, Quantity]) -> Quantity:
    if g.has("m_dot"):
        return g.m_dot
    rho = known["rho"]
    formula = rho * g.V_dot if g.has("V_dot") else rho * g.u * PI * g.D**2 / 4
    why = "The density is that at the temperature of the properties, so give the flow there."
    m_dot = s.step("m_dot", "Mass flow rate", r"\dot m", formula, "mass_flow", why=why)
    s.result(m_dot)
    return m_dot


def _entry(s: Sheet, g: Givens, Re: Quantity, Pr: Quantity, turbulent: bool) -> None:
    formula, why = 0.05 * Re * Pr * g.D, "Up to here the temperature profile is still forming."
    if turbulent:
        formula, why = 10 * g.D, "Eddies form the profiles within roughly this distance."
    s.result(s.step("x_entry", "Thermal entry length", "x_t", formula, "length", why=why))


def _pressure_drop(
    s: Sheet, g: Givens, rho: Quantity, m_dot: Quantity, f: Quantity, L: Quantity
) -> None:
    s.heading("friction", "Pressure drop")
    if g.has("u"):
        u = g.u
    else:
        u = s.step("u", "Mean velocity", "u", 4 * m_dot / (rho * PI * g.D**2), "velocity")
        s.result(u)
    why = "For developed flow in a smooth tube. The entry, bends and roughness add to it."
    drop, how = (f * L / g.D * rho * u**2 / 2).value, r"f\,\frac{L}{D}\,\frac{\rho u^2}{2}"
    name = ("pressure_drop", "Pressure drop", r"\Delta p")
    s.result(s.computed(*name, drop, "pressure", how=how, why=why))
