"""Drawing a chart with Matplotlib. A `gid` names each part in the SVG."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from heatcore_site.charts._catalogue import Chart
from heatcore_site.charts._labels import Place, place_labels
from heatcore_site.charts._panel import PAGE, Family, Layout, Panel, Region, Remark
from heatcore_site.charts._scales import Scale

COLOURS = {
    "paper": "#ffffff",
    "ink": "#14181f",
    "second": "#125ea0",
    "grid": "#9aa2ad",
    "fine-grid": "#d0d5dc",
    "shade": "#fdeccb",
    "edge": "#855400",
}
STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.color": COLOURS["ink"],
    "text.hinting": "none",
    "axes.edgecolor": COLOURS["ink"],
    "axes.labelcolor": COLOURS["ink"],
    "axes.labelsize": 10.5,
    "axes.facecolor": "none",
    "xtick.color": COLOURS["ink"],
    "ytick.color": COLOURS["ink"],
    "path.simplify_threshold": 0.02,
    "svg.fonttype": "none",
    "svg.hashsalt": "heatcore",
}
_DIGIT_HEIGHT = 0.73
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def draw(chart: Chart, layout: Layout) -> Figure:
    """The printable sheet. Call it with `STYLE` in force."""
    figure = Figure(figsize=(PAGE[0] / 72, PAGE[1] / 72), dpi=72)

    def write(part: str, x: float, y: float, text: str, **style: Any) -> None:
        figure.text(x / PAGE[0], y / PAGE[1], text, gid=f"print-{part}", **style)

    write("title", 40, 555, chart.title, size=15, weight="bold")
    write("definitions", 40, 537, layout.definitions, size=9.5)
    write("note", 40, 40, chart.note, size=8.5)
    write("credit", 806, 40, "heatcore", size=8.5, ha="right")
    for panel in layout.panels:
        left, bottom, width, height = np.array(panel.box) / (PAGE * 2)
        _panel(figure.add_axes((left, bottom, width, height), gid=panel.name), panel)
    return figure


def _panel(axes: Axes, panel: Panel) -> None:
    for axis, scale in ((axes.xaxis, panel.x), (axes.yaxis, panel.y)):
        _scale(axes, axis, scale)
    outermost = panel.box.left + panel.box.width > 0.9 * PAGE[0]
    axes.tick_params(labelright=outermost, right=outermost, length=2.5, pad=2.5)
    axes.tick_params("x", pad=4)
    # Left to find these places itself, Matplotlib measures every number for each file written.
    axes.set_xlabel(panel.x_title)
    axes.xaxis.set_label_coords(0.5, -22 / panel.box.height)
    axes.set_ylabel(panel.y_title)
    axes.yaxis.set_label_coords(-28 / panel.box.width, 0.5)
    axes.set_title("", y=1)
    if panel.region:
        _region(axes, panel.region)
    _grid(axes, panel.x.ruled, panel.y.ruled, "fine-grid", 0.35)
    _grid(axes, panel.x.numbered, panel.y.numbered, "grid", 0.45)
    _grid(axes, panel.x.knots[1:-1], [], "grid", 1.6)
    taken = [_remark(axes, remark) for remark in panel.remarks]
    if panel.family:
        _family(axes, panel, panel.family, taken)


def _scale(axes: Axes, axis: Axis, scale: Scale) -> None:
    horizontal = axis is axes.xaxis
    set_scale = axes.set_xscale if horizontal else axes.set_yscale
    if scale.log:
        set_scale("log")
    elif len(scale.knots) > 2:
        along = partial(np.interp, xp=scale.knots, fp=scale.shares)
        set_scale(
            "function", functions=(along, partial(np.interp, xp=scale.shares, fp=scale.knots))
        )
    numbers = [f"{value:g}" for value in scale.numbered]
    if scale.knots[-1] > 1000:
        powers = (round(math.log10(value)) for value in scale.numbered)
        numbers = [f"10{str(n).translate(_SUPERSCRIPTS)}" if n else "1" for n in powers]
    axis.set_ticks(scale.numbered, numbers)
    axis.minorticks_off()
    axis.set_gid(f"{axes.get_gid()}-{'x' if horizontal else 'y'}")
    (axes.set_xlim if horizontal else axes.set_ylim)(scale.knots[0], scale.knots[-1])


def _grid(axes: Axes, xs: Sequence[float], ys: Sequence[float], colour: str, width: float) -> None:
    """One path for all the lines: as Matplotlib's ticks they would take seconds."""
    across, up, gap = axes.get_xlim(), axes.get_ylim(), (math.nan, math.nan)
    points = [point for x in xs for point in ((x, up[0]), (x, up[1]), gap)]
    points += [point for y in ys for point in ((across[0], y), (across[1], y), gap)]
    if points:
        x, y = np.transpose(points)
        axes.add_line(Line2D(x, y, color=COLOURS[colour], linewidth=width, zorder=1))


