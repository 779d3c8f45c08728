"""The small sheets that stand above the site's tables. Each has the id `look-up:<name>`."""

from functools import cache

from heatcore._look_ups import functions
from heatcore.calculators.properties import write_look_up
from heatcore.properties import find_material
from heatcore.sheet import Givens, Number, Sheet, problem
from heatcore.sheet._definition import Definition


@cache
def definition(name: str) -> Definition:
    """`name` is a material or a table of functions."""
    found = functions.LOOK_UPS.get(name) or _material(name)
    found.id = f"look-up:{name}"
    return found


def _material(name: str) -> Definition:
    material = find_material(name)
    low, high = material.T_range
    # Near room temperature if the table allows, and off its rows so that there is working to show.
    T = 25 if low <= 298 <= high or low == high else round((0.9 * low + 0.1 * high - 273) / 5) * 5
    slider = low < high and (low, high)

    @problem(
        title=material.name,
        inputs=[Number("T", f"{T} °C", "Temperature", "T", "temperature", slider=slider)],
    )
    def solve(s: Sheet, g: Givens) -> None:
        write_look_up(s, material.id, g.T)

    return solve
