"""Forced convection correlations, as plain functions of SI floats.

They are in `flat_plate` and `tube`. Each returns an `Estimate`, which names the correlation and
warns if it was used outside its range.
"""

from heatcore.convection._correlation import Correlation, Estimate, Limit

__all__ = ["Correlation", "Estimate", "Limit"]
