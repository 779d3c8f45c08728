"""Reading what a user gave against a problem's inputs, and handing it to the solution."""

from collections.abc import Mapping, Sequence

from heatcore._errors import InputError
from heatcore.sheet._expr import Quantity
from heatcore.sheet._inputs import Choice, Input, Number, Value, either, one_line


class Givens:
    """The inputs of one solution: `g.D` or `g["D"]` is a quantity."""

    def __init__(self, inputs: Mapping[str, Input], given: Mapping[str, Value]) -> None:
        self._given = given
        self._values = _in_force(inputs, given)
        self._quantities: dict[str, Quantity] = {}
        for name, value in self._values.items():
            spec = inputs[name]
            if isinstance(spec, Number) and value is not None:
                quantity = Quantity(spec.symbol, float(value), spec.kind)
                quantity._key, quantity._label, quantity._typed = name, spec.label, True
                self._quantities[name] = quantity

    def __getitem__(self, name: str) -> Quantity:
        if name not in self._quantities and name in self._values:
            raise InputError(name, "is needed with these givens")
        return self._quantities[name]

    def __getattr__(self, name: str) -> Quantity:
        if name.startswith("_") or name not in self._values:
            raise AttributeError(f"no input {name!r} applies here")
        return self[name]

    def choice(self, name: str) -> str:
        """The option in force, as text."""
        return str(self._values[name])

    def has(self, name: str) -> bool:
        """Whether the input applies and has a value, given or by default."""
        return self._values.get(name) is not None

    def gave(self, name: str) -> bool:
        """Whether the user gave the input, rather than leaving it to its default."""
        return name in self._given


def find_input(inputs: Mapping[str, Input], name: str) -> Input:
    if name in inputs:
        return inputs[name]
    raise InputError(one_line(name), f"is not an input here; {suggest(name, list(inputs))}")


def suggest(typed: str, names: Sequence[str], otherwise: str = "") -> str:
    """The end of a message about an unknown name."""
    import difflib

    by_lower = {name.lower(): name for name in reversed(names)}
    close = difflib.get_close_matches(typed[:60].lower(), by_lower, n=3, cutoff=0.7)
    if close:
        return f"did you mean {either([by_lower[name] for name in close])}?"
    return otherwise or f"choose from {', '.join(names)}"


def _in_force(
    inputs: Mapping[str, Input], given: Mapping[str, Value]
) -> dict[str, float | str | None]:
    """The value of each input that applies. A choice left out bends to fit what was given."""
    values = {
        name: given[name].value if name in given else spec.default for name, spec in inputs.items()
    }
    needs: dict[str, list[Input]] = {}

    def require(spec: Input) -> None:
        for choice in spec.when:
            needs.setdefault(choice, []).append(spec)
            require(inputs[choice])

    for name in given:
        require(inputs[name])
    for name, dependants in needs.items():
        choice = inputs[name]
        assert isinstance(choice, Choice)
        fitting = [values[name], *(() if name in given else choice.options())]
        for index, dependant in enumerate(dependants):
            fitting = [option for option in fitting if option in dependant.when[name]]
            if not fitting:
                others = ", ".join(other.name for other in dependants[:index])
                clash = f"it is {values[name]}" if name in given else f"you also gave {others}"
                cause = f"applies only when {name} is {either(dependant.when[name])}, but {clash}"
                raise InputError(dependant.name, cause)
        values[name] = fitting[0]

    def applies(spec: Input) -> bool:
        return all(values[c] in options and applies(inputs[c]) for c, options in spec.when.items())

    return {name: value for name, value in values.items() if applies(inputs[name])}
