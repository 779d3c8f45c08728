"""What the Heisler and Gröber charts show, for any Bi, Fo and position."""

from functools import partial

from heatcore._working.one_term import check_one_term, energy_formula, first_term, mode, series_tex
from heatcore.conduction import series
from heatcore.sheet import Axis, Choice, Givens, Number, Plot, Quantity, Sheet, exp, problem
from heatcore.units import number_plain, number_text

# By this Fo the profile has its final shape to the last digit, and θ has not yet underflowed.
_SETTLED = 5.0
_MEAN_MODES = {
    "wall": r"\frac{\sin\zeta_n}{\zeta_n}",
    "cylinder": r"\frac{2J_1(\zeta_n)}{\zeta_n}",
    "sphere": r"\frac{3j_1(\zeta_n)}{\zeta_n}",
}


@problem(
    title="Heisler and Gröber chart values",
    methods=["charts", "one-term", "series"],
    summary="The exact dimensionless temperature and energy for any Bi, Fo and position.",
    inputs=[
        Choice(
            "shape",
            "wall",
            "Shape",
            {"wall": "Plane wall", "cylinder": "Long cylinder", "sphere": "Sphere"},
        ),
        Number(
            "Bi",
            1,
            "Biot number",
            r"\mathrm{Bi}",
            sign="zero",
            infinite=True,
            slider=(0.01, 100),
            hint="On the half-thickness or the radius; may be inf",
        ),
        Number("Fo", 0.5, "Fourier number", r"\mathrm{Fo}", sign="zero", slider=(0.001, 100)),
        Number(
            "position",
            0,
            "Position",
            "x^*",
            sign="zero",
            at_most=1,
            slider=(0, 1),
            hint="0 at the centre, 1 at the surface",
        ),
    ],
    cases=[
        {"shape": "cylinder", "Bi": 5, "Fo": 0.05, "position": 0.8},
        {"shape": "sphere", "Bi": 0.4, "Fo": 2, "position": 1},
        {"shape": "sphere", "Bi": "inf", "Fo": 0.1, "position": 1},
        {"shape": "sphere", "Bi": 0, "position": 0.5},
        {"Fo": 0},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    shape, Bi, Fo, position = g.choice("shape"), g.Bi.value, g.Fo.value, g.position.value
    s.heading("by_hand", "By hand, with the first term")
    check_one_term(s, g.Fo)
    theta_hand, energy_hand = _by_hand(s, g, shape)

    s.heading("exact", "Exactly, with the whole series")
    theta = s.computed(
        "theta",
        "Temperature at the position",
        r"\theta",
        series.theta(shape, Bi, Fo, position),
        how=series_tex(shape, "x^*" if position else ""),
        why="The sum holds at every Fo, so it shows what the hand method has lost.",
    )
    lumped = series.lumped_theta(shape, Bi, Fo)
    s.compare("temperatures", theta, {"Lumped": lumped, "One term": theta_hand})
    energy = s.computed(
        "energy_fraction",
        "Share of the energy exchanged",
        "Q/Q_0",
        series.energy_fraction(shape, Bi, Fo),
        how=rf"1-{series_tex(shape)}\,{_MEAN_MODES[shape]}",
        why=r"It is 1 less the mean of $\theta$ over the volume."
        + (r" Here $j_1(z) = (\sin z - z\cos z)/z^2$." if shape == "sphere" else ""),
    )
    s.compare("energies", energy, {"Lumped": 1 - lumped, "One term": energy_hand})
    s.answer(theta, energy)

    at = partial(series.theta, shape, Bi, Fo)
    s.result(
        s.value("theta_centre", "At the centre", r"\theta_0", at(0)),
        s.value("theta_surface", "At the surface", r"\theta_s", at(1)),
        s.value("theta_mean", "Mean", r"\bar\theta", series.mean_theta(shape, Bi, Fo)),
        s.value(
            "position_factor",
            "Position correction",
            r"\theta/\theta_0",
            position_factor(shape, Bi, Fo, position),
        ),
    )
    point = "&".join(f"{name}={number_plain(g[name].value)}" for name in ("Bi", "Fo", "position"))
    s.note(
        "charts", f"[See this point on the full charts of the {shape}](charts/{shape}/?{point})."
    )
    _figures(s, shape, Bi, Fo, position, theta.value)


def position_factor(shape: str, Bi: float, Fo: float, position: float) -> float:
    """θ/θ0, which the chart reader also draws."""
    Fo = min(Fo, _SETTLED)
    return series.theta(shape, Bi, Fo, position) / series.theta(shape, Bi, Fo)


def _by_hand(s: Sheet, g: Givens, shape: str) -> tuple[Quantity, Quantity]:
    """θ and Q/Q0 from the first term."""
    Bi, Fo, position = g.Bi.value, g.Fo.value, g.position.value
    zeta, C = first_term(s, shape, g.Bi)
    s.result(zeta, C)
    why = "A book’s centre-temperature chart plots this."
    decayed = C * exp(-(zeta**2) * g.Fo)
    theta = centre = s.step("centre_hand", "At the centre", r"\theta_0", decayed, why=why)

    if position:
        named = ("theta_hand", "At the position", r"\theta")
        why = "The position chart gives the factor on the centre’s value."
        # The formula is 0/0 in the middle of a sphere, and rounding noise on a fixed surface.
        if zeta.value * position < 1e-6 or (position == 1 and Bi > 1e6):
            theta = s.computed(*named, series.one_term_theta(shape, Bi, Fo, position), why=why)
        else:
            theta = s.step(*named, centre * mode(shape, zeta * g.position), why=why)

    named = ("energy_hand", "Share of the energy exchanged", "Q/Q_0")
    why = "The mean of the first term takes the place of the Gröber chart."
    if zeta.value < 1e-2:  # The formula then cancels to noise.
        return theta, s.computed(*named, series.one_term_energy_fraction(shape, Bi, Fo), why=why)
    return theta, s.step(*named, energy_formula(shape, zeta, centre), why=why)


def _figures(s: Sheet, shape: str, Bi: float, Fo: float, position: float, theta: float) -> None:
    label = f"θ = {number_text(theta)}"

    def profile(plot: Plot) -> None:
        # An early change lies in a thin skin, so the points crowd towards the surface.
        plot.curve("Exact", partial(series.theta, shape, Bi, Fo), 1, 0, spacing="early")
        plot.curve("One term", partial(series.one_term_theta, shape, Bi, Fo), 0, 1, points=21)
        plot.point(label, position, theta)

    def history(plot: Plot) -> None:
        for name, at in {"Position": position, "Centre": 0, "Surface": 1}.items():
            if name != "Position" or 0 < at < 1:
                curve = partial(series.theta, shape, Bi, position=at)
                plot.curve(name, curve, 0, 2 * Fo or 1, points=31, spacing="early")
        plot.point(label, Fo, theta)

    y = Axis(r"$\theta$")
    caption = "The profile at Fo = {Fo}, from the centre (0) to the surface (1)."
    s.figure("profile", caption, Axis("Position", limits=(0, 1)), y, profile)
    s.figure("history", "The history for Bi = {Bi}.", Axis("Fo"), y, history)
