"""Heat-transfer calculations that show their working."""

from heatcore._errors import InputError

__all__ = ["InputError"]
