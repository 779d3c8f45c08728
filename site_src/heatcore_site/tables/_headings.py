"""How each column of a table is headed and printed."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from heatcore._working.look_up import SYMBOLS_AND_KINDS
from heatcore.properties._catalogue import Material, materials
from heatcore.properties._tables import FIGURES, QUANTITIES
from heatcore.sheet._style import System
from heatcore.units import KINDS, round_to, to_unit
from heatcore.units._text import TO_SUPERSCRIPT

SYSTEMS: tuple[System, ...] = ("SI", "US")

_GREEK = {"rho": "ρ", "mu": "μ", "nu": "ν", "alpha": "α", "beta": "β"}
# A column whose middle value is smaller is printed in multiples of a power of ten.
_SMALLEST_PLAIN = 0.01


class Heading(NamedTuple):
    """A column, whose cells are in multiples of 10^`power` of `unit`."""

    name: str
    symbol: str
    label: str
    kind: str = "dimensionless"
    unit: str = ""
    power: int = 0

    @property
    def factor(self) -> str:
        return f"10{str(self.power).translate(TO_SUPERSCRIPT)}" if self.power else ""

    @property
    def scale(self) -> str:
        """What the cells count, such as "10⁻⁶ m²/s"."""
        return f"{self.factor} {self.unit}".replace(" 1/", "/").strip()

    def number(self, si_value: float) -> float:
        return to_unit(si_value, self.unit, self.kind) * 10.0**-self.power

    def with_scale(self, number: str) -> str:
        return f"{number} {'× ' if self.power else ''}{self.scale}".strip()


def figures(number: float, digits: int = FIGURES, zeros: bool = False) -> str:
    """The number to so many significant figures, with no exponent; `zeros` keeps trailing ones."""
    rounded = round_to(number, digits)
    size = math.floor(math.log10(abs(rounded))) if rounded else 0
    text = f"{rounded:.{max(0, digits - 1 - size)}f}".replace("-", "−")
    return text if zeros or "." not in text else text.rstrip("0").rstrip(".")


def temperature_heading(unit: str) -> Heading:
    return Heading("T", "T", "temperature", "temperature", unit)


def table_scale(system: System) -> str:
    """The unit of temperature that a table's rows are listed in."""
    return "K" if system == "SI" else "°F"


def headings(material: Material, system: System) -> dict[str, Heading]:
    """The properties in a material's table. All solids share one table."""
    return _headings(materials("solid") if material.kind == "solid" else (material,), system)


@cache
def _headings(listed: tuple[Material, ...], system: System) -> dict[str, Heading]:
    rows = [row for material in listed for row in material.rows()]
    found = {
        name: _heading(name, values, system)
        for name in QUANTITIES
        if (values := [row[name] for row in rows if name in row])
    }
    if listed[0].kind == "fluid":
        found["c"] = found["c"]._replace(symbol="c_p")
    return found


def _heading(name: str, values: Sequence[float], system: System) -> Heading:
    kind = KINDS[SYMBOLS_AND_KINDS[name][1]]
    unit = (kind.choices_si if system == "SI" else kind.choices_us)[0]
    middle = to_unit(sorted(map(abs, values))[len(values) // 2], unit, kind.name)
    power = 3 * math.floor(math.log10(middle) / 3) if middle < _SMALLEST_PLAIN else 0
    return Heading(name, _GREEK.get(name, name), QUANTITIES[name].label, kind.name, unit, power)
