"""The kinds of quantity, and the units offered for each."""

from typing import NamedTuple


class Kind(NamedTuple):
    """A kind of quantity.

    Attributes:
        name: Its key in ``KINDS``.
        noun: What a message calls it, with its article.
        si: Its coherent SI unit; empty if it has none.
        us: Its unit in the coherent system of ft, lb, h, Btu and °R (but lbf and psi).
        choices_si: The metric units offered beside a box, most usual first.
        choices_us: The US customary ones.
    """

    name: str
    noun: str
    si: str
    us: str
    choices_si: tuple[str, ...]
    choices_us: tuple[str, ...]


# Name | noun | SI choices | US choices. The coherent unit is the one with a star, or else the
# first. Of kinds with the same dimension, a message names the first.
_TABLE = """\
dimensionless | a pure number | - | -
fraction | a fraction | - % | - %
length | a length | m cm mm µm | in *ft
area | an area | m² cm² mm² | ft² in²
volume | a volume | m³ L cm³ mm³ | ft³ in³ gal
time | a time | s min h d ms | s min *h d ms
temperature | a temperature | °C *K | °F *°R
temperature_difference | a temperature difference | K °C | °F
mass | a mass | kg g | lb oz
density | a density | kg/m³ g/cm³ | lb/ft³ lb/in³
mass_per_length | a mass per length | kg/m g/m | lb/ft
mass_per_area | a mass per area | kg/m² g/cm² | lb/ft²
specific_heat | a specific heat | J/(kg·K) kJ/(kg·K) | Btu/(lb·°F)
volumetric_heat_capacity | a heat capacity per volume | J/(m³·K) kJ/(m³·K) MJ/(m³·K) | Btu/(ft³·°F)
heat_capacity | a heat capacity | J/K kJ/K | Btu/°F
heat_capacity_per_area | a heat capacity per area | J/(m²·K) kJ/(m²·K) | Btu/(ft²·°F)
heat_capacity_per_length | a heat capacity per length | J/(m·K) kJ/(m·K) | Btu/(ft·°F)
conductivity | a thermal conductivity | W/(m·K) mW/(m·K) | Btu/(h·ft·°F) Btu·in/(h·ft²·°F)
diffusivity | a diffusivity | m²/s mm²/s cm²/s | ft²/h ft²/s
heat_transfer_coefficient | a heat transfer coefficient | W/(m²·K) kW/(m²·K) | Btu/(h·ft²·°F)
conductance | a thermal conductance | W/K kW/K | Btu/(h·°F)
resistance | a thermal resistance | K/W K/kW | h·°F/Btu
resistance_length | a thermal resistance of unit length | m·K/W | h·ft·°F/Btu
resistance_area | a thermal resistance of unit area | m²·K/W cm²·K/W mm²·K/W | h·ft²·°F/Btu
energy | an energy | J kJ MJ kWh | Btu
energy_per_length | an energy per length | J/m kJ/m MJ/m | Btu/ft
energy_per_area | an energy per area | J/m² kJ/m² MJ/m² | Btu/ft²
latent_heat | an energy per mass | kJ/kg *J/kg | Btu/lb
power | a power | W kW MW mW | Btu/h Btu/s hp
power_per_length | a power per length | W/m kW/m | Btu/(h·ft)
heat_flux | a heat flux | W/m² kW/m² MW/m² W/cm² | Btu/(h·ft²)
generation | a power per volume | W/m³ kW/m³ MW/m³ | Btu/(h·ft³)
velocity | a velocity | m/s mm/s m/min km/h | ft/s ft/min *ft/h mph
mass_flow | a mass flow rate | kg/s kg/min kg/h g/s | lb/h lb/min lb/s
volume_flow | a volume flow rate | m³/s m³/h L/s L/min | ft³/min ft³/s *ft³/h gal/min
viscosity | a dynamic viscosity | Pa·s mPa·s | lb/(ft·h) lb/(ft·s)
force | a force | N kN | lbf
pressure | a pressure | kPa *Pa MPa bar atm | psi atm
energy_per_volume | an energy per volume | J/m³ kJ/m³ MJ/m³ | Btu/ft³
expansion | an expansion coefficient | 1/K | 1/°F
rate | a rate | 1/s 1/min 1/h | 1/s 1/min *1/h
per_length | a reciprocal length | 1/m 1/mm | 1/ft 1/in
temperature_rate | a rate of temperature change | K/s K/min K/h | °F/s °F/min *°F/h
temperature_gradient | a temperature gradient | K/m K/mm | °F/ft °F/in
temperature_per_area | a temperature per area | K/m² | °F/ft²
temperature_per_length4 | a temperature per length to the fourth | K/m⁴ | °F/ft⁴
effusivity | a thermal effusivity | W·s^½/(m²·K) | Btu/(h^½·ft²·°F)
radiation_constant | a radiation constant | W/(m²·K⁴) | Btu/(h·ft²·°R⁴)
radiative_rate | a radiative rate constant | 1/(s·K³) | 1/(h·°R³)"""


def _units(cell: str) -> tuple[str, tuple[str, ...]]:
    units = cell.split()
    coherent = next((unit for unit in units if unit[0] == "*"), units[0])
    return coherent.strip("*-"), tuple(unit.strip("*-") for unit in units)


def _kind(row: str) -> Kind:
    name, noun, metric, customary = row.split(" | ")
    (si, choices_si), (us, choices_us) = _units(metric), _units(customary)
    return Kind(name, noun, si, us, choices_si, choices_us)


KINDS: dict[str, Kind] = {kind.name: kind for kind in map(_kind, _TABLE.splitlines())}
