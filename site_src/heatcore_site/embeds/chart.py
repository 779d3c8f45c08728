"""`{{ chart wall }}`: a shape's charts under one chart reader. `{{ chart wall centre }}` is one."""

from html import escape
from pathlib import Path

from heatcore._bridge import chart as bridge
from heatcore._bridge._chart_reader import ChartReader
from heatcore.sheet._givens import suggest
from heatcore.units import number_plain
from heatcore_site.charts import CHARTS, Chart, chart_folder, download_links
from heatcore_site.errors import BuildError
from heatcore_site.pages.finishing import maths
from heatcore_site.site import Page

_READER = """\
<heatcore-chart data-shape="{shape}" data-state="static" data-build="{build}">
<div class="hc-chart-form" role="group" aria-label="Chart reader: {body}">
<div class="hc-chart-boxes"><label><span>Find</span><span class="hc-entry">\
<select autocomplete="off">{modes}</select></span></label>{boxes}</div>
<div class="hc-status"><span><b class="hc-stale">Out of date. </b>\
<span class="hc-status-text">Type, or tap a chart.</span>\
<noscript>The chart reader needs JavaScript.</noscript></span>\
<button type="button" class="hc-button" data-action="retry" hidden>Retry</button>\
<label><input type="checkbox" autocomplete="off"> Keep my {curve}</label>\
<progress aria-label="Progress" hidden></progress></div>
<div class="hc-announcer" role="status"></div></div>
<div class="hc-notice" role="status" hidden><p class="hc-box-title">\
Not everything in the link was used</p><ul></ul></div>
{figures}</heatcore-chart>"""
_BOX = """\
<label{found}><span>{word} {symbol}</span>\
<span class="hc-entry"><input name="{name}" value="{text}" aria-label="{label}" type="text" \
autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done"></span></label>"""
_FIGURE = """\
<figure class="hc-chart" data-kind="{chart.kind}" data-panels='{panels}'{anchor}>
<div class="hc-chart-head"><strong>{chart.heading}</strong><span class="hc-chart-zoom">\
<button type="button" class="hc-button" data-zoom="out" aria-label="Zoom out">−</button>\
<button type="button" class="hc-button" data-zoom="in" aria-label="Zoom in">+</button>\
<button type="button" class="hc-button" data-zoom="fit">Fit</button></span></div>
<p class="hc-chart-reading">Tap or click for an exact reading. If the chart is cut off, swipe it \
or press Fit.</p>
<div class="hc-chart-frame" tabindex="0" role="application" \
aria-label="{chart.title}. Arrow keys move the crosshairs.">\
<div class="hc-chart-stage">{svg}</div></div>
<figcaption>{chart.note} Download as {downloads}.</figcaption></figure>"""


def render(arguments: list[str], page: Page) -> str:
    charts = _chosen(arguments)
    reader, folder = bridge.reader_for(charts[0].shape), chart_folder()
    modes = (
        f'<option value="{" ".join(given)}">{words}</option>'
        for words, given in reader.modes.items()
    )
    return page.raw(
        _READER.format(
            shape=charts[0].shape,
            body=charts[0].body,
            build=page.site.build,
            modes="".join(modes),
            boxes=_boxes(reader),
            curve=maths(next(iter(reader.inputs.values())).symbol),
            figures="".join(_figure(chart, folder, page) for chart in charts),
        )
    )


def _chosen(arguments: list[str]) -> list[Chart]:
    if not arguments:
        raise BuildError("write {{ chart wall }}, or {{ chart wall centre }} for a single chart")
    shape, *kinds = arguments
    own = {chart.kind: chart for chart in CHARTS if chart.shape == shape}
    if not own:
        shapes = list(dict.fromkeys(chart.shape for chart in CHARTS))
        raise BuildError(f"there are no charts of “{shape}”; {suggest(shape, shapes)}")
    for kind in kinds:
        if kind not in own:
            raise BuildError(f"{shape} has no chart “{kind}”; {suggest(kind, list(own))}")
    return [own[kind] for kind in dict.fromkeys(kinds or own)]


def _boxes(reader: ChartReader) -> str:
    given = bridge.defaults(reader)
    values = reader.solve(given)
    return "".join(
        _BOX.format(
            name=name,
            label=escape(spec.label),
            word=escape(spec.label.removesuffix(" number")),
            symbol=maths(spec.symbol),
            text=number_plain(values[name], bridge.BOX_DIGITS),
            found="" if name in given else " data-found",
        )
        for name, spec in reader.inputs.items()
    )


def _figure(chart: Chart, folder: Path, page: Page) -> str:
    anchor = f' id="{chart.name}"'
    return _FIGURE.format(
        chart=chart,
        anchor="" if any(anchor in html for html in page.deferred) else anchor,
        panels=(folder / f"{chart.name}.json").read_text("utf-8"),
        svg=(folder / f"{chart.name}.html").read_text("utf-8"),
        downloads=download_links(page, folder, chart),
    )
