import json
import math
import os
import subprocess
import sys

import pytest

from heatcore._catalogue import modules
from heatcore._cli import main


def run(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)


def test_list_names_everything_and_describes_one(capsys):
    assert main(["list"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == list(modules())
    assert main(["list", "steel-balls"]) == 0
    assert capsys.readouterr().out.splitlines()[0].split() == ["D", "12", "mm", "Diameter"]


@pytest.mark.parametrize(
    "givens", [["D=24mm", "--json"], ["--json", "D=2.4", "cm"], ["D = 0.024", "--json"]]
)
def test_json_is_in_si(givens, capsys):
    assert main(["solve", "steel-balls", "--units", "us", *givens]) == 0
    data = json.loads(capsys.readouterr().out)
    assert list(data) == ["inputs", "results", "warnings"]
    assert data["inputs"]["D"] == pytest.approx(0.024)
    assert data["results"]["t"] == pytest.approx(7800 * 600 * 0.004 / 20 * math.log(825 / 75))


def test_infinity_is_valid_json(capsys):
    main(["solve", "sphere", "h=inf", "--json"])
    data = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert data["inputs"]["h"] == data["results"]["Bi"] == math.inf


def test_a_bare_small_temperature_is_kelvin_with_a_warning(capsys):
    main(["solve", "steel-balls", "T_inf=25", "--json"])
    data = json.loads(capsys.readouterr().out)
    assert data["inputs"]["T_inf"] == 25
    assert data["warnings"][0].startswith("T_inf")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("solve steel-ball", "did you mean steel-balls"),
        ("solve steel-balls d=1", "did you mean D?"),
        ("solve steel-balls D=3kg", "D: needs a length"),
        ("solve steel-balls D=-1", "D: must be above zero"),
        ("solve steel-balls D=1 D=2", "D: is given twice"),
        ("solve steel-balls 12", "NAME=VALUE"),
        ("solve steel-balls T_f=300", "T_f: is never reached"),
        ("solve steel-balls --jsno", "--jsno"),
        ("", "COMMAND"),
    ],
)
def test_bad_input_is_one_line_and_status_two(arguments, named):
    done = run("-m", "heatcore", *arguments.split())
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert named in done.stderr


def test_the_working_prints_on_a_terminal_that_has_only_ascii():
    done = run(
        "-m", "heatcore", "solve", "steel-balls", env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert done.returncode == 0
    assert "t = 1122 s" in done.stdout


@pytest.mark.parametrize("id", ["roller-bearings", "steel-bar", "finite-difference"])
def test_one_solve_loads_neither_numpy_nor_scipy_nor_another_problem(id):
    script = f"import sys, heatcore; heatcore.solve('{id}'); print(*sys.modules)"
    loaded = set(run("-c", script).stdout.split())
    assert loaded & {"numpy", "scipy", "heatcore_site", *modules().values()} == {modules()[id]}
