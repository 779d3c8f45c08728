"""A sphere that meets a fluid."""

from heatcore.calculators._series import CASES, METHODS, Body, series_inputs, work
from heatcore.sheet import PI, Givens, Number, Sheet, problem


@problem(
    title="Sphere",
    methods=METHODS,
    summary="Temperatures, energy and flux in a ball that is suddenly heated or cooled.",
    inputs=series_inputs(
        [Number("D", "80 mm")],
        Number("r", "0 mm", "Position", sign="zero", hint="From the centre."),
        "120 s",
    ),
    cases=[*CASES, {"r": 0.025}, {"r": 0.04}],
)
def solve(s: Sheet, g: Givens) -> None:
    why = "Heat flows along the radius, so that is the length in Bi and Fo."
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length", why=why)
    slip = ("The diameter in place of the radius", 2.0)
    work(s, g, Body("sphere", r_o, r_o / 3, g.r, "the centre", 4 * PI * r_o**3 / 3, "energy", slip))
