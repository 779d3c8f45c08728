"""Physical constants, in SI."""

from typing import Final

__all__ = ["SIGMA", "ZERO_CELSIUS"]

SIGMA: Final = 5.670374419e-8
"""The Stefan-Boltzmann constant, W/(m²·K⁴)."""

ZERO_CELSIUS: Final = 273.15
"""0 °C in kelvin."""
