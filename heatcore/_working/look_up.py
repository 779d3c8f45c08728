"""A look-up in the property tables, written out as a student would write it."""

from collections.abc import Iterator, Sequence

from heatcore._errors import InputError
from heatcore.properties import QUANTITIES, Interpolation, Properties, look_up
from heatcore.sheet import Column, Expr, Quantity, Sheet
from heatcore.sheet._prose import Cell

SYMBOLS_AND_KINDS = {
    "rho": (r"\rho", "density"),
    "c": ("c", "specific_heat"),
    "mu": (r"\mu", "viscosity"),
    "nu": (r"\nu", "diffusivity"),
    "k": ("k", "conductivity"),
    "alpha": (r"\alpha", "diffusivity"),
    "Pr": (r"\mathrm{Pr}", "dimensionless"),
    "beta": (r"\beta", "expansion"),
    "p_sat": (r"p_\mathrm{sat}", "pressure"),
    "h_fg": ("h_{fg}", "latent_heat"),
}
# A wider table is turned on its side, to fit a phone.
_MOST_COLUMNS = 7


def look_up_steps(
    s: Sheet,
    material: str,
    T: Quantity,
    names: Sequence[str],
    *,
    blame: str,
    prefix: str = "",
    suffix: str = "",
    weighted: bool = False,
    restate: bool = True,
) -> dict[str, Quantity]:
    """Write the table `rows` and a step for each property, their keys between prefix and suffix.

    `blame` is the input to refuse if `T` is outside the table. `weighted` shortens the steps by
    first writing the step `w`; it suits fluids, whose properties all share their rows. Without
    `restate`, a value that is read straight from a row gets no step.
    """
    try:
        found = look_up(material, T.value, need=names)
    except InputError as error:
        noun = T._label.lower().removeprefix("the ") or "look-up"
        where = "" if T._key == blame else f"puts the {noun} off the table: "
        raise InputError(blame, where + error.cause) from None
    s.warn(*found.warnings)
    _rows_table(s, f"{prefix}rows{suffix}", found, names)
    weight = None
    if weighted and (between := found.interpolations[names[0]]).T_low < between.T_high:
        label = "Fraction of the way between the rows"
        weight = s.step(f"{prefix}w{suffix}", label, "w", _weight(between, T, "12"))
    return {
        name: _interpolation(s, prefix + name + suffix, found, name, T, weight, restate)
        for name in names
    }


def table_address(found: Properties) -> str:
    material = found.material
    return f"tables/solids/#{material.id}" if material.kind == "solid" else f"tables/{material.id}/"


def _rows_table(s: Sheet, key: str, found: Properties, names: Sequence[str]) -> None:
    listed = [name for name in names if name in found.interpolations]
    # A solid has one density for all of its rows.
    fixed = {"rho": found["rho"]} if "rho" in names and "rho" not in listed else {}

    def rows() -> Iterator[list[float | None]]:
        known: dict[float, dict[str, float]] = {}
        for name in listed:
            between = found.interpolations[name]
            known.setdefault(between.T_low, {})[name] = between.low
            known.setdefault(between.T_high, {})[name] = between.high
        for T in sorted(known):
            yield [T, *fixed.values(), *map(known[T].get, listed)]

    columns = [
        Column(f"${SYMBOLS_AND_KINDS[n][0]}$", SYMBOLS_AND_KINDS[n][1]) for n in (*fixed, *listed)
    ]
    caption = f"From the table: [{found.material.name}]({table_address(found)})"
    columns.insert(0, Column("$T$", "temperature", 5, "K"))
    if len(columns) <= _MOST_COLUMNS:
        s.table(key, caption, columns, rows)
        return
    ends = list(rows())
    headings = ["Property", *(["Row 1", "Row 2"] if len(ends) > 1 else ["Row"])]
    s.table(key, caption, [*map(Column, headings)], lambda: _turned(columns, ends))


def _turned(columns: list[Column], rows: list[list[float | None]]) -> Iterator[list[Cell]]:
    for column, *values in zip(columns, *rows, strict=True):
        cells = (v and Quantity("", v, column.kind, column.unit) for v in values)
        yield [column.heading, *cells]


def _interpolation(
    s: Sheet,
    key: str,
    found: Properties,
    name: str,
    T: Quantity,
    weight: Expr | None,
    restate: bool,
) -> Quantity:
    symbol, kind = SYMBOLS_AND_KINDS[name]
    label = QUANTITIES[name].label[0].upper() + QUANTITIES[name].label[1:]
    between = found.interpolations.get(name)
    if between is None or between.T_low == between.T_high:
        return (s.computed if restate else s.value)(key, label, symbol, found[name], kind)
    return s.step(key, label, symbol, between_rows(between, T, symbol, kind, weight=weight), kind)


def between_rows(
    between: Interpolation,
    T: Expr,
    symbol: str,
    kind: str,
    marks: str = "12",
    weight: Expr | None = None,
) -> Expr:
    """The straight line through two rows, whose symbols take the two `marks` as subscripts."""
    stem = f"{{{symbol}}}" if "_" in symbol else symbol
    low = Quantity(f"{stem}_{marks[0]}", between.low, kind)
    high = Quantity(f"{stem}_{marks[1]}", between.high, kind)
    return low + (weight or _weight(between, T, marks)) * (high - low)


def _weight(between: Interpolation, T: Expr, marks: str) -> Expr:
    T_low = Quantity(f"T_{marks[0]}", between.T_low, "temperature", "K")
    T_high = Quantity(f"T_{marks[1]}", between.T_high, "temperature", "K")
    return (T - T_low) / (T_high - T_low)
