"""Limits that a solution may test without loading the method that they belong to."""

from typing import Final

BIOT_LIMIT: Final = 0.1
"""The customary largest Biot number, on V/A, for which a body counts as lumped."""
