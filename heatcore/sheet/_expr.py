"""Formulas that remember how they were written, so that what is shown is what was computed."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator


class Expr:
    """A formula and its value in SI. Combine them with `+ - * / **` and the sheet's functions."""

    __slots__ = ("_apply", "_args", "_op", "value")

    def __init__(
        self,
        op: str,
        value: float,
        args: tuple[Expr, ...] = (),
        apply: Callable[..., float] = float,
    ) -> None:
        self._op = op
        self._args = args
        self._apply = apply
        self.value = value

    def __float__(self) -> float:
        return float(self.value)

    def __add__(self, other: Term) -> Expr:
        return call("+", operator.add, self, other)

    def __radd__(self, other: Term) -> Expr:
        return call("+", operator.add, other, self)

    def __sub__(self, other: Term) -> Expr:
        return call("-", operator.sub, self, other)

    def __rsub__(self, other: Term) -> Expr:
        return call("-", operator.sub, other, self)

    def __mul__(self, other: Term) -> Expr:
        return call("*", operator.mul, self, other)

    def __rmul__(self, other: Term) -> Expr:
        return call("*", operator.mul, other, self)

    def __truediv__(self, other: Term) -> Expr:
        return call("/", operator.truediv, self, other)

    def __rtruediv__(self, other: Term) -> Expr:
        return call("/", operator.truediv, other, self)

    def __pow__(self, other: Term) -> Expr:
        return call("^", math.pow, self, other)

    def __rpow__(self, other: Term) -> Expr:
        return call("^", math.pow, other, self)

    def __neg__(self) -> Expr:
        return call("neg", operator.neg, self)

    def __abs__(self) -> Expr:
        return call("abs", abs, self)


Term = Expr | float


class Quantity(Expr):
    """A named value: a given, a constant or the result of a step.

    Args:
        symbol: TeX, such as `T_\\infty`.
        value: In SI.
        kind: What it measures, such as `"length"`.
        unit: The unit to show it in under SI; by default one that suits its size.
    """

    __slots__ = ("_key", "_label", "_typed", "kind", "symbol", "unit")

    def __init__(
        self, symbol: str, value: float, kind: str = "dimensionless", unit: str | None = None
    ) -> None:
        super().__init__("quantity", float(value))
        self.symbol = symbol
        self.kind = kind
        self.unit = unit
        self._key = ""
        self._label = ""
        self._typed = False  # A given keeps the digits that it was typed with.


def as_expr(term: Term) -> Expr:
    return term if isinstance(term, Expr) else Expr("number", float(term))


def call(op: str, apply: Callable[..., float], *terms: Term) -> Expr:
    args = tuple(map(as_expr, terms))
    return Expr(op, apply(*[arg.value for arg in args]), args, apply)


def evaluate(expr: Expr, value_of: Callable[[Quantity], float]) -> float:
    """The formula's value with other numbers for its quantities; NaN where it has none."""

    def walk(node: Expr) -> float:
        if isinstance(node, Quantity):
            return value_of(node)
        return node._apply(*map(walk, node._args)) if node._args else node.value

    try:
        return walk(expr)
    except (ArithmeticError, ValueError):
        return math.nan


def quantities(expr: Expr) -> Iterator[Quantity]:
    if isinstance(expr, Quantity):
        yield expr
    for arg in expr._args:
        yield from quantities(arg)
