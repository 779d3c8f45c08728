"""Reading quantities as people type them, and showing them as a textbook would.

One reader serves forms, links, Python and the command line. This package is private.
"""

from heatcore.units._convert import from_unit, to_unit, unit_scale
from heatcore.units._display import natural_unit, quantity_text, unit_tex
from heatcore.units._format import number_plain, number_tex, number_text, round_to
from heatcore.units._kinds import KINDS, Kind
from heatcore.units._reading import Reading, read_quantity
from heatcore.units._text import UnitError

__all__ = [
    "KINDS",
    "Kind",
    "Reading",
    "UnitError",
    "from_unit",
    "natural_unit",
    "number_plain",
    "number_tex",
    "number_text",
    "quantity_text",
    "read_quantity",
    "round_to",
    "to_unit",
    "unit_scale",
    "unit_tex",
]
