"""The rows of the mathematical tables, which the printed tables and their look-ups share."""

import math
from collections.abc import Callable
from typing import NamedTuple

from heatcore.conduction import series
from heatcore.numerics.bessel import j0, j1
from heatcore.numerics.error_functions import erfcx, ierfc

ROOTS = 6
SHAPES = {"wall": "Plane wall", "cylinder": "Long cylinder", "sphere": "Sphere"}


class Function(NamedTuple):
    """A column of a table. `key` names its result, and `symbol` is TeX."""

    key: str
    label: str
    symbol: str
    exact: Callable[[float], float]
    decimals: int = 4

    def cell(self, argument: float) -> float:
        return round(self.exact(argument), self.decimals)


def _arguments(*runs: tuple[float, float]) -> list[float]:
    """From zero, by each run's step up to its end."""
    found = [0.0]
    for step, end in runs:
        while found[-1] < end:
            found.append(round(found[-1] + step, 6))
    return found


BIOT_NUMBERS = [*_arguments((0.01, 0.1), (0.05, 0.3), (0.1, 1), (1, 10), (10, 50)), 100.0, math.inf]
ERF_ARGUMENTS = _arguments((0.02, 1), (0.05, 2), (0.1, 3))
BESSEL_ARGUMENTS = _arguments((0.1, 5), (0.2, 10))

ERROR_FUNCTIONS = [
    Function("erf", "Error function", r"\operatorname{erf} w", math.erf, 5),
    Function("erfc", "Its complement", r"\operatorname{erfc} w", math.erfc, 5),
    Function("erfcx", "Scaled complement", r"e^{w^2}\operatorname{erfc} w", erfcx, 5),
    Function("ierfc", "Integrated complement", r"\operatorname{ierfc} w", ierfc, 5),
]
BESSEL_FUNCTIONS = [
    Function("J0", "Order zero", "J_0(x)", j0),
    Function("J1", "Order one", "J_1(x)", j1),
]


def root(shape: str, number: int) -> Function:
    def exact(Bi: float) -> float:
        return series.eigenvalues(shape, Bi, number)[-1]

    return Function(f"zeta_{number}", f"Root {number}", rf"\zeta_{number}", exact)


def first_term(shape: str) -> list[Function]:
    return [
        root(shape, 1)._replace(label="First eigenvalue"),
        Function(
            "C_1", "First coefficient", "C_1", lambda Bi: series.coefficients(shape, Bi, 1)[0]
        ),
    ]