def _region(axes: Axes, region: Region) -> None:
    outline = np.vstack([np.column_stack([region.x, region.y]), region.corners])
    axes.add_patch(Polygon(outline, facecolor=COLOURS["shade"], linewidth=0, zorder=0))
    gid = f"{axes.get_gid()}-limit"
    axes.plot(region.x, region.y, color=COLOURS["edge"], lw=1.2, dashes=(3, 1.5), gid=gid, zorder=3)


def _width(text: Text) -> float:
    font = text.get_fontproperties()
    lines = text.get_text().split("\n")
    return max(text_to_path.get_text_width_height_descent(line, font, False)[0] for line in lines)


def _remark(axes: Axes, remark: Remark) -> Place:
    fill, colour = ("shade", "edge") if remark.of_region else ("paper", "ink")
    text = axes.text(
        remark.x,
        remark.y,
        remark.text,
        transform=axes.transAxes,
        ha="center",
        va="center",
        size=8 if remark.of_region else 9.5,
        color=COLOURS[colour],
        bbox={"facecolor": COLOURS[fill], "edgecolor": COLOURS[colour], "lw": 0.4, "pad": 3},
    )
    size = np.array([_width(text), 11 * (remark.text.count("\n") + 1)]) + 8
    return Place(axes.transAxes.transform((remark.x, remark.y)), size / 2)


def _family(axes: Axes, panel: Panel, family: Family, taken: Sequence[Place]) -> None:
    x = panel.x.samples(round(panel.box.width))
    curves, labels, sizes = [], [], []
    for index, (value, y) in enumerate(zip(family.values, family.at(x), strict=True)):
        # Alternate colours help the eye to follow a curve through a crowd.
        colour = COLOURS["second" if index % 2 else "ink"]
        drawn = np.append(True, y[:-1] >= panel.y.knots[0])  # Up to the first point off the panel.
        name = f"{panel.name}-{{}}-{value:g}"
        axes.plot(x[drawn], y[drawn], color=colour, linewidth=0.9, gid=name.format("curve"))
        curves.append(axes.transData.transform(np.column_stack([x[drawn], y[drawn]])))
        words = f"{value:g}".replace("inf", "∞")
        labels.append(axes.text(0, 0, words, color=colour, gid=name.format("label"), zorder=4))
        sizes.append(np.array([_width(labels[-1]) + 2.5, _DIGIT_HEIGHT * STYLE["font.size"] + 1]))
    places = place_labels(curves, sizes, panel.box, family.label_line, taken)
    for label, place in zip(labels, places, strict=True):
        _set_label(axes, label, place)


def _set_label(axes: Axes, label: Text, place: Place) -> None:
    """Centre the digits on the curve, on a patch that breaks it."""
    to_data = axes.transData.inverted().transform
    corners = to_data(place.page(np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * place.half_size))
    axes.add_patch(Polygon(corners, facecolor=COLOURS["paper"], linewidth=0, zorder=3))
    baseline = place.page(np.array([0, -_DIGIT_HEIGHT * STYLE["font.size"] / 2]))
    label.set(
        position=tuple(to_data(baseline)),
        rotation=math.degrees(place.angle),
        rotation_mode="anchor",
        horizontalalignment="center",
    )
