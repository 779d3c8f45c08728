"""The answers, once every stage has run, and the history."""

from functools import partial, reduce
from operator import add

from heatcore.calculators._lumped.course import Course, State
from heatcore.sheet import Axis, Expr, Givens, Plot, Quantity, Sheet, spaced


def answer_steps(s: Sheet, g: Givens, start: State, courses: list[Course]) -> None:
    last, several = courses[-1], len(courses) > 1
    s.heading("end_heading", "At the end")
    T = last.end.T
    if T._key != "T":
        T = s.value("T", "Final temperature", "T", T, "temperature")
    found_times = [c.duration for c in courses if not g.has(c.duration._key)]
    if several:
        total: Expr = reduce(add, (course.duration for course in courses))
        t_total = s.step("t_total", "Time in all", r"t_\mathrm{total}", total, "time")
        s.answer(*((T, t_total) if g.has(last.duration._key) else (t_total, T)))
        for n, course in enumerate(courses, 1):
            label = f"Temperature after stage\u00a0{n}"
            s.result(s.value(f"T_{n}", label, f"T_{n}", course.end.T, "temperature"))
        s.answer(*found_times)
    else:
        s.answer(*found_times or [T])
        s.result(T)
    if last.stage.lump.melt:
        share = last.end.liquid
        s.result(s.value("liquid_fraction", "Share that is liquid", "f", share, "fraction"))
    _energy(s, start, State(T, last.end.liquid), last)
    if not several and last.steady and not last.stage.lump.melt:
        _energy_fraction(s, start.T, T, last.steady)
    _rates(s, T, last)
    caption = "The temperature of the body" + (", stage after stage." if several else ".")
    axes = Axis("Time", "time"), Axis("Temperature", "temperature")
    s.figure("history", caption, *axes, partial(_history, courses))


def _energy(s: Sheet, start: State, end: State, last: Course) -> None:
    lump = last.stage.lump
    before, after = lump.capacity_when(start.liquid), lump.capacity_when(end.liquid)
    formula = before * (start.T - end.T)
    if lump.melt and start.liquid != end.liquid:
        if before is not after:
            formula = before * (start.T - lump.melt.T) + after * (lump.melt.T - end.T)
        share = abs(end.liquid - start.liquid)
        latent = lump.melt.latent
        part = latent if share == 1 else Quantity(r"\Delta f", share, "fraction") * latent
        formula = formula - part if end.liquid > start.liquid else formula + part
    why = "The fall in what the body stores."
    why += " It is negative because the body has gained heat." * (formula.value < 0)
    s.result(s.step("energy", "Energy given up", "Q", formula, "energy", why=why))


def _energy_fraction(s: Sheet, T_i: Quantity, T: Quantity, steady: Quantity) -> None:
    if T_i.value != steady.value and steady.value >= 0:
        label, formula = "Share of the energy exchanged", (T_i - T) / (T_i - steady)
        why = "$Q_0$ is what would be exchanged in an endless time."
        s.result(s.step("energy_fraction", label, "Q/Q_0", formula, why=why))


def _rates(s: Sheet, T: Quantity, last: Course) -> None:
    stage, lump = last.stage, last.stage.lump
    capacity = lump.capacity_when(last.end.liquid)
    label, formula = "Rate of heat loss then", stage.loss(T)
    if formula is None:
        loss = s.computed("heat_loss", label, "q", stage.body(capacity).heat_loss(T.value), "power")
    else:
        loss = s.step("heat_loss", label, "q", formula, "power")
    s.result(loss)
    if lump.coat:
        why = "All that heat crosses the coat."
        formula = T - loss * lump.coat / lump.A
        label = "Outer surface of the coat then"
        s.result(s.step("T_surface", label, "T_s", formula, "temperature", why=why))
    names = "T_rate", "Rate of temperature change then", "dT/dt"
    if 0 < last.end.liquid < 1:
        s.result(s.value(*names, 0, "temperature_rate"))
    else:
        net = stage.power - loss if stage.power else -loss
        s.result(s.step(*names, net / capacity, "temperature_rate"))


def _history(courses: list[Course], plot: Plot) -> None:
    clock, last = 0.0, courses[-1]
    for course in courses:
        times, temperatures = [], []
        for body, T_start, duration in course.legs:
            elapsed = spaced(0, duration, 25, "early") if body else [0, duration]
            times += [clock + time for time in elapsed]
            temperatures += body.history(elapsed, T_i=T_start) if body else [T_start] * 2
            clock += duration
        several = len(courses) > 1
        plot.line(f"Stage {course.stage.number}" if several else "", times, temperatures)
        plot.point("{T}" if course is last else f"{{T_{course.stage.number}}}", clock, course.end.T)
    if melt := last.stage.lump.melt:
        if any(leg.body is None for course in courses for leg in course.legs):
            plot.level(f"${melt.T.symbol}$", melt.T)
    elif last.steady and last.steady.value >= 0 and (body := last.legs[-1].body):
        later = spaced(0, 0.4 * clock or 60, 9)
        beyond = body.history(later, T_i=last.end.T.value)
        plot.line("", [clock + time for time in later], beyond, "faint")
        # A distant limit would flatten the curve.
        if abs(last.steady.value - beyond[-1]) <= abs(beyond[-1] - last.legs[-1].T_start):
            plot.level(f"${last.steady.symbol}$", last.steady)
