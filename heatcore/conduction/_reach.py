"""Refusals of a temperature that a body never has."""

from heatcore._errors import InputError
from heatcore.constants import ZERO_CELSIUS


def spoken(T: float) -> str:
    """Return a temperature as a message gives it, in kelvin and Celsius."""
    return f"{T:.6g} K ({T - ZERO_CELSIUS:.6g} °C)"


def never_reached(name: str, T_i: float, T_end: float) -> InputError:
    """Return the error for a target off the way from `T_i` to `T_end`, which may be infinite."""
    if T_end == T_i:
        course = f"stays at {spoken(T_i)}"
    elif T_end == float("inf"):
        course = f"only rises from {spoken(T_i)}"
    elif T_end < 0:
        course = f"only falls from {spoken(T_i)}"
    else:
        verb = "rises" if T_end > T_i else "falls"
        course = f"{verb} from {spoken(T_i)} towards {spoken(T_end)}, which it only approaches"
    return InputError(name, f"is never reached: the temperature {course}")


def on_the_way(T: float, T_i: float, T_end: float) -> bool:
    """Return whether `T` lies strictly between `T_i` and `T_end`."""
    return T_i < T < T_end or T_end < T < T_i


def above_absolute_zero(name: str, T: float) -> float:
    """Return `T`, or blame the input `name` for drawing out more heat than there is."""
    if T < 0:
        raise InputError(name, "draws out so much heat that the temperature would fall below 0 K")
    return T
