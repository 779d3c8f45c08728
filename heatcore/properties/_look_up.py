"""A material's properties at one temperature, with the rows they came from."""

import math
from bisect import bisect_left
from collections.abc import Collection
from dataclasses import dataclass

from heatcore._errors import InputError
from heatcore.properties._catalogue import Material, table_of
from heatcore.properties._names import find_material
from heatcore.properties._tables import QUANTITIES, Column, diffusivity

# A temperature converted from °C or °F can miss a row by its last bit.
_SAME_T = 1e-9


@dataclass(frozen=True)
class Interpolation:
    """One property read between two rows: value = low + fraction (high - low).

    Where a single row was used, `T_low` equals `T_high` and `fraction` is 0.

    Attributes:
        T_low: The temperature of the row below, K.
        low: The property in that row.
        T_high: The temperature of the row above, K.
        high: The property in that row.
        fraction: (T - T_low) / (T_high - T_low).
    """

    T_low: float
    low: float
    T_high: float
    high: float
    fraction: float

    @property
    def value(self) -> float:
        """The interpolated property."""
        return self.low + self.fraction * (self.high - self.low)


class _Value:
    """Gives an entry of `Properties.values` as an attribute that type checkers can see."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, properties: "Properties | None", owner: type) -> float:
        if properties is None:
            return self  # type: ignore[return-value]
        return properties[self.name]


@dataclass(frozen=True)
class Properties:
    """What a look-up found, in SI units.

    Read a value as `found.k` or `found["k"]`. Solids have `rho`, `c`, `k` and `alpha`. Fluids add
    `mu`, `nu`, `Pr` and `beta`, and their `c` is at constant pressure. Saturated fluids add
    `p_sat` and `h_fg`. Reading one that the table lacks at this temperature raises `InputError`.

    Attributes:
        material: The material found.
        T: The temperature, K.
        values: Every value, by name.
        interpolations: The rows behind each value. A solid has none for `rho`, which is a single
            figure, or for `alpha`, which is k / (rho c).
        warnings: What the reader should know before using the values.
    """

    material: Material
    T: float
    values: dict[str, float]
    interpolations: dict[str, Interpolation]
    warnings: tuple[str, ...]

    rho = _Value()
    c = _Value()
    mu = _Value()
    nu = _Value()
    k = _Value()
    alpha = _Value()
    Pr = _Value()
    beta = _Value()
    p_sat = _Value()
    h_fg = _Value()

    @property
    def credit(self) -> str:
        """The source, to be shown wherever the values are."""
        return self.material.credit

    def __getitem__(self, name: str) -> float:
        if name in self.values:
            return self.values[name]
        columns = table_of(self.material).columns
        for source in _sources(self.material, name):
            if source in columns and _interpolate(columns[source], self.T) is None:
                span = columns[source].T
                subject = f"the {QUANTITIES[source].label} of {self.material.name}"
                raise _out_of_range(self.T, span[0], span[-1], subject)
        raise InputError("material", f"no {name} was found for {self.material.name}")


def _sources(material: Material, name: str) -> tuple[str, ...]:
    """The properties that must be read to give this one."""
    return ("rho", "c", "k", name) if (material.kind, name) == ("solid", "alpha") else (name,)


def _out_of_range(T: float, T_min: float, T_max: float, subject: str) -> InputError:
    celsius = f"{T_min - 273.15:g} to {T_max - 273.15:g} °C"
    return InputError(
        "T", f"{T:.8g} K is outside the table for {subject}: {T_min:g} to {T_max:g} K ({celsius})"
    )


def _interpolate(column: Column, T: float) -> Interpolation | None:
    grid, values = column
    above = 0 if len(grid) == 1 else bisect_left(grid, T - _SAME_T)
    if above == len(grid):
        return None
    if len(grid) == 1 or grid[above] <= T + _SAME_T:
        return Interpolation(grid[above], values[above], grid[above], values[above], 0.0)
    if above == 0:
        return None
    fraction = (T - grid[above - 1]) / (grid[above] - grid[above - 1])
    return Interpolation(grid[above - 1], values[above - 1], grid[above], values[above], fraction)


def _warnings(material: Material, columns: dict[str, Column], T: float) -> tuple[str, ...]:
    T_min, T_max = material.T_range
    if T_min == T_max:
        return (f"{material.name} is tabulated at {T_min:g} K only; those values are used.",)
    warnings = []
    for name, column in columns.items():
        first, last = column.T[0], column.T[-1]
        subject = f"The {QUANTITIES[name].label} of {material.name} is tabulated"
        if first == last:
            warnings.append(f"{subject} at {first:g} K only; that value is used.")
        elif not first - _SAME_T <= T <= last + _SAME_T:
            warnings.append(
                f"{subject} from {first:g} to {last:g} K only, so neither it nor the diffusivity "
                f"is given at {T:g} K."
            )
    return tuple(warnings)


def look_up(material: str | Material, T: float, *, need: Collection[str] = ()) -> Properties:
    """Interpolate a material's table linearly, as one would by hand.

    y = y_low + (T - T_low) / (T_high - T_low) (y_high - y_low)

    Nothing is extrapolated. A solid's k and c may cover different ranges: where only one is known,
    the other is left out with a warning. A property known at one temperature only is given at any,
    with a warning. Fluids are within 0.1 % of CoolProp, except that where water's beta is below
    1e-4 1/K (it changes sign at 277 K) it is within 1e-7 1/K.

    Args:
        material: A `Material`, or any name that `find_material` knows.
        T: Temperature, K.
        need: Names of the properties wanted. If given, each must be known at `T`, and the rest
            are neither read nor warned about.

    Raises:
        InputError: The material is unknown, or `T` is outside the range, which the message names.

    Examples:
        >>> air = look_up("air", 333.15)
        >>> round(air.Pr, 3), air.interpolations["Pr"].T_low, air.interpolations["Pr"].T_high
        (0.703, 330.0, 340.0)
        >>> look_up("alumina", 1200, need=["k"]).values
        {'k': 6.55}
    """
    if not isinstance(material, Material):
        material = find_material(material)
    if isinstance(T, bool) or not isinstance(T, int | float) or not 0 < T < math.inf:
        raise InputError("T", f"must be a finite number above 0 K, not {T!r}")
    T_min, T_max = material.T_range
    if T_min < T_max and not T_min - _SAME_T <= T <= T_max + _SAME_T:
        raise _out_of_range(T, T_min, T_max, material.name)

    table = table_of(material)
    wanted = {source for name in need or QUANTITIES for source in _sources(material, name)}
    columns = {name: column for name, column in table.columns.items() if name in wanted}
    interpolations = {
        name: found for name, column in columns.items() if (found := _interpolate(column, T))
    }
    values = {"rho": table.rho} if table.rho and "rho" in wanted else {}
    values.update((name, found.value) for name, found in interpolations.items())
    if material.kind == "solid" and values.keys() >= {"rho", "c", "k"}:
        values["alpha"] = diffusivity(values)

    properties = Properties(material, T, values, interpolations, _warnings(material, columns, T))
    for name in need:
        properties[name]  # Raises, naming the range, if it is missing.
    return properties
