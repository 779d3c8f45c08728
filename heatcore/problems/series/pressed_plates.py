"""Two like plates in contact: symmetry turns each into a wall with one face held."""

import math

from heatcore._working.chart_points import centre_chart
from heatcore._working.one_term import check_one_term, held_wall_centre
from heatcore.problems.series._transient import TEMPERATURE, Transient
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, problem, spaced


@problem(
    title="Two plates pressed together",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="A hot plate touches a cold twin, and symmetry holds their interface fixed.",
    inputs=[
        Number("L", "20 mm", "Thickness of each plate"),
        Number("T_hot", 400, "Hot plate at first", "T_h", "temperature"),
        Number("T_cold", 300, "Cold plate at first", "T_c", "temperature"),
        Number("t", 60),
        Number("rho", 8000),
        Number("c", 500),
        Number("k", 15),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.flag("swapped", g.T_hot.value < g.T_cold.value)
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    mean = (g.T_hot + g.T_cold) / 2
    T_s = s.step("T_interface", "Interface temperature", "T_s", mean, "temperature")
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", alpha * g.t / g.L**2)
    check_one_term(s, Fo)
    theta = s.step("theta", "Insulated face, one term", r"\theta_0", held_wall_centre(Fo))
    by_hand = T_s + theta * (g.T_hot - T_s)
    T_hand = s.step("T_hand", "Back of the hot plate, one term", "T_b", by_hand, "temperature")
    centre_chart(s, "chart", "wall", math.inf, Fo.value)

    plate = Transient("wall", math.inf, g.L**2 / alpha, g.T_hot, T_s)
    T_back = s.value(
        "T_back", "Back of the hot plate", "T_b", plate.at(0, g.t.value), "temperature"
    )
    s.compare("backs", T_back, {"One term": T_hand})
    mirrored = g.T_cold + (g.T_hot - T_back)
    other = s.step("T_back_cold", "Back of the cold plate", "T_{b,c}", mirrored, "temperature")
    s.answer(T_s, T_back)
    s.result(other, Fo)
    s.value("t_felt", "Time for a back face to move 1 %", "", plate.time_to(0.99), "time")
    _slips(s, g, plate, T_back)

    def draw(plot: Plot) -> None:
        depths = spaced(0, 1, 17)
        xs = [x * g.L.value for x in (*(-x for x in depths[:0:-1]), *depths)]
        for label, share in (("t/20", 0.05), ("t/4", 0.25), ("t = {t}", 1)):
            hot = [plate.at(1 - depth, share * g.t.value) for depth in depths]
            cold = [2 * T_s.value - T for T in hot]
            plot.line(label, xs, hot[:0:-1] + cold, "line" if share == 1 else "faint")
        plot.point("{T_back}", -g.L.value, T_back)
        plot.point("{T_interface}", 0, T_s)

    caption = (
        "The profile through both plates, the hot one on the left. Every curve pivots on the "
        "interface and is flat where it meets the insulation."
    )
    s.figure("profiles", caption, Axis("Distance from the interface", "length"), TEMPERATURE, draw)


def _slips(s: Sheet, g: Givens, plate: Transient, T_back: Quantity) -> None:
    s.slip(
        "half_thickness",
        "Halving the thickness out of habit",
        T_back,
        lambda: plate.at(0, 4 * g.t.value),
        "$L$ runs from the held face to the plane that no heat crosses. Here that is the whole "
        "plate; half of it makes Fo four times too large.",
    )
    s.slip(
        "held_at_cold",
        "Holding the face at the other plate’s temperature",
        T_back,
        lambda: plate._replace(end=g.T_cold).at(0, g.t.value),
        "The other plate is no reservoir. Its face jumps as far as this one’s does.",
    )
