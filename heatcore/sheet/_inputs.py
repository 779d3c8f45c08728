"""The inputs of a problem: what each means, its default, and what it accepts."""

import math
import re
from collections.abc import Collection, Mapping
from typing import Literal, NamedTuple

from heatcore._errors import InputError
from heatcore.sheet._nomenclature import USUAL, Meaning
from heatcore.sheet._style import System
from heatcore.units import UnitError, natural_unit, quantity_text, read_quantity

Option = str | int
When = Mapping[str, Option | Collection[Option]]
GIVENS, PROPERTIES = "Givens", "Properties"


class Value(NamedTuple):
    """An input as it was read: in SI, with the unit that it came in."""

    value: float | str
    unit: str | None = None
    warning: str | None = None


class Input:
    default: float | str | None

    def __init__(self, name: str, label: str, group: str, when: When | None, hint: str) -> None:
        self.name = name
        self.label = label
        self.group = group
        self.hint = hint
        self.when = {
            choice: (options,) if isinstance(options, str | int) else tuple(options)
            for choice, options in (when or {}).items()
        }

    def read(self, given: object, bare_unit: str | None = None) -> Value:
        raise NotImplementedError


class Number(Input):
    """A continuous input. It must be above zero unless told otherwise; a fraction is 0 to 1.

    Args:
        name: Its name in Python, in links and on the command line.
        default: An SI number, or text such as `"12 mm"`, whose unit is then the one shown.
            With None the input may be left out.
        label: Plain words. This and the next two may be omitted for the usual names (`D`, `h`,
            `k`, `T_i` and so on).
        symbol: TeX.
        kind: What it measures, such as `"length"`.
        sign: `"zero"` also allows 0; `"any"` allows every finite value.
        at_least: A lower limit in SI.
        at_most: An upper limit in SI.
        infinite: Whether `inf` is allowed.
        whole: Whether it is a count.
        slider: The slider's ends in SI, or False for none; by default they suit `default`.
        assumed: Whether the value is the author's choice, not part of the problem as set.
        group: The heading that it stands under in the form.
        when: The options of other inputs under which it applies, as `{"boundary": "flux"}`.
        hint: A few words under the box.
    """

    default: float | None

    def __init__(
        self,
        name: str,
        default: float | str | None,
        label: str | None = None,
        symbol: str | None = None,
        kind: str | None = None,
        *,
        sign: Literal["positive", "zero", "any"] | None = None,
        at_least: float = -math.inf,
        at_most: float = math.inf,
        infinite: bool = False,
        whole: bool = False,
        slider: tuple[float, float] | bool | None = None,
        assumed: bool = False,
        group: str | None = None,
        when: When | None = None,
        hint: str = "",
    ) -> None:
        usual = USUAL.get(name, Meaning(name, name, "dimensionless"))
        is_property = usual.is_property and kind in (None, usual.kind)
        group = group or (PROPERTIES if is_property else GIVENS)
        super().__init__(name, label or usual.label, group, when, hint)
        self.symbol = symbol or usual.symbol
        self.kind = kind or usual.kind
        self.sign = sign or ("zero" if self.kind == "fraction" else "positive")
        self.at_least = at_least if self.sign == "any" else max(at_least, 0.0)
        self.at_most = min(at_most, 1.0) if self.kind == "fraction" else at_most
        self.infinite = infinite
        self.whole = whole
        self.slider = slider
        self.assumed = assumed
        self.default, self._unit = None, None
        if default is not None:
            reading = read_quantity(default, self.kind, allow_infinite=infinite)
            self.default, self._unit = reading.value, reading.unit

    def unit(self, system: System) -> str:
        """The unit beside its box until the reader picks another."""
        if self._unit is not None and (system == "SI" or self.kind in ("time", "fraction")):
            return self._unit
        if self.default is None and self.kind == "temperature" and system == "SI":
            return "°C"  # A 25 typed into an empty box is never meant as kelvin.
        size = self.default if self.default and math.isfinite(self.default) else 1.0
        return natural_unit(size, self.kind, system)

    def read(self, given: object, bare_unit: str | None = None) -> Value:
        try:
            reading = read_quantity(
                given, self.kind, bare_unit=bare_unit, allow_infinite=self.infinite
            )
        except UnitError as error:
            raise InputError(self.name, str(error)) from None
        unit = bare_unit if reading.unit is None else reading.unit
        if fault := self._fault(reading.value, self.unit("SI") if unit is None else unit):
            raise InputError(self.name, fault)
        return Value(reading.value, unit, reading.warning)

    def _fault(self, value: float, unit: str) -> str | None:
        def show(number: float) -> str:
            return quantity_text(number, unit, self.kind, 6)

        if value <= 0 and self.sign == "positive" and not self.at_least:
            floor = "absolute zero" if self.kind == "temperature" else "zero"
            return f"must be above {floor}, not {show(value)}"
        if value < self.at_least:
            return f"must be at least {show(self.at_least)}, not {show(value)}"
        if value > self.at_most:
            return f"must be at most {show(self.at_most)}, not {show(value)}"
        if self.whole and value % 1:
            return f"must be a whole number, not {show(value)}"
        return None


class Choice(Input):
    """An input with a few named options. Left out, it follows from the other inputs given.

    Args:
        name: Its name in Python, in links and on the command line.
        default: One of the options.
        label: Plain words.
        options: Each option's value and its label.
        group: The heading that it stands under in the form.
        when: The options of other inputs under which it applies.
        hint: A few words under the menu.
    """

    default: Option | None

    def __init__(
        self,
        name: str,
        default: Option | None,
        label: str,
        options: Mapping[str, str] | Mapping[int, str],
        *,
        group: str = GIVENS,
        when: When | None = None,
        hint: str = "",
    ) -> None:
        super().__init__(name, label, group, when, hint)
        self.default = default
        self._options: dict[Option, str] = dict(options.items())
        self.sections: dict[Option, str] = {}

    def options(self) -> dict[Option, str]:
        return self._options

    def read(self, given: object, bare_unit: str | None = None) -> Value:
        typed = str(given)[:60]
        for option in self._options:
            if _loosely(str(option)) == _loosely(typed.removesuffix(".0")):
                return Value(option)
        raise InputError(self.name, f"must be {either(self._options)}, not “{one_line(typed)}”")


def either(options: Collection[object]) -> str:
    *first, last = map(str, options)
    if len(first) > 3 and all(isinstance(option, int) for option in options):
        return f"a whole number from {first[0]} to {last}"
    return f"{', '.join(first)} or {last}" if first else last


def one_line(text: str) -> str:
    return " ".join(text[:60].split())


def _loosely(text: str) -> str:
    return re.sub(r"(?<=\w)[\s_\-–]+", "", text.strip().lower())
