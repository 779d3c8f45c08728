"""What a problem is written with: inputs, formulas, and the sheet that records the working."""

from heatcore.sheet._definition import problem
from heatcore.sheet._diagrams import Field
from heatcore.sheet._expr import Expr, Quantity
from heatcore.sheet._figures import Axis, Plot, spaced
from heatcore.sheet._functions import (
    J0,
    J1,
    PI,
    SIGMA,
    arctan,
    cos,
    cot,
    erf,
    erfc,
    erfcinv,
    erfcx,
    erfinv,
    exp,
    largest,
    ln,
    sin,
    smallest,
    sqrt,
    tan,
    tanh,
)
from heatcore.sheet._givens import Givens
from heatcore.sheet._inputs import Choice, Number
from heatcore.sheet._material import Material
from heatcore.sheet._prose import Column
from heatcore.sheet._sheet import Sheet

__all__ = [
    "J0",
    "J1",
    "PI",
    "SIGMA",
    "Axis",
    "Choice",
    "Column",
    "Expr",
    "Field",
    "Givens",
    "Material",
    "Number",
    "Plot",
    "Quantity",
    "Sheet",
    "arctan",
    "cos",
    "cot",
    "erf",
    "erfc",
    "erfcinv",
    "erfcx",
    "erfinv",
    "exp",
    "largest",
    "ln",
    "problem",
    "sin",
    "smallest",
    "spaced",
    "sqrt",
    "tan",
    "tanh",
]
