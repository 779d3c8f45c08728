"""What a recipe is made of. Only + − × ÷ are used, which every machine rounds alike."""

from collections.abc import Callable
from types import SimpleNamespace
from typing import NamedTuple

from heatcore._practice.chance import rounded, share, written

Formula = Callable[[SimpleNamespace], float]
"""Of the givens drawn so far, each as a number in the unit of its rule."""


class Rule(NamedTuple):
    unit: str
    draw: Callable[[SimpleNamespace, float], float]


def among(*numbers: float, unit: str = "", above: str = "") -> Rule:
    """One of the numbers, counted from the given `above` if one is named."""

    def draw(g: SimpleNamespace, chance: float) -> float:
        return (getattr(g, above) if above else 0.0) + numbers[int(chance * len(numbers))]

    return Rule(unit, draw)


def steps(low: float, high: float, step: float, unit: str = "", *, above: str = "") -> Rule:
    """One of low, low + step, … high."""
    count = round((high - low) / step) + 1
    return among(*(low + step * index for index in range(count)), unit=unit, above=above)


def times(low: float, high: float, scale: Formula, unit: str = "") -> Rule:
    """From low to high times `scale`, to two figures. This holds a Biot or Fourier number."""
    return Rule(unit, lambda g, chance: rounded((low + (high - low) * chance) * scale(g), 2))


def between(start: str, end: str, low: float, high: float, step: float, unit: str) -> Rule:
    """From `low` to `high` of the way from one given to another, to a multiple of `step`."""

    def draw(g: SimpleNamespace, chance: float) -> float:
        first, last = float(getattr(g, start)), float(getattr(g, end))
        return step * round((first + (low + (high - low) * chance) * (last - first)) / step)

    return Rule(unit, draw)


def exactly(formula: Formula, unit: str = "") -> Rule:
    return Rule(unit, lambda g, _: formula(g))


class Recipe:
    """Every given of a problem, as a rule or a fixed SI number, valid however the rules fall.

    `avoid` is a result and the SI range around its value on the worked page. A draw that lands
    there is made again, so that the page's own answer is never right.
    """

    def __init__(self, avoid: tuple[str, float, float], /, **givens: Rule | float) -> None:
        self.avoid = avoid
        self.givens = givens

    def draw(self, *words: object) -> dict[str, str]:
        drawn, texts = SimpleNamespace(), {}
        for name, rule in self.givens.items():
            if isinstance(rule, Rule):
                number, unit = rounded(rule.draw(drawn, share(*words, name)), 10), rule.unit
            else:
                number, unit = rule, ""
            setattr(drawn, name, number)
            texts[name] = written(number, unit)
        return texts
