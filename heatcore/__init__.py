"""Heat-transfer calculations that show their working."""

from heatcore._api import find, solve, sweep
from heatcore._errors import InputError
from heatcore.sheet import Sheet
from heatcore.sheet._sweep import Sweep

__all__ = ["InputError", "Sheet", "Sweep", "find", "solve", "sweep"]
