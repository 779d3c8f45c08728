"""The inputs of the tube calculator."""

from heatcore.calculators._fluid import fluid_inputs
from heatcore.calculators._tube.nusselt import CORRELATIONS
from heatcore.sheet import Choice, Number
from heatcore.sheet._inputs import PROPERTIES, Input


def tube_inputs() -> list[Input]:
    flows = {"mass": "Mass flow rate", "velocity": "Mean velocity", "volume": "Volume flow rate"}
    walls = {
        "temperature": "A uniform temperature",
        "flux": "A uniform heat flux",
        "convection": "Another fluid outside it",
    }
    outside = {"boundary": "convection"}
    return [
        Choice(
            "sought", "outlet", "Work out", {"outlet": "Outlet temperature", "length": "Length"}
        ),
        Number("D", "25 mm", "Inner diameter"),
        Number("L", "4 m", "Length", when={"sought": "outlet"}),
        Number("T_in", "20 °C", "Inlet temperature", r"T_\mathrm{in}", "temperature"),
        Number(
            "T_out",
            "50 °C",
            "Outlet temperature",
            r"T_\mathrm{out}",
            "temperature",
            when={"sought": "length"},
        ),
        Choice("flow", "mass", "Flow given as", flows),
        Number("m_dot", 0.3, flows["mass"], r"\dot m", "mass_flow", when={"flow": "mass"}),
        Number("u", 0.6, flows["velocity"], when={"flow": "velocity"}),
        Number(
            "V_dot", "18 L/min", flows["volume"], r"\dot V", "volume_flow", when={"flow": "volume"}
        ),
        Choice("boundary", "temperature", "The wall has", walls),
        Number("T_s", "90 °C", "Wall temperature", when={"boundary": "temperature"}),
        Number(
            "flux", "100 kW/m²", "Heat flux into the fluid", sign="any", when={"boundary": "flux"}
        ),
        Number("T_inf", "90 °C", "Outside temperature", when=outside),
        Number(
            "h_outer",
            2000,
            "Outside coefficient",
            "h_o",
            "heat_transfer_coefficient",
            when=outside,
            hint="On the inner area, with any wall or lagging included.",
        ),
        Choice("correlation", "auto", "Correlation", CORRELATIONS),
        *fluid_inputs("water", "The mean of inlet and outlet"),
        Number(
            "mu_s",
            None,
            "Viscosity at the wall",
            r"\mu_s",
            "viscosity",
            group=PROPERTIES,
            when={"correlation": "sieder-tate"},
        ),
    ]
