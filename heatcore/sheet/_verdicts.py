"""Blocks that judge: validity checks, shortcuts beside the exact value, and well-known slips."""

import math
import operator
from collections.abc import Callable, Mapping

from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Expr, Quantity, Term
from heatcore.sheet._plain import tex_to_text
from heatcore.sheet._style import Style
from heatcore.units import number_tex, number_text, quantity_text

# Each relation: its test, its TeX, and the TeX of what holds when it fails.
_RELATIONS = {
    "<": (operator.lt, "<", r"\ge"),
    "<=": (operator.le, r"\le", ">"),
    ">": (operator.gt, ">", r"\le"),
    ">=": (operator.ge, r"\ge", "<"),
}


class Check(Block):
    def __init__(
        self, title: str, left: Quantity, relation: str, right: Quantity | float, yes: str, no: str
    ) -> None:
        test, holds, fails = _RELATIONS[relation]
        self.title = title
        self.left = left
        self.right = right
        self.passed = bool(test(left.value, float(right)))
        self.relation = holds if self.passed else fails
        self.verdict = yes if self.passed else no

    def tex(self, style: Style) -> str:
        left, right = self.left, self.right
        unit = style.unit_of(left)
        if isinstance(right, Quantity):
            limit = f"{right.symbol} = {style.tex(right, unit)}"
        elif unit:
            limit = style.tex(Quantity("", right, left.kind), unit)
        else:
            limit = number_tex(right)
        return f"{left.symbol} = {style.tex(left)} {self.relation} {limit}"

    def sentence(self, display: Display) -> str:
        test = tex_to_text(self.tex(display))
        title = display.plain(self.title)
        return f"{title}{'' if title.endswith('?') else ':'} {test}. {display.plain(self.verdict)}"

    def view(self, display: Display) -> View:
        return {
            "type": "check",
            "title": display.rich(self.title),
            "passed": self.passed,
            "tex": self.tex(display),
            "verdict": display.rich(self.verdict),
        }

    def lines(self, display: Display) -> list[str]:
        return [f"[{'pass' if self.passed else 'FAIL'}] {self.sentence(display)}"]


class Comparison(Block):
    def __init__(self, exact: Quantity, label: str, shortcuts: Mapping[str, Term | None]) -> None:
        self.exact = exact
        self.label = label
        self.shortcuts = shortcuts

    def view(self, display: Display) -> View:
        rows = [
            [display.rich(method), *_beside(display, self.exact, value)]
            for method, value in self.shortcuts.items()
        ]
        return {
            "type": "comparison",
            "title": display.rich(self.exact._label),
            "symbol": self.exact.symbol,
            "rows": [*rows, [self.label, display.text(self.exact), ""]],
        }

    def lines(self, display: Display) -> list[str]:
        rows = self.view(display)["rows"]
        return [
            f"{display.plain(self.exact._label)}, by method",
            *(
                f"    {display.plain(method)}: {value}" + (f" ({error})" if error else "")
                for method, value, error in rows
            ),
        ]


class Slip(Block):
    def __init__(self, title: str, right: Quantity, wrong: Callable[[], Term], why: str) -> None:
        self.title = title
        self.right = right
        self.wrong = wrong
        self.why = why

    def value(self) -> float | None:
        """What the slip gives in SI, or None where it gives no number at all."""
        try:
            wrong = self.wrong()
            value = wrong.value if isinstance(wrong, Expr) else wrong
        except (ArithmeticError, ValueError):
            return None
        return value if isinstance(value, int | float) and math.isfinite(value) else None

    def view(self, display: Display) -> View:
        value = self.value()
        wrong, error = _beside(display, self.right, value)
        return {
            "type": "slip",
            "title": display.rich(self.title),
            "why": display.rich(self.why),
            "symbol": self.right.symbol,
            "right": display.text(self.right),
            "wrong": None if value is None else wrong,
            "error": error,
        }

    def lines(self, display: Display) -> list[str]:
        view = self.view(display)
        outcome = f"{view['wrong'] or 'no answer'} in place of {view['right']}"
        return [f"Common slip: {display.plain(self.title)}. It gives {outcome}."]


def _beside(style: Style, exact: Quantity, other: Term | None) -> tuple[str, str]:
    """Another value for `exact`, and how far off it is: in degrees, or else in per cent."""
    if other is None or not math.isfinite(value := float(other)):
        return "no answer", ""
    text = quantity_text(value, style.unit_of(exact), exact.kind)
    error = value - exact.value
    if exact.kind == "temperature":
        unit = "K" if style.scale in ("K", "°C") else "°F"
        size = error * (1 if unit == "K" else 1.8)
    elif exact.value and math.isfinite(error / exact.value * 100):
        size, unit = 100 * error / abs(exact.value), "%"
    else:
        return text, ""
    if abs(size) < 0.005:
        return text, f"under 0.01\u00a0{unit}"
    digits = 3 if abs(size) >= 10 else 2
    return text, f"{'+' if size > 0 else ''}{number_text(size, digits)}\u00a0{unit}"
