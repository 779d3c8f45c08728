"""Write the fluid tables of `heatcore.properties` from CoolProp.

Run `python -m heatcore_site.tables.from_coolprop` in a checkout, and commit what it writes. To add
a fluid, give it a line in `FLUIDS` and one in `heatcore/properties/data/materials.csv`.
"""

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from CoolProp import CoolProp

import heatcore.properties
from heatcore.properties._tables import FIGURES, with_derived

FOLDER = Path(heatcore.properties.__file__).parent / "data" / "fluids"
ATMOSPHERE = 101_325.0
# CoolProp's liquids ignore pressure, except to refuse one below their vapour pressure.
LIQUID_PRESSURE = 1e6

ROUND_STEPS = (100, 50, 20, 10, 5, 2, 1, 0.5, 0.25)
SAMPLES_PER_STEP = 8
# The promise is 0.1 %; the margin is for the error between samples.
TOLERANCE = 0.9e-3
# Water's beta passes through zero at 277 K, where a relative error has no meaning.
SMALLEST_BETA = 1e-4


@dataclass(frozen=True)
class Fluid:
    """A CoolProp fluid over a range: saturated if it has a quality, else at a fixed pressure."""

    name: str
    T_min: float
    T_max: float
    quality: int | None = None
    pressure: float = ATMOSPHERE


FLUIDS = {
    "air": Fluid("Air", 100, 2000),
    "argon": Fluid("Argon", 100, 2000),
    "carbon-dioxide": Fluid("CO2", 220, 2000),
    "helium": Fluid("Helium", 110, 1500),  # Its viscosity model jumps at 100 K.
    "hydrogen": Fluid("Hydrogen", 100, 1000),
    "nitrogen": Fluid("Nitrogen", 100, 2000),
    "oxygen": Fluid("Oxygen", 100, 2000),
    "steam": Fluid("Water", 373.15, 1150),
    "water": Fluid("Water", 273.15, 630, quality=0),
    "saturated-steam": Fluid("Water", 273.15, 630, quality=1),
    "ammonia": Fluid("Ammonia", 220, 390, quality=0),
    "ammonia-vapour": Fluid("Ammonia", 220, 390, quality=1),
    "r134a": Fluid("R134a", 220, 360, quality=0),
    "r134a-vapour": Fluid("R134a", 220, 360, quality=1),
    "ethylene-glycol-30": Fluid("INCOMP::MEG-30%", 260, 373.15, pressure=LIQUID_PRESSURE),
    "ethylene-glycol-50": Fluid("INCOMP::MEG-50%", 240, 373.15, pressure=LIQUID_PRESSURE),
    "therminol-66": Fluid("INCOMP::T66", 273.15, 620, pressure=LIQUID_PRESSURE),
    "sodium": Fluid("INCOMP::LiqNa", 400, 1150, pressure=LIQUID_PRESSURE),
}


@cache
def _state_of(name: str) -> CoolProp.AbstractState:
    backend, fluid = CoolProp.extract_backend(name)
    components, fractions = CoolProp.extract_fractions(fluid)
    state = CoolProp.AbstractState(backend if backend == "INCOMP" else "HEOS", components[0])
    if fractions:
        state.set_mass_fractions(fractions)
    return state


def properties_at(fluid: Fluid, T: float) -> dict[str, float]:
    """The columns that a table stores, unrounded."""
    state = _state_of(fluid.name)
    saturation = {}
    if fluid.quality is None:
        state.update(CoolProp.PT_INPUTS, fluid.pressure, T)
    else:
        state.update(CoolProp.QT_INPUTS, 1 - fluid.quality, T)
        other_enthalpy = state.hmass()
        state.update(CoolProp.QT_INPUTS, fluid.quality, T)
        saturation = {"p_sat": state.p(), "h_fg": abs(state.hmass() - other_enthalpy)}
    rho_slope = state.first_partial_deriv(CoolProp.iDmass, CoolProp.iT, CoolProp.iP)
    return {
        "rho": state.rhomass(),
        "c": state.cpmass(),
        "mu": state.viscosity(),
        "k": state.conductivity(),
        "beta": -rho_slope / state.rhomass(),
        **saturation,
    }


def _interpolates_well(fluid: Fluid, T_low: float, T_high: float) -> bool:
    low, high = (with_derived(properties_at(fluid, T)) for T in (T_low, T_high))
    for sample in range(1, SAMPLES_PER_STEP):
        fraction = sample / SAMPLES_PER_STEP
        exact = with_derived(properties_at(fluid, T_low + fraction * (T_high - T_low)))
        for name, value in exact.items():
            scale = max(abs(value), SMALLEST_BETA) if name == "beta" else value
            if abs(low[name] + fraction * (high[name] - low[name]) - value) > TOLERANCE * scale:
                return False
    return True


def _next_row(fluid: Fluid, T: float) -> float:
    for step in ROUND_STEPS:
        if T % step == 0 or fluid.T_min == T:
            T_next = min((math.floor(T / step) + 1) * step, fluid.T_max)
            if _interpolates_well(fluid, T, T_next):
                return T_next
    raise ValueError(f"{fluid.name} changes too fast above {T} K to tabulate: shorten its range")


def table_text(fluid: Fluid) -> str:
    """A fluid's CSV file, with rows as far apart as linear interpolation allows."""
    temperatures = [fluid.T_min]
    while temperatures[-1] < fluid.T_max:
        temperatures.append(_next_row(fluid, temperatures[-1]))
    rows = [{"T": T, **properties_at(fluid, T)} for T in temperatures]
    lines = [",".join(f"{value:.{FIGURES}g}" for value in row.values()) for row in rows]
    return "\n".join([",".join(rows[0]), *lines, ""])


def write_tables(folder: Path = FOLDER) -> None:
    """Write every fluid's table into a folder."""
    for fluid_id, fluid in FLUIDS.items():
        (folder / f"{fluid_id}.csv").write_text(table_text(fluid), "utf-8", newline="\n")


if __name__ == "__main__":
    write_tables()
