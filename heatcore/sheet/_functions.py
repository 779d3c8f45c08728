"""The functions and constants that a step's formula may use."""

import math
from collections.abc import Callable

from heatcore import constants
from heatcore.numerics import bessel, error_functions
from heatcore.sheet._expr import Expr, Quantity, Term, call

PI = Expr("pi", math.pi)
SIGMA = Quantity(r"\sigma", constants.SIGMA, "radiation_constant")


def _function(name: str, apply: Callable[[float], float]) -> Callable[[Term], Expr]:
    return lambda term: call(name, apply, term)


sqrt = _function("sqrt", math.sqrt)
exp = _function("exp", math.exp)
ln = _function("ln", math.log)
sin = _function("sin", math.sin)
cos = _function("cos", math.cos)
tan = _function("tan", math.tan)
tanh = _function("tanh", math.tanh)
cot = _function("cot", lambda x: 1 / math.tan(x))
arctan = _function("arctan", math.atan)
erf = _function("erf", math.erf)
erfc = _function("erfc", math.erfc)
erfcx = _function("erfcx", error_functions.erfcx)
erfinv = _function("erfinv", error_functions.erfinv)
erfcinv = _function("erfcinv", error_functions.erfcinv)
J0 = _function("J0", bessel.j0)
J1 = _function("J1", bessel.j1)


def smallest(*terms: Term) -> Expr:
    return call("min", lambda *values: min(values), *terms)


def largest(*terms: Term) -> Expr:
    return call("max", lambda *values: max(values), *terms)
