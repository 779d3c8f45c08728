"""Heat-transfer calculations that show their working."""

from heatcore._api import solve
from heatcore._errors import InputError
from heatcore.sheet import Sheet

__all__ = ["InputError", "Sheet", "solve"]
