"""What the wall, cylinder and sphere calculators share."""

from heatcore.calculators._series.case import Body
from heatcore.calculators._series.inputs import CASES, METHODS, series_inputs
from heatcore.calculators._series.working import work

__all__ = ["CASES", "METHODS", "Body", "series_inputs", "work"]
