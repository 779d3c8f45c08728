"""Answers worked here as a student would work them, rightly and wrongly."""

import math

import pytest
from scipy import constants

from heatcore import InputError
from heatcore._catalogue import definition
from heatcore._practice.exercise import exercise
from heatcore._practice.marking import mark
from tests.references import REFERENCES


@pytest.fixture(params=range(1, 6))
def seed(request):
    return request.param


def lumped_time(g, V_over_A):
    ratio = (g["T_i"] - g["T_inf"]) / (g["T_f"] - g["T_inf"])
    return g["rho"] * g["c"] * V_over_A / g["h"] * math.log(ratio)


def verdict(e, name, typed, unit=None):
    return " ".join(mark(e, name, str(typed), unit))


def test_a_right_answer_in_any_unit_and_near_misses(seed):
    e = exercise(definition("steel-balls"), seed)
    t = lumped_time(e.sheet.inputs, e.sheet.inputs["D"] / 6)
    for typed, unit in ((f"{t:.3g}", "s"), (f"{t / 60:.3g} min", "s"), (f"{t / 3600:.3g}", "h")):
        assert verdict(e, "t", typed, unit).startswith("right")
    assert verdict(e, "t", 1.04 * t).startswith("wrong Close")
    assert verdict(e, "t", t / 60, "s") == "wrong Check the unit."
    assert verdict(e, "t", 1.5 * t).startswith("wrong That is not")
    with pytest.raises(InputError, match="needs a time"):
        mark(e, "t", "3 kg")


def test_the_diameter_for_the_radius(seed):
    e = exercise(definition("steel-balls"), seed)
    wrong = lumped_time(e.sheet.inputs, e.sheet.inputs["D"] / 3)
    assert verdict(e, "t", f"{wrong:.3g}").startswith("slip The diameter in place of the radius")


def test_a_lump_where_bi_is_too_large(seed):
    e = exercise(definition("roller-bearings"), seed)
    said = verdict(e, "t", f"{lumped_time(e.sheet.inputs, e.sheet.inputs['D'] / 4):.3g}")
    assert said.startswith("slip")
    assert "as a lump" in said


def test_the_whole_thickness_for_half(seed):
    e = exercise(definition("conveyor-furnace"), seed)
    g = e.sheet.inputs

    def exit_temperature(L):
        decay = math.exp(-g["h"] * g["length"] / g["V"] / (g["rho"] * g["c"] * L))
        return f"{(g['T_inf'] + (g['T_i'] - g['T_inf']) * decay) * 1.8 - 459.67:.0f} °F"

    assert verdict(e, "T_exit", exit_temperature(g["thickness"] / 2)).startswith("right")
    assert verdict(e, "T_exit", exit_temperature(g["thickness"])).startswith("slip The whole thick")


def test_celsius_in_a_power(seed):
    e = exercise(definition("droplet-radiator"), seed)
    g = e.sheet.inputs
    scale = g["V"] * g["rho"] * g["c"] * g["D"] / (18 * g["emissivity"] * constants.sigma)
    for zero, opening in ((0, "right"), (273.15, "slip Celsius")):
        distance = scale * ((g["T_f"] - zero) ** -3 - (g["T_i"] - zero) ** -3)
        assert verdict(e, "distance", f"{distance:.3g} m").startswith(opening)


@pytest.mark.parametrize("id", REFERENCES)
def test_every_answer_passes_at_four_figures_and_a_wild_one_does_not(id):
    e = exercise(definition(id), 2)
    for name, answer in e.asked.items():
        assert mark(e, name, f"{answer.value:.4g}").verdict == "right"
        wild = mark(e, name, f"{1.37 * answer.value:.4g}")
        assert wild.verdict != "right"
        assert e.sheet._display.text(answer) not in wild.message
