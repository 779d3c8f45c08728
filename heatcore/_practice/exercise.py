"""The exercise that a seed stands for."""

import re
from itertools import count, cycle, islice
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore._practice.improvised import improvise
from heatcore._practice.recipes import RECIPES
from heatcore.sheet._definition import Definition
from heatcore.sheet._expr import Quantity
from heatcore.sheet._inputs import Value, one_line
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._style import System

_OWN_PROBLEMS = "heatcore.problems.own."
_SEED_DIGITS = 15
_TRIES_EACH = 4


class Exercise(NamedTuple):
    problem: Definition
    seed: int
    givens: dict[str, str]
    """As they would be typed into a link."""
    sheet: Sheet

    @property
    def asked(self) -> dict[str, Quantity]:
        """In the order in which they are worked out."""
        names = self.sheet._answers or self.sheet._results
        return {name: q for name, q in self.sheet._quantities.items() if name in names}


def read_seed(text: object) -> int:
    if not re.fullmatch(f"[0-9]{{1,{_SEED_DIGITS}}}", str(text)):
        cause = (
            f"must be a whole number of up to {_SEED_DIGITS} digits, not “{one_line(str(text))}”"
        )
        raise InputError("seed", cause)
    return int(str(text))


def exercise(problem: Definition, seed: int, system: System = "SI") -> Exercise:
    recipe = RECIPES.get(problem.id)
    if recipe is None or problem.solution.__module__.startswith(_OWN_PROBLEMS):
        return _worked(problem, seed, improvise(problem, seed), system)
    result, low, high = recipe.avoid
    draws = (_worked(problem, seed, recipe.draw(problem.id, seed, n), system) for n in count())
    return next(drawn for drawn in draws if not low < drawn.sheet.results[result] < high)


def _worked(problem: Definition, seed: int, givens: dict[str, str], system: System) -> Exercise:
    # Without their units, the givens are shown in the reader's system.
    values = {name: Value(read.value) for name, read in problem.read(givens).items()}
    return Exercise(problem, seed, givens, problem.run(values, system))


def distinct_exercises(problem: Definition, seed: int, many: int, system: System) -> list[Exercise]:
    """From that seed onwards, passing over repeats for as long as there are others to be had."""
    found: dict[str, Exercise] = {}
    for offset in range(_TRIES_EACH * many):
        drawn = exercise(problem, (seed + offset) % 10**_SEED_DIGITS, system)
        found.setdefault(str(drawn.givens), drawn)
        if len(found) == many:
            break
    return list(islice(cycle(found.values()), many))
