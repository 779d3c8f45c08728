"""The semi-infinite calculator's working for a surface whose temperature is a sine wave."""

from functools import partial

from heatcore.calculators._deep.common import (
    AT_DEPTH,
    AT_SURFACE,
    SURFACE_FLUX,
    TEMPERATURE,
    solid_or_diffusivity,
)
from heatcore.conduction import semi_infinite
from heatcore.sheet import PI, Axis, Givens, Plot, Quantity, Sheet, exp, ln, sin, sqrt


def work(s: Sheet, g: Givens) -> Quantity:
    """Write the working, and return the depth that the wave reaches."""
    s.require(
        g.amplitude.value < g.T_i.value,
        "amplitude",
        "would take the surface from its mean of {T_i} to below absolute zero",
    )
    k, alpha = solid_or_diffusivity(s, g, g.T_i)
    s.heading("wave", "The wave")
    s.note(
        "settled",
        r"The surface follows $T_i + \Delta T\sin\omega t$, and has done so for many periods. Time "
        "is counted from a moment when it rises through its mean. Angles are in radians.",
    )
    omega = s.step(
        "omega", "Angular frequency", r"\omega", 2 * PI / g.period, "rate", why="One turn a period."
    )
    d = s.step(
        "damping_depth",
        "Damping depth",
        "d",
        sqrt(2 * alpha / omega),
        "length",
        why="Over each such depth the wave shrinks by a factor of $e$ and falls a radian behind.",
    )
    swing = s.step(
        "amplitude_x",
        "Amplitude at depth $x$",
        r"\Delta T_x",
        g.amplitude * exp(-g.x / d),
        "temperature_difference",
        why="The temperature there stays within this much of the mean.",
    )
    lag = s.step(
        "lag",
        "Time lag at depth $x$",
        r"t_\mathrm{lag}",
        g.x / (omega * d),
        "time",
        why="Each peak arrives this long after it passed the surface.",
    )
    T = s.step(
        *AT_DEPTH,
        g.T_i + swing * sin(omega * g.t - g.x / d),
        "temperature",
        why="It is the surface's wave, smaller and later.",
    )
    s.answer(T, swing, lag)
    s.result(
        s.value(*AT_SURFACE, g.T_i + g.amplitude * sin(omega * g.t), "temperature"),
        s.value("T_min", "Lowest at depth $x$", r"T_\mathrm{min}", g.T_i - swing, "temperature"),
        s.value("T_max", "Highest at depth $x$", r"T_\mathrm{max}", g.T_i + swing, "temperature"),
        d,
    )
    if k is not None:
        _heat(s, g, k, d, omega)
    s.heading("validity", "Is the body thick enough?")
    reach = s.step(
        "penetration_depth",
        "Penetration depth",
        r"\delta_p",
        d * ln(100),
        "length",
        why="Deeper than this, the amplitude is under 1 % of that at the surface.",
    )
    _figures(s, g, alpha.value, T, max(reach.value, 1.15 * g.x.value))
    return reach


def _heat(s: Sheet, g: Givens, k: Quantity, d: Quantity, omega: Quantity) -> None:
    s.heading("heat", "The heat")
    peak = s.step(
        "flux_peak",
        "Greatest flux into the surface",
        r"q''_\mathrm{peak}",
        sqrt(2) * k * g.amplitude / d,
        "heat_flux",
        why="This is Fourier's law at $x = 0$.",
    )
    flux = s.step(
        *SURFACE_FLUX,
        peak * sin(omega * g.t + PI / 4),
        "heat_flux",
        why="The flux peaks an eighth of a period before the surface temperature does.",
    )
    stored = s.step(
        "energy_cycle",
        "Energy stored and returned in each cycle",
        r"Q''_\mathrm{cycle}",
        2 * peak / omega,
        "energy_per_area",
        why="Integrate the flux over the half period for which it is inward.",
    )
    s.result(flux, peak, stored)


def _figures(s: Sheet, g: Givens, alpha: float, T: Quantity, deepest: float) -> None:
    x, t, period, mean = g.x.value, g.t.value, g.period.value, g.T_i.value
    wave = {"alpha": alpha, "period": period, "amplitude": g.amplitude.value}

    def temperature(depth: float, time: float) -> float:
        return semi_infinite.periodic_temperature(depth, time, **wave, T_mean=mean)

    def swing(depth: float) -> float:
        return semi_infinite.periodic_amplitude(depth, **wave)

    def profile(plot: Plot) -> None:
        plot.curve("highest", lambda depth: mean + swing(depth), 0, deepest, style="faint")
        plot.curve("lowest", lambda depth: mean - swing(depth), 0, deepest, style="faint")
        plot.curve("At {t}", lambda depth: temperature(depth, t), 0, deepest)
        plot.point("{T}", x, T)

    def history(plot: Plot) -> None:
        start = max(0.0, t - period)
        plot.curve("Surface", partial(temperature, 0.0), start, start + 2 * period, points=65)
        if x:
            plot.curve("{x} deep", partial(temperature, x), start, start + 2 * period, points=65)
        plot.point("{T}", t, T)

    caption = "The profile at one instant, between the limits that each depth swings through."
    s.figure("profile", caption, Axis("Depth", "length"), TEMPERATURE, profile)
    s.figure("history", "Two periods of the wave.", Axis("Time", "time"), TEMPERATURE, history)
