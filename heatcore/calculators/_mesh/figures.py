"""The march as pictures that play through time."""

from heatcore._working.mesh import Marched, node_field, sample
from heatcore.calculators._mesh.body import Body
from heatcore.conduction.finite_difference._exact import Exact
from heatcore.sheet import Axis, Plot, Sheet, spaced

_DOTS, _POINTS, _EXACT_POINTS = 31, 101, 21


def draw_march(s: Sheet, body: Body, marched: Marched, exact: Exact | None, wild: bool) -> None:
    """A `wild` march has left the range of real temperatures, which would flatten all before."""
    limits = _sane_range(body, marched) if wild else None
    cut = " Temperatures beyond the scale are cut off." if wild else ""
    temperature = Axis("Temperature", "temperature", limits=limits)
    x = body.grid.x

    def profile(plot: Plot) -> None:
        nodes, places = sample(x.nodes, _POINTS), spaced(x.start, x.end, _EXACT_POINTS)
        positions = [x.start + i * x.spacing for i in nodes]
        dotted = exact is not None and x.nodes <= _DOTS and not wild
        for frame in marched.frames:
            plot.frame(frame.t)
            values = [frame.T[0][i] for i in nodes]
            plot.line("Finite differences", positions, values, "dots" if dotted else "line")
            if exact:
                plot.line("Exact", places, exact(places, [0], frame.t)[0])

    def history(plot: Plot) -> None:
        kept = sample(len(marched.times), _POINTS + 100 * wild)
        times, values = ([each[n] for n in kept] for each in (marched.times, marched.histories[0]))
        plot.line("Finite differences", times, values)
        if exact:
            across, up = ([place] for place in body.point)
            plot.curve(
                "Exact",
                lambda t: exact(across, up, t)[0][0],
                0,
                marched.t,
                points=_EXACT_POINTS,
                spacing="early",
            )

    if body.grid.y:
        caption = "The section through time. The cross marks the point."
        s.map("map", caption + cut, "x", "y", node_field(marched, body.point, limits))
    else:
        position = Axis("r" if x.power else "x", "length")
        s.figure("map", "The profile through time." + cut, position, temperature, profile)
    s.figure(
        "history", "The temperature at the point." + cut, Axis("Time", "time"), temperature, history
    )


def _sane_range(body: Body, marched: Marched) -> tuple[float, float]:
    """The temperatures of the first step and the surroundings, with room for a zigzag to start."""
    known = [
        float(f(row)) for frame in marched.first_steps[:2] for row in frame.T for f in (min, max)
    ]
    known += [side.T.value for side in body.sides.values() if side.T]
    margin = (max(known) - min(known)) / 2 or 1.0
    return max(0.0, min(known) - margin), max(known) + margin
