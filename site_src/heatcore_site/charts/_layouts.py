"""The axes and curve families of each kind of chart."""

import math
from functools import partial

import numpy as np

from heatcore_site.charts import _curves as curves
from heatcore_site.charts._catalogue import Chart
from heatcore_site.charts._panel import Box, Family, Layout, Panel, Region, Remark
from heatcore_site.charts._scales import Stretch, linear, logarithmic

_WHOLE = Box(78, 100, 708, 420)
_FRACTION = linear(Stretch(1, 0.1, 0.02))
_OFF = "Shaded: one term is\noff by more than 1 %"

_INVERSE_BIOTS = (
    *(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8),
    *(10, 12, 14, 16, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100),
)
_EARLY_INVERSE_BIOTS = (0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.4, 2, 3, 5, 10)
_POSITIONS = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1)
_BIOTS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)
_BETAS = (0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 3, 5, math.inf)

_EARLY = {"wall": (1, 0.2, 0.05), "cylinder": (0.6, 0.1, 0.02), "sphere": (0.5, 0.1, 0.02)}
# The end of each stretch of Fo, and the steps between its numbers and between its lines.
_LATE: dict[str, list[tuple[float, float, float]]] = {
    "wall": [(4, 1, 0.2), (10, 2, 0.5), (40, 10, 2), (100, 20, 5), (700, 100, 20)],
    "cylinder": [(2, 0.5, 0.1), (5, 1, 0.2), (20, 5, 1), (50, 10, 2), (350, 50, 10)],
    "sphere": [(1, 0.2, 0.05), (3, 1, 0.2), (12, 3, 0.5), (40, 10, 2), (240, 40, 10)],
}
_LATE_LENGTHS = (1.4, 0.85, 1.1, 0.7, 1.4)


def layout(chart: Chart) -> Layout:
    kinds = {"centre": _centre, "position": _position, "energy": _energy}
    return kinds[chart.kind](chart.shape) if chart.kind in kinds else _semi_infinite()


def _size(shape: str) -> str:
    return "L" if shape == "wall" else "r_o"


def _groups(shape: str) -> str:
    meaning = "half the thickness" if shape == "wall" else "the outer radius"
    size = _size(shape)
    return (
        rf"$\mathrm{{Bi}} = h\,{size}/k$ and $\mathrm{{Fo}} = \alpha\,t/{size}^2$, "
        f"where ${size}$ is {meaning}."
    )


def _centre(shape: str) -> Layout:
    Fo, theta = curves.centre_limit(shape)
    region = Region(Fo, theta, [(Fo[-1], 1e-3), (0, 1e-3), (0, 1)])
    function = partial(curves.centre_temperature, shape)
    x_title = rf"$\mathrm{{Fo}} = \alpha\,t/{_size(shape)}^2$"
    early_x = linear(Stretch(*_EARLY[shape]))
    early_y = logarithmic(0.2, 1, range(1, 10), fine=False)
    early = Panel(
        "early",
        Box(72, 100, 174, 420),
        early_x,
        early_y._replace(ruled=(np.arange(10, 51) / 50).tolist()),
        f"Early times:  {x_title}",
        r"$\theta_0 = (T_0 - T_\infty)/(T_i - T_\infty)$",
        Family("1/Bi", _EARLY_INVERSE_BIOTS, function, ("y", 0.2)),
        region,
        [Remark("Shaded: one\nterm is off by\nmore than 1 %", 0.22, 0.06, of_region=True)],
    )
    stretches = zip(_LATE[shape], _LATE_LENGTHS, strict=True)
    late = Panel(
        "main",
        Box(284, 100, 502, 420),
        linear(*(Stretch(*steps, length) for steps, length in stretches)),
        logarithmic(0.001, 1, (1, 2, 3, 5, 7), fine=True),
        f"{x_title}  (the scale changes at each heavy line)",
        "",
        Family("1/Bi", _INVERSE_BIOTS, function, ("y", 0.1)),
        region,
        [Remark("Curves of 1/Bi", 0.91, 0.965)],
    )
    centre = "on the mid-plane" if shape == "wall" else "at the centre"
    definitions = f"{_groups(shape)} $T_0$ is the temperature {centre}."
    return Layout([early, late], definitions, ("Fo", "theta_centre"))


def _position(shape: str) -> Layout:
    position = "x/L" if shape == "wall" else "r/rₒ"
    x = logarithmic(0.01, 100, (1, 2, 3, 5), fine=True)
    main = Panel(
        "main",
        Box(78, 188, 708, 332),
        x,
        _FRACTION,
        "",
        r"$\theta/\theta_0 = (T - T_\infty)/(T_0 - T_\infty)$",
        Family("position", _POSITIONS, partial(curves.position_factor, shape), ("x", 0.21)),
        None,
        [Remark(f"Curves of {position}", 0.88, 0.75)],
    )
    inverse_Bi = x.samples(241)
    limit = Panel(
        "limit",
        Box(78, 100, 708, 64),
        x,
        linear(Stretch(0.4, 0.1, 0.05)),
        rf"$1/\mathrm{{Bi}} = k/(h\,{_size(shape)})$",
        r"$\mathrm{Fo}$",
        None,
        Region(inverse_Bi, curves.position_limit(shape, inverse_Bi), [(100, 0), (0.01, 0)]),
        [
            Remark("Shaded: too early, the chart is off by more than 1 %", 0.18, 0.2, True),
            Remark("The chart holds for Fo above this curve", 0.84, 0.76),
        ],
    )
    origin = "$x$ is from the mid-plane" if shape == "wall" else "$r$ is from the centre"
    definitions = rf"{_groups(shape)} {origin}. Multiply $\theta_0$ by this to get $\theta$."
    return Layout([main, limit], definitions, ("1/Bi", "theta/theta_centre"))


def _energy(shape: str) -> Layout:
    Bi2_Fo, fraction = curves.energy_limit(shape)
    main = Panel(
        "main",
        _WHOLE,
        logarithmic(1e-5, 1e4, (1,), fine=False),
        _FRACTION,
        r"$\mathrm{Bi}^2\,\mathrm{Fo} = h^2 \alpha\,t/k^2$",
        "$Q/Q_0$",
        Family("Bi", _BIOTS, partial(curves.energy_fraction, shape), ("y", 0.85)),
        Region(Bi2_Fo, fraction, [(Bi2_Fo[-1], 0)]),
        [Remark("Curves of Bi", 0.07, 0.94), Remark(_OFF, 0.9, 0.12, of_region=True)],
    )
    definitions = rf"{_groups(shape)} $Q_0 = \rho\,c\,V\,(T_i - T_\infty)$."
    return Layout([main], definitions, ("Bi^2 Fo", "Q/Q0"))


def _semi_infinite() -> Layout:
    main = Panel(
        "main",
        _WHOLE,
        linear(Stretch(1.8, 0.1, 0.02)),
        logarithmic(0.01, 1, (1, 2, 3, 4, 5, 7), fine=True),
        r"$\eta = x/(2\sqrt{\alpha\,t})$",
        r"$1 - \theta = (T - T_i)/(T_\infty - T_i)$",
        Family("beta", _BETAS, curves.semi_infinite_response, ("x", 0.14)),
        None,
        [Remark("Curves of β = h√(αt)/k", 0.85, 0.9)],
    )
    definitions = (
        r"$x$ is the depth and $\beta = h\sqrt{\alpha\,t}/k$. "
        r"The solid starts at $T_i$, and the fluid is at $T_\infty$."
    )
    return Layout([main], definitions, ("eta", "(T-T_i)/(T_inf-T_i)"))
