"""A sheet for the page with its answers taken out, so that no part of the page can show one."""

from copy import copy

from heatcore._practice.exercise import Exercise
from heatcore._practice.tolerance import tolerance
from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Expr, Quantity, quantities
from heatcore.sheet._prose import Equation, Note, Table
from heatcore.sheet._steps import FormulaStep, RootStep, Step
from heatcore.sheet._verdicts import Check
from heatcore.sheet._view import sheet_view

# An estimate within this many tolerances is as good as the answer.
_TELLING = 3
_PURE_NUMBERS = ("dimensionless", "fraction")


class Discreet(Display):
    """Shows a question mark for each answer, and for whatever comes close to one."""

    def __init__(self, exercise: Exercise) -> None:
        sheet, display = exercise.sheet, exercise.sheet._display
        super().__init__(display.system, display.units, display.scale)
        self.quantities = display.quantities
        self._answers = [(q, _TELLING * tolerance(sheet, q)) for q in exercise.asked.values()]

    def tells(self, value: float, kind: str) -> bool:
        kinds = _PURE_NUMBERS if kind in _PURE_NUMBERS else (kind,)
        return any(q.kind in kinds and abs(value - q.value) <= near for q, near in self._answers)

    def hides(self, quantity: Quantity) -> bool:
        worked_out = bool(quantity._key) and not quantity._typed
        return worked_out and self.tells(quantity.value, quantity.kind)

    def text(self, quantity: Quantity) -> str:
        return "?" if self.hides(quantity) else super().text(quantity)

    def tex(self, quantity: Quantity, unit: str | None = None) -> str:
        return "{?}" if self.hides(quantity) else super().tex(quantity, unit)


def concealed_view(exercise: Exercise) -> View:
    sheet, display = copy(exercise.sheet), Discreet(exercise)
    sheet._display = display
    sheet._blocks = {key: b for key, b in sheet._blocks.items() if _may_show(b, display)}
    view = sheet_view(exercise.problem, sheet)
    for key, block in sheet._blocks.items():
        if isinstance(block, Step):
            if any(display.hides(q) for part in _formulas(block) for q in quantities(part)):
                view["blocks"][key]["numbers"] = ""
            if display.hides(block.result):
                view["blocks"][key]["results"] = ["{?}"]
    return view | {"results": [], "warnings": []}


def _may_show(block: Block, display: Discreet) -> bool:
    """Plots, slips and comparisons are all about the answer."""
    if not isinstance(block, Table):
        return isinstance(block, Step | Check | Note | Equation)
    return not any(
        display.tells(float(cell), cell.kind if isinstance(cell, Quantity) else column.kind)
        for row in block.rows()
        for column, cell in zip(block.columns, row, strict=False)
        if cell is not None and not isinstance(cell, str)
    )


def _formulas(step: Step) -> list[Expr]:
    if isinstance(step, RootStep):
        return [step.left, step.right]
    return [step.formula] if isinstance(step, FormulaStep) else []
