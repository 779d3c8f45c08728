"""Choosing the unit in which to show a quantity, and printing it."""

import re
from functools import lru_cache
from math import isfinite
from typing import Literal

from heatcore.units._convert import to_unit
from heatcore.units._format import number_text
from heatcore.units._kinds import KINDS
from heatcore.units._text import FROM_SUPERSCRIPT

# Each unit with the SI magnitude from which it is used.
_Ladder = tuple[tuple[float, str], ...]


def _prefixed(unit: str, kilo_from: float = 1e4) -> _Ladder:
    return (0, unit), (kilo_from, f"k{unit}"), (1e6, f"M{unit}")


_TIME: _Ladder = ((0, "ms"), (0.01, "s"), (1e5, "h"), (1e6, "d"))
_LADDERS: dict[str, dict[str, _Ladder]] = {
    "SI": {
        "length": ((0, "µm"), (1e-4, "mm"), (0.1, "m")),
        "area": ((0, "mm²"), (1e-3, "m²")),
        "volume": ((0, "mm³"), (1e-6, "cm³"), (1e-3, "m³")),
        "time": _TIME,
        "temperature": ((0, "K"),),
        "mass": ((0, "g"), (0.1, "kg")),
        "energy": _prefixed("J"),
        "energy_per_length": _prefixed("J/m"),
        "energy_per_area": _prefixed("J/m²"),
        "energy_per_volume": _prefixed("J/m³"),
        "latent_heat": ((0, "J/kg"), (1e4, "kJ/kg")),
        "power": ((0, "mW"), (0.01, "W"), *_prefixed("W")[1:]),
        "power_per_length": _prefixed("W/m")[:2],
        "heat_flux": _prefixed("W/m²"),
        "generation": _prefixed("W/m³"),
        "pressure": _prefixed("Pa", 1e3),
    },
    "US": {
        "length": ((0, "in"), (0.3048, "ft")),
        "area": ((0, "in²"), (0.01, "ft²")),
        "volume": ((0, "in³"), (1e-3, "ft³")),
        "time": _TIME,
    },
}

_TEX = str.maketrans({"·": r"{\cdot}", "°": r"{}^{\circ}", "µ": r"\mu ", "%": r"\%", "½": "{1/2}"})


def natural_unit(si_value: float, kind: str, system: Literal["SI", "US"]) -> str:
    """Return the unit in which a textbook would print the value.

    Examples:
        >>> natural_unit(0.012, "length", "SI"), natural_unit(42767, "power", "US")
        ('mm', 'Btu/h')
    """
    ladder = _LADDERS[system].get(kind)
    if ladder is None:
        return (KINDS[kind].choices_si if system == "SI" else KINDS[kind].choices_us)[0]
    size = abs(si_value) if si_value and isfinite(si_value) else 1
    return next(unit for start, unit in reversed(ladder) if size >= start)


@lru_cache(maxsize=256)
def unit_tex(unit: str) -> str:
    r"""Return a printed unit in upright TeX.

    Examples:
        >>> print(unit_tex("W/(m²·K)"))
        \mathrm{W/(m^{2}{\cdot}K)}
    """
    if not unit:
        return ""
    braced = re.sub(r"([⁰¹²³⁴-⁹⁻]+)|\^([0-9.]+)", r"^{\1\2}", unit)
    return rf"\mathrm{{{braced.translate(FROM_SUPERSCRIPT).translate(_TEX)}}}"


def quantity_text(si_value: float, unit: str, kind: str, digits: int = 4) -> str:
    r"""Return an SI value as it is printed in the unit, joined by a no-break space.

    Examples:
        >>> quantity_text(773.15, "°C", "temperature")
        '500\xa0°C'
    """
    number = number_text(to_unit(si_value, unit, kind), digits)
    return f"{number}\u00a0{unit}" if unit else number
