"""Solving a problem or calculator from Python."""

from heatcore._catalogue import definition
from heatcore.sheet import Sheet


def solve(id: str, /, **inputs: object) -> Sheet:
    """Work a problem or calculator.

    Args:
        id: Such as `"steel-balls"`; `heatcore list` names them all.
        **inputs: SI numbers, or texts such as `"12 mm"`. One left out takes its default.

    Raises:
        InputError: An input cannot be used. The message names it and the cause.

    Examples:
        >>> round(solve("steel-balls", D="2.4 cm").results["t"])
        2244
    """
    found = definition(id)
    return found.run(found.read(inputs))
