"""Solving a problem or calculator from Python."""

from collections.abc import Iterable, Mapping

from heatcore._catalogue import definition
from heatcore.sheet import Sheet
from heatcore.sheet._sweep import Sweep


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


def find(id: str, unknown: str, so: str | Mapping[str, object], /, **inputs: object) -> list[Sheet]:
    """Solve backwards: find each value of one input that gives a result its target.

    Args:
        id: The problem or calculator.
        unknown: The name of any continuous input. No starting guess is needed.
        so: The result and its target, as `"T_centre=50 °C"` or `{"T_centre": 323.15}`.
        **inputs: The other inputs, as for `solve`.

    Returns:
        The sheet worked at each value that fits, lowest first. The value is `.inputs[unknown]`.

    Raises:
        InputError: An input cannot be used, or no value fits. The message then gives the range
            that the result can reach.

    Examples:
        >>> [sheet] = find("steel-balls", "h", "t=10 min", D="12 mm")
        >>> round(sheet.inputs["h"], 1)
        37.4
    """
    # Imported here, as most callers only solve forwards.
    from heatcore.sheet._explore.backwards import solutions
    from heatcore.sheet._explore.goal import read_goal
    from heatcore.sheet._explore.trials import Setting

    found = definition(id)
    return solutions(Setting(found, found.read(inputs)), read_goal(found, unknown, so))


def sweep(
    id: str,
    over: str,
    values: Iterable[object],
    /,
    *,
    find: str | None = None,
    so: str | Mapping[str, object] | None = None,
    **inputs: object,
) -> Sweep:
    """Work a problem or calculator at each of up to 1000 values of one input.

    A value that is refused leaves a gap, with its reason in `.refusals`.

    Args:
        id: The problem or calculator.
        over: The name of the input to vary.
        values: SI numbers or texts, such as a list or a NumPy array.
        find: An unknown to find at each value, which is then among the results.
        so: The result and target that fix `find`.
        **inputs: The other inputs, as for `solve`.

    Raises:
        InputError: An input cannot be used, or every value is refused.

    Examples:
        >>> table = sweep("steel-balls", "T_f", [300, 400, "500 K"])
        >>> [t and round(t) for t in table.results["t"]]
        [None, 1122, 726]
        >>> table.refusals[0][:21]
        'T_f: is never reached'
    """
    from heatcore.sheet._explore.goal import number_input, optional_goal
    from heatcore.sheet._explore.sweeping import Sweeper, read_values
    from heatcore.sheet._explore.trials import Setting

    found = definition(id)
    setting, spec = Setting(found, found.read(inputs)), number_input(found, over)
    return Sweeper(setting, spec, read_values(spec, values), optional_goal(found, find, so)).table
