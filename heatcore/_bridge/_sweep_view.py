"""A sweep as a figure, a table, a few sentences and a CSV file."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from heatcore.sheet._block import View
from heatcore.sheet._explore.goal import Goal
from heatcore.sheet._explore.sweeping import Sweeper
from heatcore.sheet._figures import Axis, Figure, Plot, Scale
from heatcore.sheet._inputs import Number
from heatcore.sheet._sheet import Sheet
from heatcore.units import number_text, to_unit

_MOST_STRETCHES = 4


def sweep_view(
    sweeper: Sweeper,
    spec: Number,
    result: str,
    label: str,
    scale: str,
    present: Sheet | None,
    goal: Goal | None,
) -> View:
    """`present` is the sheet on the page, and `goal` what was solved again at each point."""
    table, sheet = sweeper.table, sweeper.sheets[result]
    xs, ys, display = table.values, table.results[result], sheet._display
    quantity = sheet._results[result]
    known = [y for y in ys if y is not None]
    x_unit = display.units[spec.name]
    x_axis = Axis(spec.label, spec.kind, scale != "linear", (min(xs), max(xs)), x_unit)
    y_unit = display.unit_of(quantity) if result in display.units else quantity.unit
    y_axis = Axis(label, quantity.kind, scale == "log-log", unit=y_unit)
    x_scale, y_scale = Scale(display, x_axis, xs), Scale(display, y_axis, known)
    stretches = list(_stretches(table.refusals, table.warnings))[:_MOST_STRETCHES]

    def draw(plot: Plot) -> None:
        for word, first, last, _ in stretches:
            plot.band(word, *sorted((_border(xs, first, -1), _border(xs, last, 1))))
        style = "dots" if spec.whole or len(known) < 2 else "line"
        plot._add(style, "", xs, [float("nan") if y is None else y for y in ys])
        values = {**present._quantities, **present._results} if present else {}
        if (
            spec.name in values
            and result in values
            and min(xs) <= values[spec.name].value <= max(xs)
        ):
            plot.point("Now", values[spec.name], values[result])

    def where(first: int, last: int) -> str:
        start, stop = x_scale.text(xs[first]), x_scale.text(xs[last])
        return f"at {start}" if first == last else f"from {start} to {stop}"

    notes = [
        f"{word} {where(first, last)}. {'At the first: ' * (first < last)}{why.removesuffix('.')}."
        for word, first, last, why in stretches
    ]
    if None in y_scale.numbers(known):
        notes.append("Values that are infinite, or not above zero on a log scale, are not drawn.")
    caption = f"{label} against {spec.label[0].lower()}{spec.label[1:]}"
    if goal:
        caption += f", with ${goal.unknown.symbol}$ found again at each point"
    units = {name: s._display.unit_of(s._results[name]) for name, s in sweeper.sheets.items()}
    return {
        "figure": Figure(f"{caption}.", x_axis, y_axis, draw).view(display),
        "table": {
            "type": "table",
            "caption": "",
            "headings": [
                f"{s.label} ({s.unit})" if s.unit else s.label for s in (x_scale, y_scale)
            ],
            "rows": [[_cell(x, x_scale), _cell(y, y_scale)] for x, y in zip(xs, ys, strict=True)],
        },
        "notes": notes,
        "csv": table._csv({spec.name: x_scale.unit} | units | {result: y_scale.unit}),
    }


def _stretches(
    refusals: Sequence[str | None], warnings: Sequence[list[str]]
) -> Iterator[tuple[str, int, int, str]]:
    """Each run of points that were refused or warned of: its name, ends and first reason."""

    def word(index: int) -> str:
        return "No answer" if refusals[index] else "Take care" if warnings[index] else ""

    for name, run in groupby(range(len(refusals)), word):
        indices = list(run)
        if name:
            yield name, indices[0], indices[-1], refusals[indices[0]] or warnings[indices[0]][0]


def _border(xs: Sequence[float], index: int, way: int) -> float:
    return (xs[index] + xs[min(max(index + way, 0), len(xs) - 1)]) / 2


def _cell(value: float | None, scale: Scale) -> str:
    return "–" if value is None else number_text(to_unit(value, scale.unit, scale.axis.kind), 5)
