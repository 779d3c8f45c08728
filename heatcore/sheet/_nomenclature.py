"""The usual label, symbol and kind of inputs that many problems share."""

from typing import NamedTuple


class Meaning(NamedTuple):
    label: str
    symbol: str
    kind: str
    is_property: bool = False


USUAL = {
    "A": Meaning("Area", "A", "area"),
    "D": Meaning("Diameter", "D", "length"),
    "L": Meaning("Thickness", "L", "length"),
    "length": Meaning("Length", r"\ell", "length"),
    "r": Meaning("Radius", "r", "length"),
    "thickness": Meaning("Thickness", r"\delta", "length"),
    "x": Meaning("Depth", "x", "length"),
    "t": Meaning("Time", "t", "time"),
    "u": Meaning("Velocity", "u", "velocity"),
    "h": Meaning("Convection coefficient", "h", "heat_transfer_coefficient"),
    "flux": Meaning("Heat flux", "q''", "heat_flux"),
    "T_i": Meaning("Initial temperature", "T_i", "temperature"),
    "T_f": Meaning("Target temperature", "T_f", "temperature"),
    "T_s": Meaning("Surface temperature", "T_s", "temperature"),
    "T_inf": Meaning("Fluid temperature", r"T_\infty", "temperature"),
    "T_sur": Meaning("Temperature of the surroundings", r"T_\mathrm{sur}", "temperature"),
    "T_melt": Meaning("Melting point", r"T_\mathrm{m}", "temperature", True),
    "k": Meaning("Conductivity", "k", "conductivity", True),
    "rho": Meaning("Density", r"\rho", "density", True),
    "c": Meaning("Specific heat", "c", "specific_heat", True),
    "rho_c": Meaning("Heat capacity per volume", r"\rho c", "volumetric_heat_capacity", True),
    "alpha": Meaning("Diffusivity", r"\alpha", "diffusivity", True),
    "h_sf": Meaning("Latent heat of fusion", "h_{sf}", "latent_heat", True),
    "emissivity": Meaning("Emissivity", r"\varepsilon", "fraction", True),
}
