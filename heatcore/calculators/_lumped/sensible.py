"""A stretch of time in which the temperature changes, and nothing melts or freezes."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from heatcore._errors import InputError
from heatcore.calculators._lumped.stage import Stage
from heatcore.sheet import Expr, Quantity, exp, ln

# With a steady temperature beyond this, the closed form would lose the answer's digits.
_FAR = 1e8
_INTEGRATED = "The balance is not linear in $T$, so it is integrated numerically."


class Sensible:
    """The body, solid or liquid, in one stage. Making one writes its time constant."""

    def __init__(self, stage: Stage, capacity: Quantity, steady: Quantity | None, key: str) -> None:
        self.stage, self.capacity, self.steady = stage, capacity, steady
        self.body = stage.body(capacity)
        self.tau = None
        if stage.U.value and not stage.radiates:
            self.tau = stage.step(
                key,
                stage.named("Time constant" if key == "tau" else "Time constant after the change"),
                r"\tau" if key == "tau" else r"\tau'",
                capacity / (stage.U * stage.lump.A),
                "time",
                "In this time the body covers 63\u00a0% of the way that is left.",
            )

    def temperature(self, start: Quantity, t: Expr, key: str, label: str, symbol: str) -> Quantity:
        stage, steady = self.stage, self.steady
        with self._blaming(""):
            value = self.body.temperature(t.value, T_i=start.value)
        if self.tau and steady and abs(steady.value) < _FAR:
            formula = steady + (start - steady) * exp(-t / self.tau)
            why = "The gap that is left shrinks exponentially."
        elif self._insulated():
            formula = start + stage.power * t / self.capacity if stage.power else start
            why = "Nothing is lost, so any heat put in is stored."
        else:
            why = _INTEGRATED if stage.radiates else ""
            how = rf"{start.symbol} + \int\frac{{{self._gain()}}}{{{self.capacity.symbol}}}\,dt"
            return stage.s.computed(key, label, symbol, value, "temperature", how=how, why=why)
        return stage.s.step(key, label, symbol, formula, "temperature", why=why)

    def time(self, start: Quantity, end: Quantity, key: str, label: str, symbol: str) -> Quantity:
        stage, steady = self.stage, self.steady
        with self._blaming(end._key):
            value = self.body.time_to(end.value, T_i=start.value)
        if not value:
            return stage.s.computed(key, label, symbol, 0, "time", why="It is already there.")
        if self.tau and steady and abs(steady.value) < _FAR:
            formula = self.tau * ln((start - steady) / (end - steady))
            why = "The exponential, turned round."
        elif self._insulated() and stage.power:
            formula = self.capacity * (end - start) / stage.power
            why = "Nothing is lost, so all the heat put in is stored."
        else:
            limits = f"_{{{start.symbol}}}^{{{end.symbol}}}"
            how = rf"\int{limits}\frac{{{self.capacity.symbol}\;dT}}{{{self._gain()}}}"
            why = _INTEGRATED if stage.radiates else ""
            return stage.s.computed(key, label, symbol, value, "time", how=how, why=why)
        return stage.s.step(key, label, symbol, formula, "time", why=why)

    def _gain(self) -> str:
        return f"{self.stage.power.symbol} - q(T)" if self.stage.power else "-q(T)"

    def _insulated(self) -> bool:
        return not (self.stage.radiates or self.stage.U.value)

    @contextmanager
    def _blaming(self, target: str) -> Iterator[None]:
        """Put the physics' refusals under the names that the form uses."""
        try:
            yield
        except InputError as error:
            if error.name == "heat_input":
                raise InputError(self.stage.heat_input_name(), error.cause) from None
            if error.name == "T_f" and target:
                raise InputError(target, error.cause) from None
            raise


def balance_steps(stage: Stage) -> Quantity | None:
    """Write the energy balance. Returns the temperature headed for, if there is one."""
    s, lump, power = stage.s, stage.lump, stage.power
    _equation(stage)
    label, symbol = stage.named("Steady temperature"), r"T_\mathrm{ss}"
    why = "The body heads for the temperature at which its gains and losses balance."
    if not stage.radiates:
        if not stage.U.value or power is None:
            return stage.T_inf if stage.U.value else None
        formula = stage.T_inf + power / (stage.U * lump.A)
        steady = stage.step("T_steady", label, symbol, formula, "temperature", why)
    elif power is None and (stage.T_sur.value == stage.T_inf.value or not stage.h.value):
        return stage.T_sur
    else:
        value = stage.body(lump.capacity).heads_for(stage.T_inf.value)
        if not 0 < value < math.inf:
            return None
        key, symbol = stage.key("T_steady"), stage.symbol(symbol)
        if lump.coat:
            steady = s.computed(key, label, symbol, value, "temperature", why=why)
        else:
            gain = power / lump.A if power else 0
            steady = s.root(
                key,
                label,
                symbol,
                value,
                "temperature",
                of=lambda T: (stage.flux(T), gain),
                why=why,
            )
    if steady.value >= 0:
        s.result(steady)
    return steady


def _equation(stage: Stage) -> None:
    T = "T_s" if stage.radiates and stage.lump.coat else "T"
    A = stage.lump.A.symbol
    losses = [rf"{stage.U.symbol}{A}\,({T} - {stage.T_inf.symbol})"] if stage.U.value else []
    if stage.radiates:
        emitted = rf"{stage.emissivity.symbol}\,\sigma {A}"
        losses.append(rf"{emitted}\,({T}^4 - {stage.T_sur.symbol}^4)")
    gain = stage.power.symbol if stage.power else ""
    lines = [rf"C\,\frac{{dT}}{{dt}} = {gain} - q,", f"q = {losses[0] if losses else 0}"]
    lines += [f"{{}}+ {loss}" for loss in losses[1:]]
    if T == "T_s":
        lines.append(rf"{{}}= {A}\,(T - T_s)/R''")
    stage.s.equation(stage.key("balance"), "Energy balance, with $q$ the heat lost", *lines)
