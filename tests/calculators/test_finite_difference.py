"""The finite-difference calculator: hand marches, closed forms, its equations and its limits."""

import math
import re
import subprocess
import sys

import pytest

import heatcore
from heatcore._progress import reporting
from tests.conduction.series import oracle
from tests.problems.calculator import work_out
from tests.references import REFERENCES

SOLID = {"k": 20.0, "alpha": 5e-6}
SCHEMES = ["explicit", "implicit", "crank-nicolson"]


def solve(**givens):
    return heatcore.solve("finite-difference", **SOLID | givens)


def test_it_reproduces_the_steel_bar_whole_or_as_a_quarter():
    bar = REFERENCES["steel-bar"]
    whole = solve(**bar["inputs"]).results
    for name in ("dt_max", "T_centre", "T_corner"):
        assert whole[name] == pytest.approx(bar["results"][name], rel=1e-8)
    assert whole["T_exact"] == pytest.approx(bar["results"]["T_centre_exact"], rel=1e-8)
    quarter = {"width": 0.04, "height": 0.02, "left": "insulated", "bottom": "insulated"}
    corner = solve(**bar["inputs"] | quarter, x=0.04, y=0.02).results
    assert corner["T"] == pytest.approx(bar["results"]["T_corner"], rel=1e-8)
    assert corner["T_exact"] == pytest.approx(bar["results"]["T_corner_exact"], rel=1e-8)


def test_a_steady_start_is_the_parabola_and_then_warms_at_the_extra_rate():
    plate = {"thickness": 0.01, "left": "insulated", "h": 1000, "T_inf": 500, "dx": 0.002}
    sheet = solve(**plate, generation_before=1e7, generation=3e7, dt=0.3, t=1.2)
    steady = 500 + 1e7 * 0.01 / 1000 + 1e7 * 0.01**2 / (2 * 20)
    assert sheet.results["T_left"] == pytest.approx(steady + 2e7 * 5e-6 / 20 * 1.2, rel=1e-11)
    assert "T_exact" not in sheet.results


def test_a_linear_start_between_fixed_faces_stays_as_it_is():
    ends = {"T_i": 300, "T_s_left": 300, "T_i_end": 500, "T_s_right": 500}
    assert solve(thickness=0.1, x=0.03, **ends).results["T"] == pytest.approx(360)


@pytest.mark.parametrize("shape", ["cylinder", "sphere"])
def test_the_exact_solution_with_a_flux_is_that_of_a_hotter_fluid(shape):
    sheet = solve(shape=shape, D=0.1, r=0.03, h_outer=400, flux_outer=8e4, T_inf=300, T_i=600, t=90)
    theta = float(oracle.theta(shape, 1, 0.18, 0.6))
    assert sheet.results["T_exact"] == pytest.approx(500 + 100 * theta, rel=1e-10)


