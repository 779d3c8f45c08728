"""Reading the chart of the semi-infinite solid with convection."""

import math
from collections.abc import Mapping, Sequence

from heatcore._bridge._chart_reader import Mark, Point, Values
from heatcore._errors import InputError
from heatcore.conduction.semi_infinite import response
from heatcore.numerics.roots import NoRootError, brent, monotone_root
from heatcore.sheet import Number
from heatcore.units import number_text

# Deeper than this, the response is below the smallest float.
_DEEPEST = 30.0


class SemiInfiniteReader:
    inputs: Mapping[str, Number] = {
        "beta": Number(
            "beta", 1, "Convection", r"\beta", "dimensionless", sign="zero", infinite=True
        ),
        "eta": Number("eta", 0.5, "Depth", r"\eta", "dimensionless", sign="zero"),
        "response": Number("response", None, "Change", r"1-\theta", at_most=1),
    }
    modes: Mapping[str, Sequence[str]] = {
        "1 − θ": ("beta", "eta"),
        "η": ("beta", "response"),
        "β": ("eta", "response"),
    }

    def solve(self, given: Values) -> Values:
        beta = given["beta"] if "beta" in given else _beta_at(given["eta"], given["response"])
        eta = given["eta"] if "eta" in given else _eta_at(beta, given["response"])
        return {"beta": beta, "eta": eta, "response": response(eta, beta)}

    def moved(self, start: Values, point: Point) -> Values:
        if point.along == "x":
            return {"eta": point.x}
        if point.along == "y":
            return {"eta": _eta_at(start["beta"], min(point.y, response(0, start["beta"])))}
        return {"eta": point.x, "beta": _beta_at(point.x, min(point.y, response(point.x)))}

    def mark(self, kind: str, values: Values, xs: Sequence[float]) -> Mark:
        beta, eta, change = values["beta"], values["eta"], values["response"]
        where = f"β = {number_text(beta)}, η = {number_text(eta)}"
        curve = [response(x, beta) for x in xs]
        return Mark(eta, change, curve, where, f"1 − θ = {number_text(change)}")


def _eta_at(beta: float, change: float) -> float:
    _require_at_most(response(0, beta), change, "its value at the surface with this β")
    return brent(lambda eta: response(eta, beta) - change, 0, _DEEPEST)


def _beta_at(eta: float, change: float) -> float:
    _require_at_most(response(eta), change, "its value with infinite β at this η")
    if change == response(eta):
        return math.inf
    try:
        return monotone_root(lambda beta: response(eta, beta) - change)
    except NoRootError:  # It is within rounding of one end.
        return math.inf if change > response(eta, 1) else 0.0


def _require_at_most(most: float, change: float, which: str) -> None:
    if change > most:
        raise InputError("response", f"must be at most {most:.6g}, {which}, not {change:g}")
