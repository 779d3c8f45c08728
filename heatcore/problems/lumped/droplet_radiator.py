"""A lump that cools by radiation alone, to surroundings at absolute zero."""

import math
from functools import partial

from heatcore._working.lumped import check_lumped
from heatcore.constants import ZERO_CELSIUS
from heatcore.sheet import PI, SIGMA, Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem


@problem(
    title="A droplet radiator in space",
    topic="lumped",
    methods=["lumped", "radiation"],
    summary="How far a hot oil droplet must fly through a vacuum to radiate its heat away.",
    inputs=[
        Number("D", "0.5 mm"),
        Number("V", "0.1 m/s", "Speed of the droplets", "V", "velocity"),
        Number("T_i", 500, "Temperature at the injector"),
        Number("T_f", 300, "Temperature at the collector"),
        Number("rho", 885),
        Number("c", 1900),
        Number("k", 0.145),
        Number("emissivity", 0.95, sign="positive"),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(
        g.T_f.value <= g.T_i.value,
        "T_f",
        "is never reached: a droplet facing empty space can only cool, so choose less than {T_i}",
    )
    h_r = s.step(
        "h_r",
        "Radiation coefficient at the injector",
        "h_r",
        g.emissivity * SIGMA * g.T_i**3,
        "heat_transfer_coefficient",
    )
    Bi = s.step("Bi", "Radiative Biot number", r"\mathrm{Bi}", h_r * (g.D / 6) / g.k)
    check_lumped(s, Bi, title="Is the droplet at one temperature?")

    pace = g.rho * g.c * g.D / (18 * g.emissivity * SIGMA)
    t = s.step("t", "Time of flight", "t", pace * (1 / g.T_f**3 - 1 / g.T_i**3), "time")
    distance = s.step("distance", "Distance to the collector", "L", g.V * t, "length")
    _shortcuts(s, g, distance, (g.V * pace).value)
    energy = _energy(s, g)
    s.answer(distance, energy)
    s.result(Bi, t)

    # The distance in which T³ halves.
    scale = (g.V * pace / g.T_i**3).value
    halfway = scale * ((2 * g.T_i / (g.T_i + g.T_f)).value ** 3 - 1)
    s.value("halfway", "Distance to shed half the energy", "x", halfway, "length")

    def temperature(escaping: float, x: float) -> float:
        return g.T_i.value / math.cbrt(1 + escaping * x / scale)

    def draw(plot: Plot) -> None:
        last = 2.2 * (distance.value or scale)
        for label, escaping in (("A lone droplet", 1), ("Half its view blocked", 0.5)):
            plot.curve(label, partial(temperature, escaping), 0, last, spacing="early")
        plot.level("$T_f$", g.T_f)
        plot.point("{distance}", distance, g.T_f)
        plot.point("Twice as far", 2 * distance, g.T_f)

    caption = "Cooling along the path: steep at first, and then ever slower."
    x = Axis("Distance from the injector", "length")
    s.figure("path", caption, x, Axis("Temperature", "temperature"), draw)


def _shortcuts(s: Sheet, g: Givens, distance: Quantity, reach: float) -> None:
    """`reach` is the distance for each unit that 1/T³ grows by."""

    def frozen_at(T: float) -> float:
        return 3 * reach / T**3 * ln(g.T_i / g.T_f).value

    mean = (g.T_i + g.T_f).value / 2
    frozen = {
        "$h_r$ held at $T_i$": frozen_at(g.T_i.value),
        "$h_r$ held at the mean": frozen_at(mean),
    }
    s.compare("distances", distance, frozen, "Integrated exactly")

    def in_celsius() -> float:
        first, last = g.T_i.value - ZERO_CELSIUS, g.T_f.value - ZERO_CELSIUS
        return reach * (last**-3 - first**-3) if last > 0 else math.nan

    s.slip(
        "celsius",
        "Celsius in the cubes",
        distance,
        in_celsius,
        "It claims that a droplet stops radiating at the freezing point of water.",
    )


def _energy(s: Sheet, g: Givens) -> Quantity:
    mass = s.step("mass", "Mass of a droplet", "m", g.rho * PI * g.D**3 / 6, "mass", unit="kg")
    energy = s.step(
        "energy", "Energy from one droplet", "Q", mass * g.c * (g.T_i - g.T_f), "energy"
    )
    s.slip(
        "diameter_for_radius",
        "The diameter in place of the radius",
        energy,
        lambda: 8 * energy,
        r"A sphere’s volume is $\tfrac43\pi r^3$, which is $\pi D^3/6$.",
    )
    s.value("per_mass", "Energy per mass of oil", "Q/m", energy / mass, "latent_heat")
    return energy
