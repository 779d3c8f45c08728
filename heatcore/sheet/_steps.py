"""Steps: symbols, numbers put in, result. The printed numbers give the printed result."""

import math

from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Expr, Quantity, evaluate, quantities
from heatcore.sheet._plain import tex_to_text
from heatcore.sheet._printing import Numbers, to_tex
from heatcore.sheet._style import ABSOLUTE_SCALES, DIGITS, Style, with_unit
from heatcore.units import number_tex, round_to, to_unit

_MOST_DIGITS = 17
# A result that sits on a rounding boundary would otherwise ask for endless digits.
_DIGITS_FOR_A_TIE = 8


class Step(Block):
    """A value found by a method with no formula to put numbers into; `how` is TeX."""

    def __init__(self, result: Quantity, why: str, how: str = "") -> None:
        self.result = result
        self.why = why
        self.how = how

    def working(self, style: Style) -> View:
        results = _results(style, self.result, style.unit_of(self.result))
        return {"symbols": self.how, "results": results}

    def view(self, display: Display) -> View:
        return {
            "type": "step",
            "title": display.rich(self.result._label),
            "why": display.rich(self.why),
            "symbol": self.result.symbol,
            **self.working(display),
        }

    def lines(self, display: Display) -> list[str]:
        view = self.view(display)
        symbol = tex_to_text(view["symbol"])
        parts = [tex_to_text(view[part]) for part in ("symbols", "numbers") if view.get(part)]
        result = " = ".join(map(tex_to_text, view["results"]))
        if view.get("implicit"):
            body = [*parts, f"so {symbol} = {result}"]
        else:
            first, *rest = [*parts, result]
            body = [f"{symbol} = {first}", *(f"{' ' * len(symbol)} = {part}" for part in rest)]
        return [display.plain(self.result._label), *("    " + line for line in body)]


class FormulaStep(Step):
    def __init__(self, result: Quantity, why: str, formula: Expr) -> None:
        super().__init__(result, why)
        self.formula = formula

    def working(self, style: Style) -> View:
        result, formula = self.result, self.formula
        absolute = (
            style.scale in ABSOLUTE_SCALES
            or any(q.unit == "K" and q.kind == "temperature" for q in quantities(formula))
            or not _holds_on_any_scale(style, formula, result)
        )
        exact = _coherent_values(style, absolute, formula)
        unit = style.coherent_unit(result.kind, absolute)
        target = to_unit(result.value, unit, result.kind)
        digits = _digits_needed(style, absolute, formula, exact, target)
        symbols = to_tex(formula)
        numbers = to_tex(formula, _numbers(style, absolute, exact, digits))
        bare = isinstance(formula, Quantity) or numbers in (symbols, number_tex(target, DIGITS))
        return {
            "symbols": "" if symbols == result.symbol else symbols,
            "numbers": "" if bare else numbers,
            "results": _results(style, result, unit),
        }


class RootStep(Step):
    """A value that satisfies an equation, which is shown with all its other numbers put in."""

    def __init__(self, result: Quantity, why: str, left: Expr, right: Expr) -> None:
        super().__init__(result, why)
        self.left = left
        self.right = right

    def working(self, style: Style) -> View:
        known = _coherent_values(style, True, self.left, self.right)
        known.pop(self.result, None)
        numbers = _numbers(style, True, known, DIGITS + 1)
        return {
            "implicit": True,
            "symbols": f"{to_tex(self.left)} = {to_tex(self.right)}",
            "numbers": f"{to_tex(self.left, numbers)} = {to_tex(self.right, numbers)}",
            "results": _results(style, self.result, style.coherent_unit(self.result.kind)),
        }


def _results(style: Style, result: Quantity, first_unit: str) -> list[str]:
    """The result in the unit that the arithmetic gives, then in the reader's."""
    units = [first_unit, style.unit_of(result)]
    if result.kind == "time" and first_unit == "s":
        units.append(style.second_unit(result) or first_unit)
    return [
        with_unit(number_tex(to_unit(result.value, unit, result.kind), DIGITS), unit)
        for unit in dict.fromkeys(units)
    ]


def _coherent_values(style: Style, absolute: bool, *formulas: Expr) -> dict[Quantity, float]:
    return {
        q: to_unit(q.value, style.coherent_unit(q.kind, absolute), q.kind)
        for formula in formulas
        for q in quantities(formula)
    }


def _holds_on_any_scale(style: Style, formula: Expr, result: Quantity) -> bool:
    """True where temperatures enter only through differences, so that Celsius may be used."""
    target = to_unit(result.value, style.coherent_unit(result.kind, False), result.kind)
    value = evaluate(formula, _coherent_values(style, False, formula).__getitem__)
    return math.isclose(value, target, rel_tol=1e-9)


def _digits_of(style: Style, absolute: bool, quantity: Quantity, digits: int) -> int:
    return max(digits, style.digits(quantity, style.coherent_unit(quantity.kind, absolute)))


def _numbers(style: Style, absolute: bool, exact: dict[Quantity, float], digits: int) -> Numbers:
    return {q: number_tex(v, _digits_of(style, absolute, q, digits)) for q, v in exact.items()}.get


def _digits_needed(
    style: Style, absolute: bool, formula: Expr, exact: dict[Quantity, float], target: float
) -> int:
    """The fewest digits with which a pocket calculator gives the printed result."""
    printed = round_to(target, DIGITS)
    least = {q: _digits_of(style, absolute, q, 0) for q in exact}
    for digits in range(DIGITS, _MOST_DIGITS):
        rounded = {q: round_to(value, max(digits, least[q])) for q, value in exact.items()}
        value = evaluate(formula, rounded.__getitem__)
        if math.isnan(value):
            continue
        if round_to(value, DIGITS) == printed:
            return digits
        if math.isclose(value, target, rel_tol=1e-12):
            return digits
        if digits >= _DIGITS_FOR_A_TIE and math.isclose(value, target, rel_tol=1e-6):
            return digits
    return _MOST_DIGITS
