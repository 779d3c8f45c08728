"""`heatcore.find`, `heatcore.sweep` and their commands, on real sheets."""

import csv
import doctest
import itertools
import json
import math
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import brentq

import heatcore
from heatcore._cli import main

BURIED = {"flux": 1e4, "x": 0.01, "t": 120, "rho": 2000, "c": 900, "T_i": 293.15}
# For the steel balls, t = (rho c D / 6 h) ln(825 / 75).
T_H_OVER_D = 7800 * 600 / 6 * math.log(11)


def rise(k):
    root = math.sqrt(k / (2000 * 900) * 120)
    eta = 0.01 / (2 * root)
    return 1e4 / k * (2 * root / math.sqrt(math.pi) * math.exp(-(eta**2)) - 0.01 * math.erfc(eta))


def test_one_buried_thermocouple_gives_two_conductivities(capsys):
    expected = [brentq(lambda k: rise(k) - 20, *ends) for ends in ((0.01, 2), (2, 100))]
    givens = [f"{name}={value}" for name, value in BURIED.items()]
    assert (
        main(["solve", "semi-infinite", *givens, "--find", "k", "--so", "T=40 °C", "--json"]) == 0
    )
    printed = json.loads(capsys.readouterr().out)
    assert list(printed) == ["inputs", "results", "warnings", "solutions"]
    assert printed["solutions"] == pytest.approx(expected)
    assert printed["inputs"]["k"] == printed["solutions"][0]
    assert printed["results"]["T"] == pytest.approx(313.15)
    assert "k" not in printed["results"]

    main(["solve", "semi-infinite", *givens, "--find", "k", "--so", "T=40 °C"])
    assert capsys.readouterr().out.endswith("k = 0.6132 W/(m·K); k = 10.36 W/(m·K)\n")


def test_a_position_left_out_can_be_the_unknown():
    givens = {"thickness": 3.0, "t": 1e5, "k": 2, "alpha": 1e-6}
    T = heatcore.solve("wall", x=1.4, **givens).results["T"]
    assert [s.inputs["x"] for s in heatcore.find("wall", "x", {"T": T}, **givens)][-1] == (
        pytest.approx(1.4)
    )


def test_a_surface_at_the_fluids_temperature_needs_infinite_h():
    [sheet] = heatcore.find("sphere", "h", "T_surface=30 °C", T_inf="30 °C", t=5)
    assert sheet.inputs["h"] == math.inf


def test_a_value_given_for_the_unknown_is_set_aside_with_a_warning():
    [sheet] = heatcore.find("steel-balls", "h", "t=600", h=5)
    assert sheet.inputs["h"] == pytest.approx(T_H_OVER_D * 0.012 / 600)
    assert sheet.warnings == ["h: is the unknown, so the value given was not used"]


def test_a_sweep_has_gaps_with_reasons():
    table = heatcore.sweep("steel-balls", "h", np.array([-5, 10, 4000]), D="30 mm")
    assert table.results["t"] == [None, *(pytest.approx(T_H_OVER_D * 0.03 / h) for h in (10, 4000))]
    assert table.refusals[0].startswith("h: must be above zero")
    assert [bool(warnings) for warnings in table.warnings] == [False, False, True]
    rows = list(csv.DictReader(table.csv().splitlines()))
    assert [row["h (W/(m²·K))"] for row in rows] == ["-5", "10", "4000"]
    assert (rows[0]["t (s)"], rows[1]["note"]) == ("", "")
    assert "must be above zero, not" in rows[0]["note"]


@pytest.mark.parametrize("values", [[], itertools.count(1), "12", 12, [1, "wide"], [-1, -2]])
def test_a_sweep_of_bad_or_endless_values_is_refused(values):
    with pytest.raises(heatcore.InputError, match=r"^D: "):
        heatcore.sweep("steel-balls", "D", values)


def test_the_sweep_command_can_find_an_unknown_at_each_point(capsys):
    words = "sweep steel-balls --over D --from 1mm --to 10cm --log --points 3 --results h"
    assert main([*words.split(), "--find", "h", "--so", "t=1 h"]) == 0
    heading, *rows = csv.reader(capsys.readouterr().out.splitlines())
    assert heading == ["D (m)", "h (W/(m²·K))", "note"]
    expected = [[D, T_H_OVER_D * D / 3600] for D in (0.001, 0.01, 0.1)]
    assert np.array([row[:2] for row in rows], float) == pytest.approx(np.array(expected))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("solve cylinder T_i=500C T_inf=30C --find t --so T_centre=5C", "from 30 °C to 500 °C"),
        ("solve cylinder --find t --so T_centre=50", "if Celsius was meant"),
        ("solve cylinder --find t --so T_center=50C", "did you mean T_centre?"),
        ("solve cylinder --find t --so T_centre=5m", "needs a temperature"),
        ("solve cylinder --find t --so D=1", "is an input here, not a result"),
        ("solve cylinder --find material --so T=50C", "material: is a choice"),
        ("solve cylinder --find t", "must fix one result"),
        ("solve cylinder --so T=50C", "must name the unknown"),
        ("solve steel-balls --find t --so Bi=1", "t: is a result here"),
        ("solve steel-balls T_f=10C --find D --so t=5", "T_f: is never reached"),
        ("sweep steel-balls --over D --from 1 --to 2 --points 1001", "from 2 to 1000"),
        ("sweep steel-balls --over D --from 0 --to 2 --log", "from: must be above zero"),
        ("sweep steel-balls --over D --from 1 --to 1", "must differ"),
        ("sweep steel-balls --over D --from 1 --to 2kg", "to: needs a length"),
        ("sweep steel-balls --over D --from 1 --to 2 --results z", "“z” is not a result"),
        ("sweep steel-balls --over D --from 1 --to 2 --find D --so t=1", "both swept and"),
    ],
)
def test_a_bad_command_is_refused_in_one_line(capsys, words, message):
    assert main(words.split()) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert message in error


def test_solving_forwards_does_not_import_the_search():
    code = "import heatcore, sys; heatcore.solve('steel-balls'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert b"heatcore.sheet" in modules
    assert b"_explore" not in modules


def test_the_manuals_example_runs():
    page = Path(__file__).parents[2] / "docs/manual/solving-backwards.md"
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted) == (0, 7)