@pytest.mark.parametrize(("shape", "n"), [("cylinder", 2), ("sphere", 3)])
@pytest.mark.parametrize("t", [1e5, 4e8])
def test_the_exact_solution_with_generation_settles_to_the_parabola(shape, n, t):
    sheet = solve(shape=shape, D=0.1, generation=1e6, h=400, T_inf=300, t=t, scheme="implicit")
    centre = 300 + 1e6 * 0.05 / (n * 400) + 1e6 * 0.05**2 / (2 * n * 20)
    assert sheet.results["T_exact"] == pytest.approx(centre, abs=1e-3)


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(
    "givens",
    [
        {"shape": "wall", "T_s_left": 400, "flux_right": -3e4, "generation": 2e6},
        {"shape": "wall", "h_left": 50, "T_inf_left": 900, "flux_left": 1e4},
        {"shape": "cylinder", "flux_outer": 5e4, "generation": -1e6},
        {"shape": "sphere", "T_s_outer": 500, "generation": 5e6},
        {"shape": "hollow-sphere", "T_inf_inner": 900, "flux_outer": 2e4, "generation": 1e6},
        {"h_left": 50, "T_s_top": 298.15, "bottom": "insulated"},
        {"left": "insulated", "right": "insulated", "flux_top": 5e4, "generation": 1e6},
    ],
)
def test_the_error_falls_fourfold_as_the_mesh_is_halved(givens, scheme):
    def error(n):
        rows = {} if "shape" in givens else {"ny": 4 * n + 1}
        sheet = solve(**givens, **rows, nx=8 * n + 1, dt=0.25 / n**2, t=60, scheme=scheme)
        return sheet.results["error_max"]

    assert error(1) / error(2) > 3.4


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(
    "givens",
    [
        {"nx": 3, "ny": 4, "h_left": 90, "T_inf_left": 900, "flux_top": 4e4, "flux_left": 1e4},
        {"shape": "hollow-sphere", "nx": 3, "flux_inner": 5e4},
        {"shape": "cylinder", "nx": 3},
    ],
)
def test_the_printed_equations_hold_for_the_printed_table(givens, scheme):
    sheet = solve(**givens, generation=3e6, scheme=scheme, dt=2, t=6)
    flat = "shape" in givens
    rows = [row[2 if flat else 3 :] for row in sheet._blocks["step_table"].rows()]
    height = len(rows) // 4
    levels = {"p": rows[-2 * height : -height][::-1], "p+1": rows[-height:][::-1]}
    values = {q.symbol: q.value for q in sheet._quantities.values() if q.symbol}
    names = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
    equations = {key: b for key, b in sheet._blocks.items() if re.fullmatch(r"node_\d", key)}
    assert len(equations) == (3 if flat else 9)

    def number(tex, m, n):
        def temperature(match):
            indices = match[1].split(",")
            places = [{"m": m, "n": n}.get(p[0], 0) + int(p.strip("mn") or 0) for p in indices]
            return f"({levels[match[2]][0 if flat else places[1]][places[0]]!r})"

        tex = tex.replace(r"\quad{}", "").replace(r"\tfrac{1}{2}", "0.5")
        tex = re.sub(r"T_\{([^}]*)\}\^\{([^}]*)\}", temperature, tex)
        tex = re.sub(rf"(?<=[ ,])({names})(?![\w{{])", lambda s: f"({values[s[1]]:.15f})", tex)
        return work_out(tex.replace(r"\,", r" \times "))

    for key, block in equations.items():
        title = block.title.lower()
        m = 0 if "left" in title else 2 if "right" in title else 1
        n = 0 if "bottom" in title else 3 if "top" in title else 1
        for form in (block, sheet._blocks[f"{key}_worked"]):
            left, right = (number(f" {side}", m, n) for side in " ".join(form.tex).split("="))
            rounded = flat or form is not block
            assert left == pytest.approx(right, rel=1e-3 if rounded else 1e-12), form.tex


def test_an_unstable_step_is_refused_with_the_limit_unless_watched():
    wall = {"thickness": 0.04, "nx": 5, "T_s_left": 300, "right": "insulated", "t": 3000}
    assert solve(**wall, dt=10).results["dt_max"] == pytest.approx(10)
    with pytest.raises(heatcore.InputError, match=r"dt: must be at most 10 s.*unstable=watch"):
        solve(**wall, dt=15)
    watched = solve(**wall, dt=15, unstable="watch")
    assert "T" not in watched.results
    assert watched.results["steps"] < 200
    assert any("blew up" in warning for warning in watched.warnings)
    early = solve(**wall | {"t": 30}, dt=15, unstable="watch")
    assert "not reliable" in early.warnings[0]
    assert early.results["T_min"] < 698.15


def test_a_spacing_serves_both_directions_and_is_moved_to_fit_with_a_warning():
    assert solve(dx=0.005).results == solve(nx=17, ny=9).results
    moved = solve(thickness=0.1, dx=0.03)
    assert moved.results == solve(thickness=0.1, nx=4).results
    assert "33.33" in moved.warnings[0]


@pytest.mark.parametrize(
    ("givens", "name", "cause"),
    [
        ({"nx": 5, "dx": 0.01}, "nx", "contradicts"),
        ({"nx": 5000, "ny": 5000}, "ny", "limit is 2,000,000"),
        ({"dx": 1e-12}, "dx", "limit"),
        ({"dt": 1e-9}, "dt", "limit"),
        ({"t": 1e7}, "dt", "implicit"),
        ({"x": 0.09}, "x", "outside"),
        ({"shape": "hollow-sphere", "r": 0.01}, "r", "outside"),
        ({"D_inner": 0.1}, "D_inner", "less than"),
        ({"thickness": 0.1, "nx": 2, "h": math.inf}, "nx", "between the two fixed"),
        ({"flux_left": -1e8}, "flux_left", "absolute zero"),
        ({"shape": "sphere", "outer": "flux", "start": "steady"}, "start", "steady"),
    ],
)
def test_refusals(givens, name, cause):
    with pytest.raises(heatcore.InputError, match=cause) as refusal:
        solve(**givens)
    assert refusal.value.name == name


def test_a_large_grid_is_accurate_and_reports_its_progress():
    heard = []
    with reporting(heard.append):
        sheet = solve(nx=500, ny=500, scheme="implicit", dt=1)
    assert abs(sheet.results["error_max"]) < 1
    assert heard == sorted(heard)
    assert (len(heard), heard[-1]) == (60, 1)


def test_a_small_grid_loads_no_numpy():
    script = "import heatcore, sys; print(heatcore.solve('finite-difference'))"
    script += "; sys.exit('numpy' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
