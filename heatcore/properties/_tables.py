"""Reading the data files, each when it is first needed."""

import csv
import pkgutil
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

FIGURES = 5


class Quantity(NamedTuple):
    """What a property's name stands for."""

    label: str
    unit: str


QUANTITIES: Mapping[str, Quantity] = {
    "rho": Quantity("density", "kg/m³"),
    "c": Quantity("specific heat", "J/(kg·K)"),
    "mu": Quantity("dynamic viscosity", "Pa·s"),
    "nu": Quantity("kinematic viscosity", "m²/s"),
    "k": Quantity("thermal conductivity", "W/(m·K)"),
    "alpha": Quantity("thermal diffusivity", "m²/s"),
    "Pr": Quantity("Prandtl number", ""),
    "beta": Quantity("expansion coefficient", "1/K"),
    "p_sat": Quantity("saturation pressure", "Pa"),
    "h_fg": Quantity("latent heat of vaporisation", "J/kg"),
}
"""The `label` and SI `unit` of each property, in the order of a table's columns."""


class Column(NamedTuple):
    """One property against rising temperature."""

    T: tuple[float, ...]
    values: tuple[float, ...]


class Table(NamedTuple):
    """A material's numbers. Only a solid has a single density or a melting point."""

    columns: dict[str, Column]
    rho: float | None = None
    T_melt: float | None = None


def read_rows(path: str) -> list[dict[str, str]]:
    # pkgutil reads from a zip too, and is far lighter than importlib.resources.
    data = pkgutil.get_data("heatcore.properties", f"data/{path}")
    if data is None:
        raise FileNotFoundError(path)
    return list(csv.DictReader(data.decode().splitlines()))


def diffusivity(values: Mapping[str, float]) -> float:
    return values["k"] / (values["rho"] * values["c"])


def with_derived(row: Mapping[str, float]) -> dict[str, float]:
    """A fluid's row with the three columns that its file leaves out to stay small."""
    nu, alpha = row["mu"] / row["rho"], diffusivity(row)
    return {**row, "nu": nu, "alpha": alpha, "Pr": nu / alpha}


@cache
def fluid_table(fluid_id: str) -> Table:
    rows = [
        with_derived({name: float(cell) for name, cell in row.items()})
        for row in read_rows(f"fluids/{fluid_id}.csv")
    ]
    T = tuple(row["T"] for row in rows)
    # Derived cells are rounded like stored ones, so the rows shown are the rows used.
    return Table(
        {
            name: Column(T, tuple(float(f"{row[name]:.{FIGURES}g}") for row in rows))
            for name in QUANTITIES
            if name in rows[0]
        }
    )


@cache
def _solid_rows() -> list[dict[str, str]]:
    return read_rows("solids.csv")


@cache
def solid_table(solid_id: str) -> Table:
    rows = [row for row in _solid_rows() if row["material"] == solid_id]

    def column(heading: str) -> Column:
        filled = [row for row in rows if row[heading]]
        return Column(
            tuple(float(row["T_K"]) for row in filled),
            tuple(float(row[heading]) for row in filled),
        )

    return Table(
        {"c": column("c_J_kgK"), "k": column("k_W_mK")},
        rho=float(rows[0]["rho_kg_m3"]),
        T_melt=float(rows[0]["T_melt_K"]) if rows[0]["T_melt_K"] else None,
    )
