"""Seeded random givens for any problem or calculator."""

import math
import random

from heatcore import InputError
from heatcore._catalogue import definition
from heatcore.sheet import Choice, Givens, Number

EXTREMES = [0, -1, 1e-300, 1e-30, 1e-9, 1e9, 1e30, 1e300, math.inf]


def near(id, count, factor):
    """The defaults, the problem's own cases, then those with inputs moved by up to `factor`."""
    problem, chance = definition(id), random.Random(id)
    cases = [{}, *problem.cases]
    yield from cases
    for _ in range(count):
        case = dict(chance.choice(cases))
        for name, value in _in_force(problem, case).items():
            spec = problem.inputs[name]
            if isinstance(spec, Number) and chance.random() < 0.5:
                reach = min(factor, 1.6) if spec.kind == "temperature" else factor
                moved = value * reach ** chance.uniform(-1, 1)
                case[name] = round(moved) if spec.whole else float(f"{moved:.3g}")
            elif isinstance(spec, Choice) and chance.random() < 0.15:
                case[name] = chance.choice(list(spec.options()))
        yield case


def extreme(id):
    """Each input in turn at absurd values, and equal to each other input of its kind."""
    problem, seen = definition(id), set()
    for case in [{}, *problem.cases]:
        values = _in_force(problem, case)
        kinds = {n: s.kind for n in values if isinstance(s := problem.inputs[n], Number)}
        for name in sorted(kinds.keys() - seen):
            twins = [
                values[other] for other in kinds if other != name and kinds[other] == kinds[name]
            ]
            yield from (dict(case) | {name: value} for value in [*EXTREMES, *twins[:4]])
        seen |= kinds.keys()


def solved(id, cases, system="SI"):
    """The sheets of those cases that are accepted."""
    problem = definition(id)
    for case in cases:
        try:
            yield case, problem.run(problem.read(case), system)
        except InputError:
            continue


def _in_force(problem, case):
    values = Givens(problem.inputs, problem.read(case))._values
    return {name: value for name, value in values.items() if value is not None}
