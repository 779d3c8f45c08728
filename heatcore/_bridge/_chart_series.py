"""Reading the Heisler and Gröber charts of a wall, cylinder or sphere."""

import math
from collections.abc import Callable, Mapping, Sequence

from heatcore._bridge._chart_reader import Mark, Point, Values
from heatcore._errors import InputError
from heatcore.calculators import heisler
from heatcore.conduction import series
from heatcore.numerics.roots import brent
from heatcore.sheet import Number
from heatcore.units import number_text

# At a chart's very edge the curves merge, and a place there would mean Bi = 0 or endless time.
_EDGE = 1e-3
_LOG_BI_RANGE = (-14.0, 14.0)


class SeriesReader:
    inputs: Mapping[str, Number] = {
        **{name: spec for name, spec in heisler.solve.inputs.items() if isinstance(spec, Number)},
        "theta": Number("theta", None, "Temperature", r"\theta", sign="zero", at_most=1),
        "energy_fraction": Number("energy_fraction", None, "Energy", "Q/Q_0", "fraction"),
    }
    modes: Mapping[str, Sequence[str]] = {
        "θ and Q/Q₀": ("Bi", "Fo", "position"),
        "Fo from θ": ("Bi", "position", "theta"),
        "Bi from θ": ("Fo", "position", "theta"),
        "Fo from Q/Q₀": ("Bi", "position", "energy_fraction"),
    }

    def __init__(self, shape: str) -> None:
        self.shape = shape

    def solve(self, given: Values) -> Values:
        shape, position = self.shape, given["position"]
        if "Bi" in given:
            Bi = given["Bi"]
        else:
            Bi = series.biot_at(shape, given["Fo"], given["theta"], position)
        if "Fo" in given:
            Fo = given["Fo"]
        elif "theta" in given:
            Fo = series.fourier_at(shape, Bi, given["theta"], position)
        else:
            try:
                Fo = series.fourier_at_energy(shape, Bi, given["energy_fraction"])
            except InputError as error:
                raise InputError("energy_fraction", error.cause) from None
        forward = {"Bi": Bi, "Fo": Fo, "position": position}
        return forward | heisler.solve.run(heisler.solve.read(forward | {"shape": shape})).results

    def moved(self, start: Values, point: Point) -> Values:
        shape, Bi, x, y = self.shape, start["Bi"], point.x, min(point.y, 1 - _EDGE)
        if point.kind == "position":
            Bi, Fo = Bi if point.along else 1 / x, start["Fo"]
            position = _fall_to(
                point.y, lambda at: heisler.position_factor(shape, Bi, Fo, at), 0, 1
            )
            return {"position": position} | ({} if point.along else {"Bi": Bi})
        if point.kind == "centre":
            if point.along == "y" and Bi:
                return {"Fo": series.fourier_at(shape, Bi, y)}
            if point.along:
                return {"Fo": x}
            return {
                "Fo": x,
                "Bi": series.biot_at(shape, x, max(y, series.theta(shape, math.inf, x))),
            }
        # The Gröber chart has no curve to keep to for a Bi of 0 or infinity.
        if point.along and 1e-100 < Bi < 1e100:
            return {
                "Fo": x / Bi**2 if point.along == "x" else series.fourier_at_energy(shape, Bi, y)
            }
        log_Bi = _fall_to(max(y, _EDGE), lambda n: self._energy(math.exp(n), x), *_LOG_BI_RANGE)
        return {"Bi": math.exp(log_Bi), "Fo": x / math.exp(2 * log_Bi)}

    def mark(self, kind: str, values: Values, xs: Sequence[float]) -> Mark:
        shape, Bi, Fo, position = self.shape, values["Bi"], values["Fo"], values["position"]
        inverse = 1 / Bi if Bi else math.inf
        if kind == "centre":
            x, y, symbol = Fo, values["theta_centre"], "θ_0"
            curve = [series.theta(shape, Bi, time) for time in xs]
            where = f"1/Bi = {number_text(inverse)}, Fo = {number_text(Fo)}"
            hand = "One term", series.one_term_theta(shape, Bi, Fo)
        elif kind == "position":
            x, y, symbol = inverse, values["position_factor"], "θ/θ_0"
            curve = [heisler.position_factor(shape, 1 / other, Fo, position) for other in xs]
            where = f"Position {number_text(position)}, 1/Bi = {number_text(x)}"
            hand = (
                "That is exact at your Fo; the printed chart",
                heisler.position_factor(shape, Bi, math.inf, position),
            )
        else:
            x, y, symbol = Bi * (Bi * Fo) if Fo else 0.0, values["energy_fraction"], "Q/Q_0"
            curve = [self._energy(Bi, group) for group in xs] if 0 < Bi < math.inf else []
            where = f"Bi = {number_text(Bi)}, Bi² Fo = {number_text(x)}"
            hand = "One term", series.one_term_energy_fraction(shape, Bi, Fo)
        remark = f"{hand[0]} gives {number_text(hand[1])}."
        return Mark(x, y, curve, where, f"{symbol} = {number_text(y)}", remark)

    def _energy(self, Bi: float, Bi2_Fo: float) -> float:
        return series.energy_fraction(self.shape, Bi, Bi2_Fo / Bi / Bi)


def _fall_to(target: float, falling: Callable[[float], float], low: float, high: float) -> float:
    """Where a falling function meets `target`, or else the end at which it comes closest."""
    if falling(low) <= target:
        return low
    return high if falling(high) >= target else brent(lambda x: falling(x) - target, low, high)
