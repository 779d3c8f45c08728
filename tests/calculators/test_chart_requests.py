"""What the chart reader asks of Python, at the edges that a browser test would be slow to reach."""

import itertools
import json
import math

import pytest

from heatcore._bridge import handle
from heatcore._bridge.chart import reader_for
from tests.conduction.series import oracle

ABSURD = ["0", "1e-300", "1e-9", "0.5", "1", "1e300", "inf"]
CORNERS = {
    "centre": ([0, 0.01, 700], [0.001, 0.5, 1]),
    "position": ([0.01, 100], [0, 0.5, 1]),
    "energy": ([1e-5, 1, 1e4], [0, 0.5, 1]),
    "convection": ([0, 1.8], [0.01, 0.5, 1]),
}


def kinds(shape):
    return ["convection"] if shape == "semi-infinite" else ["centre", "position", "energy"]


def ask(shape, point=None, **givens):
    curves = {kind: CORNERS[kind][0] for kind in kinds(shape)}
    request = {"op": "chart", "shape": shape, "givens": givens, "point": point, "curves": curves}
    return json.loads(handle(json.dumps(request)))


def boxes(reply):
    return {name: float(text) for name, text in reply["boxes"].items()}


@pytest.mark.parametrize("shape", [*oracle.SHAPES, "semi-infinite"])
def test_every_way_of_reading_recovers_the_same_point(shape):
    if shape == "semi-infinite":
        change = math.erfc(0.3) - math.exp(2 * 0.3 * 2 + 2**2) * math.erfc(0.3 + 2)
        truth = {"beta": 2, "eta": 0.3, "response": change}
    else:
        theta, energy = oracle.theta(shape, 2, 0.1, 0.7), oracle.energy(shape, 2, 0.1)
        truth = {"Bi": 2, "Fo": 0.1, "position": 0.7, "theta": theta, "energy_fraction": energy}
    for given in reader_for(shape).modes.values():
        reply = ask(shape, **{name: repr(truth[name]) for name in given})
        assert boxes(reply) == pytest.approx(truth, rel=1e-5)


@pytest.mark.parametrize("shape", ["sphere", "semi-infinite"])
def test_absurd_values_are_read_or_refused_by_the_name_of_a_given_box(shape):
    for given in reader_for(shape).modes.values():
        for texts in itertools.product(ABSURD, repeat=len(given)):
            reply = ask(shape, **dict(zip(given, texts, strict=True)))
            assert reply.get("marks") or reply["errors"], texts
            assert reply["errors"].keys() <= set(given), texts
            assert "undefined" not in json.dumps(reply), texts


@pytest.mark.parametrize("shape", ["cylinder", "semi-infinite"])
@pytest.mark.parametrize("curve", ["0", "1e-300", "2", "1e300", "inf", "nonsense"])
def test_every_place_on_a_chart_gives_a_reading_whatever_is_in_the_boxes(shape, curve):
    name, *others = next(iter(reader_for(shape).modes.values()))
    givens = {name: curve} | dict.fromkeys(others, "0.5")
    for kind in kinds(shape):
        for x, y, along in itertools.product(*CORNERS[kind], [None, "x", "y"]):
            point = {"kind": kind, "x": x, "y": y, "along": along}
            assert ask(shape, point, **givens)["errors"] == {}, point


def test_a_place_that_no_body_reaches_moves_to_the_curve_of_infinite_bi():
    point = {"kind": "centre", "x": 0.5, "y": 0.01, "along": None}
    found = boxes(ask("wall", point, Bi="1", Fo="1", position="0"))
    assert found["Bi"] == math.inf
    assert found["theta"] == pytest.approx(oracle.theta("wall", math.inf, 0.5, 0), rel=1e-5)
