"""A finite-difference mesh on a sheet: its spacing, and its temperatures as tables and maps."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from heatcore.conduction.finite_difference import Frame, Solution
from heatcore.sheet import Column, Field, Quantity, Sheet

Marched = Solution[Any]
_MAP_NODES, _FIRST_STEPS = 31, 8


def whole_cells(s: Sheet, length: Quantity, spacing: Quantity, most: int) -> int:
    """The number of cells nearest to what a given spacing asks, with a warning if it is inexact."""
    name, asked = spacing._key, length.value / spacing.value
    s.require(asked < most, name, f"is too small: the limit is {most:,} nodes")
    s.require(asked > 0.999, name, f"must be no more than the {{{length._key}}} that it divides")
    cells = round(asked)
    if abs(asked / cells - 1) > 1e-3:
        s.value(f"{name}_nearest", "", "", length / cells, "length")
        s.warn(
            f"A spacing of {{{name}}} does not divide {{{length._key}}} into whole cells, so the "
            f"nearest that does was used: {{{name}_nearest}}."
        )
    return cells


def sample(nodes: int, most: int) -> list[int]:
    """At most so many indices, spread evenly, with the first and the last."""
    count = min(nodes, most)
    return (
        [round(index * (nodes - 1) / (count - 1)) for index in range(count)] if nodes > 1 else [0]
    )


def step_table(s: Sheet, key: str, marched: Marched, most_nodes: int, most_rows: int) -> None:
    """The nodes' temperatures after each of the first steps and the last, top row first."""
    grid = marched.grid
    columns, rows = sample(grid.x.nodes, most_nodes), sample(grid.rows, most_nodes)[::-1]
    room = max(2, most_rows // len(rows))
    frames = marched.first_steps[:room]
    if skips := frames[-1].step < marched.steps:
        frames = [*frames[: min(room - 1, _FIRST_STEPS)], marched.frames[-1]]

    def cells() -> Iterator[list[float | str]]:
        for frame in frames:
            for j in rows:
                when: list[float | str] = [str(frame.step), frame.t] if j == rows[0] else [" "] * 2
                yield [*when, *[str(j)] * bool(grid.y), *(float(frame.T[j][i]) for i in columns)]

    caption = "Temperatures after " + ("the first steps and the last" if skips else "each step")
    if len(columns) * len(rows) < grid.nodes:
        caption += ", at some of the nodes"
    headings = [Column("$p$"), Column("$t$", "time"), *[Column("$n$")] * bool(grid.y)]
    row = ",n" if grid.y else ""
    headings += [Column(f"$T_{{{i}{row}}}$", "temperature", 5) for i in columns]
    s.table(key, caption, headings, cells)


def node_field(
    marched: Marched,
    point: tuple[float, float] | None = None,
    limits: tuple[float, float] | None = None,
) -> Callable[[], Field]:
    """The frames of a two-dimensional march, thinned to what a map can show."""

    def field() -> Field:
        x, y = marched.grid.axes
        columns, rows = sample(x.nodes, _MAP_NODES), sample(y.nodes, _MAP_NODES)
        frames: Sequence[Frame[Any]] = marched.frames
        return Field(
            [x.start + i * x.spacing for i in columns],
            [y.start + j * y.spacing for j in rows],
            [frame.t for frame in frames],
            [[[float(frame.T[j][i]) for i in columns] for j in rows] for frame in frames],
            point=point,
            nodes=len(columns) * len(rows) == marched.grid.nodes,
            limits=limits,
        )

    return field
