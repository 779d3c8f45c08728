"""The body's way through one stage: to its melting point, through the change, and on."""

from typing import NamedTuple

from heatcore.calculators._lumped.lump import Melt
from heatcore.calculators._lumped.sensible import Sensible, balance_steps
from heatcore.calculators._lumped.stage import Stage
from heatcore.conduction.lumped import Body
from heatcore.sheet import Expr, Quantity


class State(NamedTuple):
    T: Quantity
    liquid: float


class Leg(NamedTuple):
    """A stretch of the history. It has no body while the temperature rests at the melting point."""

    body: Body | None
    T_start: float
    duration: float


class Course(NamedTuple):
    stage: Stage
    end: State
    duration: Quantity
    steady: Quantity | None
    legs: list[Leg]


def follow(stage: Stage, start: State) -> Course:
    s, melt = stage.s, stage.lump.melt
    # With radiation the Biot number depends on how hot the body gets, so it has to wait.
    Bi = None if stage.radiates else stage.test_biot(start.T)
    steady = balance_steps(stage)
    first = Sensible(stage, stage.lump.capacity_when(start.liquid), steady, "tau")
    gain = first.body.net_heat(melt.T.value) if melt else 0.0
    if melt and (start.liquid < 1 if gain > 0 else gain < 0 < start.liquid):
        course = _through_change(first, start, melt, gain)
    else:
        cause = "needs a melting point: switch melting on and give the latent heat, h_sf"
        if melt:
            cause = "is never met: the body does not pass its melting point, {T_melt}"
        s.require(_until(stage) != "phase-change", stage.key("until"), cause)
        course = _finish(first, start, None, [])
    if stage.radiates:
        Bi = stage.test_biot(max(start.T, course.end.T, key=float))
    s.result(*filter(None, (Bi, first.tau)))
    return course


def _until(stage: Stage) -> str:
    return stage.g.choice(stage.key("until"))


def _duration_names(stage: Stage) -> tuple[str, str, str]:
    return stage.key("t"), stage.named("Time taken"), stage.symbol("t")


def _finish(sensible: Sensible, start: State, spent: Expr | None, legs: list[Leg]) -> Course:
    """The last leg of a stage, of which the time `spent` has already gone."""
    stage, g = sensible.stage, sensible.stage.g
    if _until(stage) == "time":
        t = g[stage.key("t")]
        names = ("T", "Temperature after {t}", "T")
        if g.choice("stages") != "1":
            n = stage.number
            names = (f"T_{n}", f"Temperature after stage\u00a0{n}", f"T_{n}")
        T = sensible.temperature(start.T, t - spent if spent else t, *names)
    else:
        T = g[stage.key("T_f")]
        if spent:
            names = stage.key("t_after"), "Time after the change", stage.symbol(r"t_\mathrm{after}")
            whole = spent + sensible.time(start.T, T, *names)
            t = stage.s.step(*_duration_names(stage), whole, "time")
        else:
            t = sensible.time(start.T, T, *_duration_names(stage))
    leg = Leg(sensible.body, start.T.value, max(t.value - float(spent or 0), 0.0))
    return Course(stage, State(T, start.liquid), t, sensible.steady, [*legs, leg])


def _through_change(first: Sensible, start: State, melt: Melt, gain: float) -> Course:
    stage, s, g = first.stage, first.stage.s, first.stage.g
    label, symbol = stage.named("Time to reach {T_melt}"), stage.symbol(r"t_\mathrm{reach}")
    t_heat = first.time(start.T, melt.T, stage.key("t_heat"), label, symbol)
    rate = _rate_of_change(stage, melt, gain)
    left = 1 - start.liquid if gain > 0 else start.liquid
    latent = melt.latent if left == 1 else Quantity("f", left, "fraction") * melt.latent
    t_melt = stage.step(
        "t_melt",
        stage.named("Time to melt" if gain > 0 else "Time to freeze"),
        r"t_\mathrm{m}",
        latent / abs(rate) if gain < 0 else latent / rate,
        "time",
        "" if left == 1 else "Only the share $f$ is still to change.",
    )
    s.result(t_heat, t_melt)
    spent, until = t_heat + t_melt, _until(stage)
    legs = [Leg(first.body, start.T.value, t_heat.value), Leg(None, melt.T.value, t_melt.value)]
    changed = State(melt.T, float(gain > 0))
    if until == "phase-change":
        t = s.step(*_duration_names(stage), spent, "time")
        return Course(stage, changed, t, first.steady, legs)
    stop = g[stage.key("t" if until == "time" else "T_f")]
    if stop.value < t_heat.value if until == "time" else (stop.value - melt.T.value) * gain <= 0:
        s.note(stage.key("unchanged"), "But the stage ends before the change of phase begins.")
        return _finish(first, start, None, [])
    if until == "time" and stop.value < spent.value:
        why = "The stage ends during the change, so the body is still at its melting point."
        formula = (stop - t_heat) * abs(rate) / melt.latent
        label = "Share that melts" if gain > 0 else "Share that freezes"
        share = stage.step("changed", label, r"\Delta f", formula, "fraction", why).value
        legs[1] = Leg(None, melt.T.value, stop.value - t_heat.value)
        liquid = min(max(start.liquid + (share if gain > 0 else -share), 0.0), 1.0)
        return Course(stage, State(melt.T, liquid), stop, first.steady, legs)
    capacity = stage.lump.capacity_when(changed.liquid)
    same = capacity is first.capacity
    after = first if same else Sensible(stage, capacity, first.steady, "tau_after")
    return _finish(after, changed, spent, legs)


def _rate_of_change(stage: Stage, melt: Melt, gain: float) -> Quantity:
    label, symbol = "Heat gained at the melting point", r"q_\mathrm{m}"
    why = "The temperature stands still during the change, so this rate is constant."
    loss = stage.loss(melt.T)
    if loss is None:
        key = stage.key("q_melt")
        return stage.s.computed(key, label, stage.symbol(symbol), gain, "power", why=why)
    formula = stage.power - loss if stage.power else -loss
    return stage.step("q_melt", label, symbol, formula, "power", why)
