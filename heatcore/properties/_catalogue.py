"""The list of materials, and each one's table as a page would print it."""

from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from heatcore._errors import InputError
from heatcore.properties._tables import Table, diffusivity, fluid_table, read_rows, solid_table

Kind = Literal["solid", "fluid"]

_INCROPERA = (
    "Incropera, DeWitt, Bergman and Lavine, Fundamentals of Heat and Mass Transfer, 6th ed., "
    "Wiley 2007, Table {}, as transcribed by Francisco Ruiz."
)
_CREDITS = {
    "incropera-a1": _INCROPERA.format("A.1")
    + " The elements' conductivities are those of Ho, Powell and Liley,"
    " J. Phys. Chem. Ref. Data 1, 279 (1972).",
    "incropera-a2": _INCROPERA.format("A.2"),
    "incropera-a3": _INCROPERA.format("A.3"),
    "en-12524": "EN 12524:2000 design values, as tabulated in ht 1.2.0; rounded, and 300 K is "
    "nominal.",
    "coolprop": "CoolProp: Bell et al., Ind. Eng. Chem. Res. 53, 2498 (2014).",
}


@dataclass(frozen=True)
class Material:
    """A solid or a fluid in the tables.

    Attributes:
        id: Its name in links and files, such as `aisi-304`.
        name: Its name on a page, such as "AISI 304 stainless steel".
        kind: `solid` or `fluid`.
        category: The heading to list it under.
        credit: The source, to be shown wherever the values are.
        note: A caveat about the data, or an empty string.
        aliases: Other names that find it.
    """

    id: str
    name: str
    kind: Kind
    category: str
    credit: str = field(repr=False)
    note: str = field(repr=False)
    aliases: tuple[str, ...] = field(repr=False)

    @property
    def T_melt(self) -> float | None:
        """A solid's melting point in K, where the table has one."""
        return table_of(self).T_melt

    @property
    def T_range(self) -> tuple[float, float]:
        """The first and last temperatures of the table in K; equal if it has one row."""
        columns = table_of(self).columns.values()
        return min(column.T[0] for column in columns), max(column.T[-1] for column in columns)

    def rows(self) -> list[dict[str, float]]:
        """The whole table, by rising `T`. A solid's row leaves out what is not known there.

        Examples:
            >>> row = materials()[0].rows()[0]
            >>> row["T"], row["k"], list(row)
            (100.0, 302.0, ['T', 'rho', 'c', 'k', 'alpha'])
        """
        table = table_of(self)
        constants = {} if table.rho is None else {"rho": table.rho}
        rows: dict[float, dict[str, float]] = {}
        for name, column in table.columns.items():
            for T, value in zip(column.T, column.values, strict=True):
                rows.setdefault(T, {"T": T, **constants})[name] = value
        for row in rows.values():
            if "k" in row and "c" in row:
                row.setdefault("alpha", diffusivity(row))
        return [rows[T] for T in sorted(rows)]


def table_of(material: Material) -> Table:
    return solid_table(material.id) if material.kind == "solid" else fluid_table(material.id)


@cache
def _catalogue() -> tuple[Material, ...]:
    return tuple(
        Material(
            id=row["id"],
            name=row["name"],
            kind="fluid" if row["source"] == "coolprop" else "solid",
            category=row["category"],
            credit=_CREDITS[row["source"]],
            note=row["note"],
            aliases=tuple(filter(None, row["aliases"].split(";"))),
        )
        for row in read_rows("materials.csv")
    )


def materials(kind: Kind | None = None) -> tuple[Material, ...]:
    """List the materials, category by category, without loading their tables.

    Args:
        kind: `solid` or `fluid`; both if left out.

    Examples:
        >>> len(materials("solid")), materials("fluid")[0].name
        (70, 'Air at 1 atm')
    """
    if kind not in (None, "solid", "fluid"):
        raise InputError("kind", f"must be solid or fluid, not {kind!r}")
    return tuple(material for material in _catalogue() if kind in (None, material.kind))
