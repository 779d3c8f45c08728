"""A problem or calculator: its inputs, and the function that writes its sheet."""

import math
from collections.abc import Callable, Mapping, Sequence

from heatcore._errors import InputError
from heatcore.sheet._block import Display
from heatcore.sheet._givens import Givens, find_input
from heatcore.sheet._inputs import Input, Number, Value
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._style import System

Solution = Callable[[Sheet, Givens], None]
# Links use these for the rest of a page's state; `id` and `system` are arguments in Python.
_RESERVED = {"find", "so", "sweep", "plot", "seed", "units", "id", "q", "system"}


class Definition:
    def __init__(
        self,
        solution: Solution,
        title: str,
        topic: str,
        methods: Sequence[str],
        summary: str,
        inputs: Sequence[Input],
        cases: Sequence[Mapping[str, object]],
    ) -> None:
        self.solution = solution
        self.id = solution.__module__.rpartition(".")[2].replace("_", "-")
        self.title = title
        self.topic = topic
        self.methods = methods
        self.summary = summary
        self.inputs = {spec.name: spec for spec in inputs}
        self.cases = cases
        if taken := _RESERVED & self.inputs.keys():
            raise ValueError(f"{self.id}: an input cannot be named {', '.join(sorted(taken))}")

    def read(self, given: Mapping[str, object]) -> dict[str, Value]:
        return {name: find_input(self.inputs, name).read(value) for name, value in given.items()}

    def run(
        self,
        given: Mapping[str, Value],
        system: System = "SI",
        units: Mapping[str, str] | None = None,
    ) -> Sheet:
        """`units` says what to show an input in, where it did not come with a unit."""
        givens = Givens(self.inputs, given)
        inputs = {name: value for name, value in givens._values.items() if value is not None}
        typed = {name: value.unit for name, value in given.items() if value.unit is not None}
        display = self._display(givens, {**(units or {}), **typed}, system)
        sheet = Sheet(self.id, self.title, inputs, givens._quantities, display)
        sheet.warnings += [f"{name}: {v.warning}" for name, v in given.items() if v.warning]
        try:
            self.solution(sheet, givens)
        except (ArithmeticError, ValueError) as error:
            if isinstance(error, InputError) and error.name in self.inputs:
                raise
            # Nothing foresaw these givens. The one furthest from its default is the likely cause.
            detail = f" ({error})" if isinstance(error, InputError) else ""
            cause = f"is too extreme to compute with the other givens{detail}"
            raise InputError(self._furthest(given), cause) from error
        return sheet

    def _display(self, givens: Givens, chosen: Mapping[str, str], system: System) -> Display:
        units = {
            name: chosen[name] if name in chosen else spec.unit(system)
            for name in givens._quantities
            if isinstance(spec := self.inputs[name], Number)
        }
        temperatures = [name for name, q in givens._quantities.items() if q.kind == "temperature"]
        temperatures.sort(key=lambda name: name not in chosen)
        return Display(system, units, units[temperatures[0]] if temperatures else "")

    def _furthest(self, given: Mapping[str, Value]) -> str:
        def distance(name: str) -> float:
            value, default = given[name].value, self.inputs[name].default or 1.0
            if isinstance(value, str) or isinstance(default, str):
                return 0.0
            return abs(math.log(abs(value) or 1e-300) - math.log(abs(default)))

        return max(given, key=distance, default=next(iter(self.inputs)))


def problem(
    *,
    title: str,
    inputs: Sequence[Input],
    topic: str = "",
    methods: Sequence[str] = (),
    summary: str = "",
    cases: Sequence[Mapping[str, object]] = (),
) -> Callable[[Solution], Definition]:
    """Turn a function `solve(s: Sheet, g: Givens)` into a problem named after its file.

    Args:
        title: As on its page.
        inputs: In the order of the form.
        topic: The section of the index that lists it.
        methods: The methods that it teaches, for the index.
        summary: One plain sentence, for the index.
        cases: Other givens, chosen to reach every part of the sheet that the defaults miss.
            The build looks in these too for the parts that a page names.
    """
    return lambda solution: Definition(solution, title, topic, methods, summary, inputs, cases)
