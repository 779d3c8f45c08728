"""A drawn chart in each of its forms."""

import io
import json
import re
from html import escape

import numpy as np
from matplotlib import patheffects
from matplotlib.figure import Figure
from matplotlib.text import Text

from heatcore_site.charts._catalogue import Chart
from heatcore_site.charts._drawing import COLOURS
from heatcore_site.charts._panel import ON_SCREEN, PAGE, Layout

_FONTS = "'DejaVu Sans', Verdana, sans-serif"
_OVERLAY = """\
<svg class="hc-chart-overlay" viewBox="{view}" aria-hidden="true">\
<g class="hc-reading"></g><g class="hc-preview"></g></svg>"""


def svg(chart: Chart, figure: Figure) -> str:
    """Call it last: it turns maths into outlines, as another font would spoil its spacing."""
    for text in figure.findobj(Text):
        if "$" in text.get_text():
            text.set_path_effects([patheffects.Normal()])
    file = io.StringIO()
    unset = dict.fromkeys(["Date", "Creator", "Format", "Type"])
    figure.savefig(file, format="svg", metadata={"Title": chart.title, **unset})
    return file.getvalue().replace("'DejaVu Sans'", _FONTS)


def svg_for_page(chart: Chart, sheet: str) -> str:
    """The sheet's panels in the page's font and colours, under an empty layer for the reader."""
    body = sheet[sheet.index('<g id="figure_1">') :]
    body = re.sub(r'(?s)<g id="print-\w+">.*?</g>|<!--.*?-->', "", body)
    body = re.sub(r'<g id="[^"]*"', "<g", body)
    # Several charts share a page, and ids must not repeat there.
    body = re.sub(r'( id="|href="#|url\(#)', rf"\1{chart.name}-", body)
    body = re.sub(f"(; )?font-family: {_FONTS}", "", body)
    body = re.sub(r'(\.\d\d)\d+(?=[ ")])', r"\1", body)
    body = re.sub(r"\s+", " ", body).replace("> <", "><")
    for name, colour in COLOURS.items():
        body = body.replace(f": {colour}", f": var(--hc-chart-{name})")
    left, bottom, width, height = ON_SCREEN
    label = escape(f"{chart.title}. {chart.description}")
    view = f"{left} {PAGE[1] - bottom - height} {width} {height}"
    overlay = _OVERLAY.format(view=view)
    return f'<svg viewBox="{view}" role="img" aria-label="{label}">{body}{overlay}'


def scales(layout: Layout) -> str:
    """For the chart reader: where the knots of each panel with curves lie in the SVG."""
    panels = []
    for panel in layout.panels:
        if panel.family:
            left, bottom, width, height = panel.box
            ends = {"x": (panel.x, left, width), "y": (panel.y, PAGE[1] - bottom, -height)}
            panels.append(
                {
                    name: {
                        "values": scale.knots,
                        "places": [round(start + share * length, 3) for share in scale.shares],
                        "log": scale.log,
                    }
                    for name, (scale, start, length) in ends.items()
                }
            )
    return json.dumps(panels, separators=(",", ":"))


def csv(layout: Layout) -> str:
    """A row for each grid line and a column for each curve."""
    families = [panel.family for panel in layout.panels if panel.family]
    family = families[0]._replace(values=sorted({v for each in families for v in each.values}))
    x = sorted({value for panel in layout.panels for value in panel.x.ruled})
    abscissa, ordinate = layout.variables
    headings = [abscissa, *(f"{ordinate} at {family.name}={value:g}" for value in family.values)]
    rows = [[f"{value:.12g}" for value in row] for row in np.column_stack([x, family.at(x).T])]
    return "".join(",".join(row) + "\n" for row in [headings, *rows])
