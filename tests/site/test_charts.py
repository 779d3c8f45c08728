"""The built charts, read back and set against mpmath's inversion of the textbook transforms."""

import csv
import gzip
import itertools
import math
import re
import unicodedata

import mpmath as mp
import pytest
from matplotlib.path import Path
from pypdf import PdfReader
from scipy.optimize import brentq

from heatcore.conduction import series
from heatcore_site.charts import ALL_NINE, CHARTS
from heatcore_site.embeds import embed
from heatcore_site.errors import BuildError
from tests.conduction.series import oracle
from tests.site.chart_svg import Sheet, number, outline

EACH_CHART = pytest.mark.parametrize("chart", CHARTS, ids=lambda chart: chart.name)
EACH_SHAPE = pytest.mark.parametrize("shape", oracle.SHAPES)
# A third of a curve's width, in points.
TOLERANCE = 0.3


def exact(chart, curve, x):
    """The ordinate on the curve labelled `curve`."""
    if chart.kind == "centre":
        return oracle.theta(chart.shape, 1 / curve if curve else math.inf, x, 0)
    if chart.kind == "position":
        return ratio(chart.shape, 1 / x, 3, curve, digits=30)
    if chart.kind == "energy":
        return oracle.energy(chart.shape, curve, x / curve**2)
    lag = 0 if curve == math.inf else mp.exp(2 * x * curve + curve**2) * mp.erfc(x + curve)
    return float(mp.erfc(x) - lag)


def ratio(shape, Bi, Fo, position, digits=15):
    return oracle.theta(shape, Bi, Fo, position, digits) / oracle.theta(shape, Bi, Fo, 0, digits)


@pytest.fixture
def folder(built_site):
    return built_site / "charts"


@EACH_CHART
def test_points_read_from_every_curve_are_on_the_exact_solution(folder, chart):
    sheet = Sheet(folder / f"{chart.name}.svg")
    curves = list(sheet.curves())
    assert len(curves) >= 10
    for index, (panel, line, label) in enumerate(curves):
        x, y = sheet.axes(panel)
        for across, up in sheet.points(panel, line, [index % 5 / 10, 1 - index % 4 / 8]):
            truth = exact(chart, number(label.text), x.value(across))
            assert y.place(truth) == pytest.approx(up, abs=TOLERANCE), (panel, label.text)


@EACH_CHART
def test_each_label_lies_on_its_own_curve_alone_and_no_texts_overlap(folder, chart):
    sheet = Sheet(folder / f"{chart.name}.svg")
    outlines = {text: outline(text) for text in sheet.texts()}
    curves = [(Path(line), label) for _, line, label in sheet.curves()]
    for text, box in outlines.items():
        if text in dict(map(reversed, curves)) or "Curves" in text.text or "Shaded" in text.text:
            crossing = [label for line, label in curves if line.intersects_path(box, filled=False)]
            assert crossing == [label for _, label in curves if label is text], text.text
    for (first, one), (second, other) in itertools.combinations(outlines.items(), 2):
        assert not one.intersects_path(other), (first.text, second.text)


@EACH_SHAPE
def test_one_term_is_off_by_one_per_cent_at_the_edge_of_the_shading(folder, shape):
    for kind, panel in (("centre", "early"), ("energy", "main")):
        sheet = Sheet(folder / f"{shape}-{kind}.svg")
        x, y = sheet.axes(panel)
        edge = sheet.line(f"{panel}-limit")
        for across, up in sheet.points(panel, edge, [0.3, 0.6]):
            abscissa, value = x.value(across), y.value(up)
            if kind == "centre":
                one_term = series.one_term_theta(
                    shape, series.biot_at(shape, abscissa, value), abscissa
                )
            else:
                Bi = biot_on_energy_chart(shape, abscissa, value)
                one_term = series.one_term_energy_fraction(shape, Bi, abscissa / Bi**2)
            assert one_term / value - 1 == pytest.approx(0.01, abs=3e-4), kind


def biot_on_energy_chart(shape, group, fraction):
    def excess(Bi):
        return series.energy_fraction(shape, Bi, group / Bi**2) - fraction

    return brentq(excess, 1e-3, 1e3)


@EACH_SHAPE
def test_the_position_chart_is_within_one_per_cent_from_the_fo_that_it_states(folder, shape):
    sheet = Sheet(folder / f"{shape}-position.svg")
    x, y = sheet.axes("limit")
    for across, up in sheet.points("limit", sheet.line("limit-limit"), [0.1, 0.5]):
        Bi, Fo = 1 / x.value(across), y.value(up)
        errors = [
            ratio(shape, Bi, 3, at, 30) / ratio(shape, Bi, Fo, at) - 1 for at in (0.8, 0.9, 1)
        ]
        assert max(map(abs, errors)) == pytest.approx(0.01, abs=3e-4)


@EACH_CHART
def test_the_csv_has_every_curve_to_ten_places(folder, chart):
    headings, *rows = csv.reader((folder / f"{chart.name}.csv").read_text().splitlines())
    curves = [float(heading.rpartition("=")[2]) for heading in headings[1:]]
    labels = {number(label.text) for *_, label in Sheet(folder / f"{chart.name}.svg").curves()}
    assert set(curves) == labels
    assert len(rows) > 60
    for column in range(0, len(curves), 3):
        x, *values = map(float, rows[1 + column * 7 % (len(rows) - 1)])
        assert values[column] == pytest.approx(exact(chart, curves[column], x), abs=1e-10)


@EACH_CHART
def test_the_pdf_is_one_a4_page(folder, chart):
    (page,) = PdfReader(folder / f"{chart.name}.pdf").pages
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx((842, 595))
    assert squeezed(chart.title) in squeezed(page.extract_text())


def test_one_pdf_holds_all_nine(folder):
    pages = PdfReader(folder / ALL_NINE).pages
    assert len(pages) == 9
    for page, chart in zip(pages, CHARTS[:9], strict=True):
        assert squeezed(chart.title) in squeezed(page.extract_text())


def squeezed(text):
    """PDF text comes back with its own ligatures and spacing."""
    return "".join(unicodedata.normalize("NFKC", text).split())


@EACH_SHAPE
def test_a_page_of_charts_is_light_and_has_no_id_twice(folder, shape):
    html = (folder / shape / "index.html").read_text("utf-8")
    assert html.count('class="hc-chart-stage"') == 3
    assert len(gzip.compress(html.encode())) < 100_000
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))


def test_search_finds_the_pages_but_not_the_numbers_on_the_charts(built_site):
    index = (built_site / "search" / "search_index.json").read_text("utf-8")
    assert "charts/sphere/" in index
    assert "Curves of 1/Bi" not in index


@pytest.mark.parametrize(
    ("words", "named"),
    [("chart", "write"), ("chart cube", "cube"), ("chart wall center", "centre")],
)
def test_an_unknown_chart_is_refused(words, named):
    with pytest.raises(BuildError, match=named):
        embed(words, page=None)
