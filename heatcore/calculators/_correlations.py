"""Showing which correlation was used, and whether it was within its range."""

import math

from heatcore.convection import Estimate, Limit
from heatcore.sheet import Column, Sheet
from heatcore.units import number_text


def range_table(s: Sheet, key: str, estimate: Estimate) -> None:
    """A row for each limit of the correlation, and a warning for each that is passed."""
    correlation = estimate.correlation
    s.warn(*estimate.warnings)
    s.table(
        key,
        f"The range of {correlation.name}",
        [Column("It needs"), Column("Here"), Column("Met?")],
        lambda: [
            (_range(limit), value, "Yes" if limit.holds(value) else "No")
            for limit in correlation.limits
            for value in [estimate.groups[limit.group]]
        ],
    )


def _range(limit: Limit) -> str:
    low, high = number_text(limit.low), number_text(limit.high)
    if limit.high == math.inf:
        return f"{limit.group} ≥ {low}"
    return f"{low} ≤ " * (limit.low > 0) + f"{limit.group} ≤ {high}"
