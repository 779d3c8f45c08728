"""Temperature maps and thermal circuits, as data for the page to draw."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Quantity
from heatcore.sheet._figures import Axis, Scale, frame_labels
from heatcore.sheet._plain import tex_to_text


class Field(NamedTuple):
    """Temperatures on a rectangular grid, at one time or several.

    Attributes:
        xs: Rising positions across, in metres.
        ys: Rising positions up.
        times: The time of each frame.
        frames: `frames[n][j][i]` is the temperature at `times[n]`, `ys[j]`, `xs[i]`.
        point: A place (x, y) to mark.
        nodes: Whether the positions are the nodes of a mesh, to be drawn as dots.
        limits: The ends of the colour scale; by default they fit every frame.
    """

    xs: Sequence[float]
    ys: Sequence[float]
    times: Sequence[float]
    frames: Sequence[Sequence[Sequence[float]]]
    point: tuple[float, float] | None = None
    nodes: bool = False
    limits: tuple[float, float] | None = None


class Map(Block):
    def __init__(self, caption: str, x: str, y: str, field: Callable[[], Field]) -> None:
        self.caption = caption
        self.x = x
        self.y = y
        self.field = field

    def view(self, display: Display) -> View:
        field = self.field()
        x, y = (
            Scale(display, Axis(label, "length"), [*field.xs, *field.ys])
            for label in (self.x, self.y)
        )
        colour = Scale(display, Axis("Temperature", "temperature", limits=field.limits), [])
        return {
            "type": "map",
            "caption": display.rich(self.caption),
            "x": x.view(),
            "y": y.view(),
            "colour": colour.view(),
            "xs": x.numbers(field.xs),
            "ys": y.numbers(field.ys),
            "point": field.point and x.numbers(field.point),
            "nodes": field.nodes,
            "frames": frame_labels(display, field.times),
            "values": [[colour.numbers(row) for row in frame] for frame in field.frames],
        }

    def lines(self, display: Display) -> list[str]:
        return []


Rung = Quantity | Sequence[Quantity]


class Circuit(Block):
    def __init__(self, caption: str, rungs: Sequence[Rung]) -> None:
        self.caption = caption
        self.rungs = [[rung] if isinstance(rung, Quantity) else rung for rung in rungs]

    def view(self, display: Display) -> View:
        rungs = [
            {
                "node": rung[0].kind == "temperature",
                "parts": [
                    {"label": display.rich(q._label), "symbol": q.symbol, "text": display.text(q)}
                    for q in rung
                ],
            }
            for rung in self.rungs
        ]
        return {"type": "circuit", "caption": display.rich(self.caption), "rungs": rungs}

    def lines(self, display: Display) -> list[str]:
        return [
            display.plain(self.caption),
            *(
                ("    o " if rung[0].kind == "temperature" else "    |   ")
                + " || ".join(f"{tex_to_text(q.symbol)} = {display.text(q)}" for q in rung)
                for rung in self.rungs
            ),
        ]
