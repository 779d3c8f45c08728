"""From the velocity and temperature profiles across a tube to its Nusselt number."""

import math

from heatcore._working.look_up import look_up_steps
from heatcore.convection.tube import RE_LAMINAR
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, problem

NU_UNIFORM_FLUX = 48 / 11


@problem(
    title="From tube profiles to a Nusselt number",
    topic="convection",
    methods=["integral"],
    summary="The mixed-mean temperature, wall flux and Nusselt number from measured profiles.",
    inputs=[
        Number("r", "10 mm", "Tube’s radius", slider=(0.002, 0.013)),
        Number("u_max", 0.1, "Velocity on the axis", r"u_\mathrm{max}", "velocity"),
        Number("T_axis", "343.75 K", "Temperature on the axis", "T_0", "temperature"),
        Number("a2", 7.5e5, "Quadratic coefficient", "a_2", "temperature_per_area", sign="any"),
        Number("a4", -1.872e9, "Quartic coefficient", "a_4", "temperature_per_length4", sign="any"),
    ],
    cases=[{"a2": -7.5e5, "a4": 1.875e9}, {"a4": 0, "u_max": 10}],
)
def solve(s: Sheet, g: Givens) -> None:
    second, fourth = g.a2 * g.r**2, g.a4 * g.r**4
    _require_a_real_profile(s, g, second.value, fourth.value)
    u_mean = s.step("u_mean", "Mean velocity", "u_m", g.u_max / 2, "velocity")
    formula = g.T_axis + second / 3 + fourth / 6
    T_mean = s.step("T_mean", "Mixed-mean temperature", "T_m", formula, "temperature")
    T_wall = s.step("T_wall", "Wall temperature", "T_s", g.T_axis + second + fourth, "temperature")
    blame = next((name for name in ("r", "a4", "a2") if g.gave(name)), "T_axis")
    nu, k = look_up_steps(s, "air", T_mean, ["nu", "k"], blame=blame, weighted=True).values()

    D = s.step("D", "Diameter", "D", 2 * g.r, "length")
    Re = s.step("Re", "Reynolds number", r"\mathrm{Re}", u_mean * D / nu)
    s.check(
        "laminar",
        "Is the flow laminar?",
        Re,
        "<=",
        RE_LAMINAR,
        passed="A parabola is then just what developed flow should give.",
        failed="Flow this fast is unlikely to stay laminar, so doubt the parabolic profile.",
    )
    slope = s.step(
        "slope",
        "Gradient at the wall",
        "G",
        2 * g.a2 * g.r + 4 * g.a4 * g.r**3,
        "temperature_gradient",
    )
    flux = s.step("flux", "Heat flux from the wall into the air", "q''", k * slope, "heat_flux")
    s.require(T_wall.value != T_mean.value, "a2", "is too small to set the wall apart from the air")
    h = s.step(
        "h", "Convection coefficient", "h", flux / (T_wall - T_mean), "heat_transfer_coefficient"
    )
    Nu = s.step("Nu", "Nusselt number", r"\mathrm{Nu}", h * D / k)
    s.answer(Nu, h, flux, T_mean, T_wall, u_mean, Re)
    s.flag("cooling", flux.value < 0)
    s.flag("developed", math.isclose(fourth.value, -second.value / 4, rel_tol=0.02))
    if h.value < 0:
        s.warn(
            "The profile turns back near the wall, so heat flows there against the difference "
            "$T_s - T_m$ and $h$ is negative. That happens only just after the heating changes."
        )
    s.compare(
        "nusselts",
        Nu,
        {"Uniform flux, 48/11": NU_UNIFORM_FLUX, "Uniform wall temperature": 3.66},
        "From the profiles",
    )

    by_area = (g.T_axis + second / 2 + fourth / 3).value
    s.slip(
        "by_area",
        "Averaging over the area alone",
        T_mean,
        lambda: by_area,
        "That gives the slow air by the wall as much say as the fast air in the core.",
    )
    s.slip(
        "axis",
        "Measuring the difference from the axis",
        h,
        lambda: flux / (T_wall - g.T_axis),
        "The axis is not a free stream. Every tube correlation is built on $T_m$.",
    )
    s.slip("peak", "Using the velocity on the axis", Re, lambda: 2 * Re)
    s.slip("radius", "Building Nu on the radius", Nu, lambda: Nu / 2)
    _figures(s, g, T_mean, T_wall, by_area)


def _require_a_real_profile(s: Sheet, g: Givens, second: float, fourth: float) -> None:
    """In z = (y/r)², the temperature is a parabola with these two coefficients."""
    places = [1.0, *([min(max(-second / (2 * fourth), 0), 1)] if fourth else [])]
    s.require(
        all(g.T_axis.value + second * z + fourth * z * z > 0 for z in places),
        "r" if g.gave("r") else "a2" if second < fourth else "a4",
        "takes the temperature profile below absolute zero inside the tube",
    )
    s.require(
        abs(4 * second + 5 * fourth) > 1e-9 * abs(second),
        "a2",
        "leaves the wall at the air’s mean temperature, so $h$ is not defined",
    )


def _figures(s: Sheet, g: Givens, T_mean: Quantity, T_wall: Quantity, by_area: float) -> None:
    r, T_axis, a2, a4 = g.r.value, g.T_axis.value, g.a2.value, g.a4.value

    def weights(plot: Plot) -> None:
        plot.curve("By flow", lambda z: 4 * z * (1 - z * z), 0, 1, points=31)
        plot.curve("By area", lambda z: 2 * z, 0, 1, points=2)

    def profile(plot: Plot) -> None:
        plot.curve("Air", lambda y: T_axis + a2 * y**2 + a4 * y**4, 0, r, points=31)
        plot.level("Mixed mean", T_mean)
        plot.level("Mean by area", by_area)
        plot.point("Wall, {T_wall}", r, T_wall)

    caption = "How much each radius counts in a mean. The air at the wall has area but no flow."
    s.figure("weights", caption, Axis("$y/r$"), Axis("Weight"), weights)
    caption = "The temperature from the axis to the wall, and its two means."
    s.figure(
        "profile", caption, Axis("Radius", "length"), Axis("Temperature", "temperature"), profile
    )
