"""Reading what is asked: which input is unknown, and what a result must be."""

from collections.abc import Mapping
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore.sheet._definition import Definition
from heatcore.sheet._givens import find_input, suggest
from heatcore.sheet._inputs import Number, Value, one_line
from heatcore.units import UnitError, read_quantity

SO = "so"


class UnreadGoalError(InputError):
    """The goal is bad in itself, rather than out of reach."""


class Goal(NamedTuple):
    """`value` is as given, since what it must measure is known only once a sheet has the result."""

    unknown: Number
    result: str
    value: object
    bare_unit: str | None = None
    typed: bool = True  # If not, it was read before, and there is no doubt what it means.

    def target(self, kind: str) -> Value:
        try:
            read = read_quantity(self.value, kind, bare_unit=self.bare_unit)
        except UnitError as error:
            raise UnreadGoalError(SO, f"the target {error}") from None
        unit = self.bare_unit if read.unit is None else read.unit
        return Value(read.value, unit, read.warning if self.typed else None)


def read_goal(definition: Definition, unknown: object, so: object) -> Goal:
    spec = number_input(definition, unknown)
    if spec.whole:
        raise InputError(spec.name, "is a whole number, so it cannot be the unknown; sweep it")
    if isinstance(so, str) and "=" in so:
        result, _, value = so.partition("=")
        return Goal(spec, result.strip(), value)
    if isinstance(so, Mapping) and len(so) == 1:
        [(result, value)] = so.items()
        return Goal(spec, str(result), value)
    raise InputError(SO, "must fix one result, as in “T_centre=50 °C”")


def optional_goal(definition: Definition, unknown: object, so: object) -> Goal | None:
    if unknown is None and so is not None:
        raise InputError("find", "must name the unknown that goes with “so”")
    return None if unknown is None else read_goal(definition, unknown, so)


def number_input(definition: Definition, name: object) -> Number:
    name = str(name).strip()
    if name not in definition.inputs and name in definition.run({}).results:
        inputs = ", ".join(n for n, spec in definition.inputs.items() if isinstance(spec, Number))
        raise InputError(name, f"is a result here, not an input; the inputs are {inputs}")
    spec = find_input(definition.inputs, name)
    if not isinstance(spec, Number):
        raise InputError(name, "is a choice, not a number that can vary")
    return spec


def not_a_result(definition: Definition, name: str, results: list[str]) -> str:
    if name in definition.inputs:
        return f"“{name}” is an input here, not a result; choose from {', '.join(results)}"
    return f"“{one_line(name)}” is not a result here; {suggest(name, results)}"
