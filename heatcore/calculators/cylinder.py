"""A long cylinder that meets a fluid."""

from heatcore.calculators._series import CASES, METHODS, Body, series_inputs, work
from heatcore.conduction import series
from heatcore.sheet import PI, Givens, Number, Sheet, problem


@problem(
    title="Long cylinder",
    methods=METHODS,
    summary="Temperatures, energy and flux in a rod or shaft that is suddenly heated or cooled.",
    inputs=series_inputs(
        [Number("D", "80 mm")],
        Number("r", "0 mm", "Position", sign="zero", hint="From the axis."),
        "180 s",
        Number(
            "length", None, group="Optional", hint="For the total energy, and to test the ends."
        ),
    ),
    cases=[*CASES, {"r": 0.025, "length": 1}, {"r": 0.04, "length": 0.1}],
)
def solve(s: Sheet, g: Givens) -> None:
    why = "Heat flows along the radius, so that is the length in Bi and Fo."
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length", why=why)
    slip = ("The diameter in place of the radius", 2.0)
    body = Body("cylinder", r_o, r_o / 2, g.r, "the axis", PI * r_o**2, "energy_per_length", slip)
    work(s, g, body, g.length if g.has("length") else None)
    if g.has("length"):
        _check_ends(s, (g.length / g.D).value)


def _check_ends(s: Sheet, slenderness: float) -> None:
    """Along its length the cylinder is a plane wall."""
    Bi, Fo = s.results["Bi"] * slenderness, s.results["Fo"] / slenderness**2
    felt = round(1 - series.theta("wall", Bi, Fo), 6)
    s.check(
        "long",
        "Is the cylinder long?",
        s.value(
            "ends", "Effect of the ends", r"\text{effect of the ends}", felt, "fraction", unit="%"
        ),
        "<",
        0.01,
        passed="At mid-length the ends have not been felt, so conduction there is radial.",
        failed="Unless the ends are insulated, heat flows through them too and the change is "
        "quicker. Use the [product calculator](calculators/product/).",
    )
