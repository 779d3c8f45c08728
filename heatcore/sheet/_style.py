"""Which units a sheet is shown in."""

import math
from collections.abc import Mapping
from typing import Literal

from heatcore.sheet._expr import Quantity
from heatcore.units import KINDS, natural_unit, number_tex, quantity_text, to_unit, unit_tex

System = Literal["SI", "US"]
DIGITS = 4
TYPED_DIGITS = 6
ABSOLUTE_SCALES = ("K", "°R")


class Style:
    """A unit system, with the reader's own unit for each given.

    Computed temperatures follow `scale`, the unit of the first temperature given.
    """

    def __init__(
        self, system: System = "SI", units: Mapping[str, str] | None = None, scale: str = ""
    ) -> None:
        self.system = system
        self.units = units or {}
        self.scale = scale or ("K" if system == "SI" else "°F")

    def coherent_unit(self, kind: str, absolute: bool = True) -> str:
        """The unit that numbers go into formulas in."""
        if kind == "temperature" and not absolute:
            return "°C" if self.system == "SI" else "°F"
        return KINDS[kind].si if self.system == "SI" else KINDS[kind].us

    def unit(self, value: float, kind: str, preferred: str | None = None) -> str:
        """The unit to report a value in; `preferred` applies under SI only."""
        if preferred is not None and (self.system == "SI" or kind in ("time", "fraction")):
            return preferred
        if kind == "temperature":
            return self.scale
        return natural_unit(value if math.isfinite(value) else 1.0, kind, self.system)

    def unit_of(self, quantity: Quantity) -> str:
        if quantity._typed and quantity._key in self.units:
            return self.units[quantity._key]
        return self.unit(quantity.value, quantity.kind, quantity.unit)

    def text(self, quantity: Quantity) -> str:
        unit = self.unit_of(quantity)
        return quantity_text(quantity.value, unit, quantity.kind, self.digits(quantity, unit))

    def tex(self, quantity: Quantity, unit: str | None = None) -> str:
        unit = self.unit_of(quantity) if unit is None else unit
        number = to_unit(quantity.value, unit, quantity.kind)
        return with_unit(number_tex(number, self.digits(quantity, unit)), unit)

    def digits(self, quantity: Quantity, unit: str) -> int:
        """A given keeps its typed digits, unless a conversion has made them endless."""
        if quantity._typed:
            number = to_unit(quantity.value, unit, quantity.kind)
            if math.isclose(float(f"{number:.{TYPED_DIGITS}g}"), number, rel_tol=1e-11):
                return TYPED_DIGITS
        return DIGITS

    def second_unit(self, quantity: Quantity) -> str | None:
        """A unit that helps beside the first: minutes for many seconds, Celsius for kelvin."""
        unit = self.unit_of(quantity)
        if quantity.kind == "time" and unit == "s" and 120 <= quantity.value < math.inf:
            return long_time_unit(quantity.value)
        if quantity.kind == "temperature" and unit in ABSOLUTE_SCALES:
            return self.coherent_unit("temperature", absolute=False)
        return None


def long_time_unit(seconds: float) -> str:
    return "min" if seconds < 7200 else "h" if seconds < 3 * 86400 else "d"


def with_unit(number: str, unit: str) -> str:
    return rf"{number}\ {unit_tex(unit)}" if unit else number
