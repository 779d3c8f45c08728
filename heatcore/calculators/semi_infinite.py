"""The semi-infinite solid under any of five conditions at its surface."""

from heatcore._working.deep_solid import check_thickness, penetration
from heatcore.calculators._deep import heated, periodic, stepped
from heatcore.calculators._solid import solid_inputs, warn_if_molten
from heatcore.sheet import Choice, Givens, Number, Sheet, problem

_BOUNDARIES = {
    "temperature": "Held at a temperature",
    "flux": "Fixed heat flux",
    "convection": "Convection",
    "pulse": "A pulse of energy",
    "periodic": "Periodic temperature",
}
_SUDDEN = {
    "temperature": stepped.held,
    "flux": heated.flux,
    "convection": stepped.convection,
    "pulse": heated.pulse,
}
_ADVICE = {
    "temperature": "Use the [wall calculator](calculators/wall/) with an infinite $h$.",
    "flux": "Use [finite differences](calculators/finite-difference/).",
    "convection": "Use the [wall calculator](calculators/wall/).",
}


def _under(boundary: str) -> dict[str, str]:
    return {"boundary": boundary}


@problem(
    title="Semi-infinite solid",
    methods=["semi-infinite"],
    summary="Temperature, flux and penetration depth in a thick body, for five kinds of surface.",
    inputs=[
        Choice("boundary", "temperature", "At the surface", _BOUNDARIES),
        Number("T_s", "100 °C", when=_under("temperature")),
        Number("flux", "50 kW/m²", "Heat flux into the solid", sign="any", when=_under("flux")),
        Number("h", 1000, infinite=True, when=_under("convection")),
        Number("T_inf", "100 °C", when=_under("convection")),
        Number(
            "pulse_energy",
            "2 MJ/m²",
            "Energy of the pulse",
            "E''",
            "energy_per_area",
            when=_under("pulse"),
        ),
        Number(
            "amplitude",
            "15 K",
            "Amplitude",
            r"\Delta T",
            "temperature_difference",
            when=_under("periodic"),
            hint="Half the swing from coldest to hottest.",
        ),
        Number("period", "100 s", "Period", "P", "time", when=_under("periodic")),
        Number("T_i", "20 °C", hint="For a periodic surface, the mean."),
        Number("x", "10 mm", sign="zero", slider=(0, 0.1)),
        Number("t", "60 s", sign="zero"),
        Number(
            "thickness",
            None,
            "Thickness of the real body",
            "L",
            hint="Optional, to check the model. Give half if both faces are exposed.",
        ),
        *solid_inputs("aisi-304"),
    ],
    cases=[
        {"k": 0.52, "alpha": 1.4e-7, "t": 3600, "thickness": 0.2},
        {"alpha": 1.4e-7, "t": 600},
        {"boundary": "periodic", "alpha": 1.4e-7, "period": 86400},
        {"boundary": "flux", "thickness": 0.02},
        {"boundary": "flux", "flux": -1e4, "k": 15, "rho": 7900, "c": 480},
        {"boundary": "convection"},
        {"boundary": "convection", "h": 1e5},
        {"boundary": "convection", "h": "inf"},
        {"boundary": "pulse"},
        {"boundary": "pulse", "x": 0},
        {"boundary": "periodic", "thickness": 0.1},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    boundary = g.choice("boundary")
    if g.has("thickness"):
        if not g.gave("x") and g.x.value > g.thickness.value:
            g.x.value = s.inputs["x"] = g.thickness.value
            s.note("moved", "The default depth is beyond the body, so $x$ is taken as {x}.")
        s.require(g.x.value <= g.thickness.value, "x", "must be within the {thickness} of the body")
    if boundary == "periodic":
        reach = periodic.work(s, g)
    else:
        s.require(g.t.value > 0, "t", "must be above zero; at the start the solid is all at {T_i}")
        alpha = _SUDDEN[boundary](s, g)
        s.heading("validity", "Is the body thick enough?")
        reach = s.step(
            "penetration_depth",
            "Penetration depth",
            r"\delta_p",
            penetration(alpha, g.t),
            "length",
            why="Deeper than this, under 1 % of a step at the surface would have been felt.",
        )
    s.result(reach)
    warn_if_molten(s, g, max(g.T_i.value, s.results["T_surface"]))
    if not g.has("thickness"):
        s.note(
            "thick_enough",
            "The answers hold for a body more than {penetration_depth} thick, measured from the "
            "surface to the back or the mid-plane. Give a thickness to have it checked.",
        )
        return
    advice = _ADVICE.get(boundary, "The answers are only a guide.")
    check_thickness(s, "deep", "Is the body semi-infinite?", reach, g.thickness, advice)
