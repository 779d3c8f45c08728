import math
import random

import numpy as np
import pytest
from ht import conv_external
from scipy.integrate import quad, solve_ivp

from heatcore._errors import InputError
from heatcore.convection import flat_plate
from heatcore.convection.flat_plate import local_nusselt, mean_nusselt
from heatcore.properties import look_up
from tests.convection.references import PROBLEMS

BLASIUS_SHEAR = 0.332057336


def similarity_solution(Pr, wall):
    """Nu_x / sqrt(Re), from the boundary-layer equations with T_s - T_inf going as x^n.

    The ratio w = theta/theta' obeys a Riccati equation that is stable towards the wall.
    """
    n, edge = (0.5 if wall == "flux" else 0), 10 + 8 / math.sqrt(Pr)
    flow = solve_ivp(
        lambda _, f: [f[1], f[2], -f[0] * f[2] / 2],
        (0, edge),
        [0, 0, BLASIUS_SHEAR],
        "LSODA",
        dense_output=True,
        rtol=1e-7,
        atol=1e-10,
    ).sol

    def slope(eta, w):
        f, u, _ = flow(eta)
        return 1 + Pr * f * w / 2 - n * Pr * u * w**2

    return -1 / solve_ivp(slope, (edge, 0), [0], "LSODA", rtol=1e-6).y[0, -1]


@pytest.mark.parametrize("wall", ["temperature", "flux"])
@pytest.mark.parametrize("Pr", [0.005, 0.03, 0.3, 0.7, 7, 100])
def test_laminar_flow_against_the_boundary_layer_equations(Pr, wall):
    found = local_nusselt(250_000, Pr, wall=wall)
    assert found.value / 500 == pytest.approx(similarity_solution(Pr, wall), rel=0.035)
    assert found.warnings == ()


def test_means_against_ht():
    assert mean_nusselt(1e5, 0.7).value == pytest.approx(
        conv_external.Nu_horizontal_plate_laminar_Baehr(1e5, 0.7)
    )
    metal = mean_nusselt(1e5, 0.01)
    assert metal.correlation.id == "churchill-ozoe"
    assert metal.value == pytest.approx(
        conv_external.Nu_horizontal_plate_laminar_Churchill_Ozoe(1e5, 0.01)
    )
    # Kreith's constant is 0.036 where ours is 0.037.
    assert mean_nusselt(1e7, 3, Re_crit=0).value == pytest.approx(
        conv_external.Nu_horizontal_plate_turbulent_Kreith(1e7, 3) * 37 / 36
    )


@pytest.mark.parametrize(("Re_crit", "A"), [(1e5, 160), (5e5, 871), (1e6, 1671), (3e6, 4472)])
def test_the_mixed_layer_has_the_textbook_constants(Re_crit, A):
    assert 0.037 * 1e7**0.8 - mean_nusselt(1e7, 1, Re_crit=Re_crit).value == pytest.approx(A, abs=1)


def test_uniform_flux_has_the_textbook_constants():
    assert mean_nusselt(1e4, 1, wall="flux").value == pytest.approx(68.0, rel=1e-3)
    ratio = local_nusselt(1e6, 2, wall="flux").value / local_nusselt(1e6, 2).value
    assert ratio == pytest.approx(1.04, abs=1e-3)


@pytest.mark.parametrize("wall", ["temperature", "flux"])
@pytest.mark.parametrize("unheated", [0, 0.2, 0.8])
@pytest.mark.parametrize("Re_crit", [0, 5e5, math.inf])
def test_the_mean_is_the_integral_of_the_local_value(wall, unheated, Re_crit):
    power = 1 if wall == "temperature" else -1

    def h(x):
        Nu = local_nusselt(1e6 * x, 3, wall=wall, Re_crit=Re_crit, unheated=unheated / x)
        return (Nu.value / x) ** power

    change = min(max(Re_crit / 1e6, unheated), 1)
    total = sum(quad(h, a, b)[0] for a, b in [(unheated, change), (change, 1)] if a < b)
    found = mean_nusselt(1e6, 3, wall=wall, Re_crit=Re_crit, unheated=unheated)
    assert found.value == pytest.approx((total / (1 - unheated)) ** power, rel=1e-7)
    assert found.regime == {1: "laminar", unheated: "turbulent"}.get(change, "mixed")


@pytest.mark.parametrize("Re", [1e4, 5e5, 2e6])
def test_friction_obeys_the_reynolds_analogy(Re):
    assert flat_plate.local_friction(Re).value * Re / 2 == pytest.approx(local_nusselt(Re, 1).value)
    assert flat_plate.mean_friction(Re).value * Re / 2 == pytest.approx(mean_nusselt(Re, 1).value)


def test_thicknesses_balance_momentum():
    # Drag is the momentum lost, and each profile has its own ratio of momentum thickness to delta.
    laminar, turbulent = (flat_plate.mean_friction(1e6, Re_crit=c).value / 2 for c in (np.inf, 0))
    assert flat_plate.integral_thickness(1, 1e6) * 39 / 280 == pytest.approx(laminar, rel=0.03)
    assert flat_plate.thickness(1, 1e6) * 7 / 72 == pytest.approx(turbulent, rel=0.03)


def test_the_unheated_start_problem():
    problem = PROBLEMS["unheated-start"]
    u, L, x0, T_s, T_inf, Re_crit = problem["inputs"].values()
    air = look_up("air", (T_s + T_inf) / 2)
    Re, options = u * L / air.nu, {"Re_crit": Re_crit, "unheated": x0 / L}
    h_heated = mean_nusselt(Re, air.Pr, **options).value * air.k / L
    assert {
        "Re": Re,
        "delta_t": flat_plate.thermal_thickness(L, Re, air.Pr, unheated=x0 / L),
        "h_end": local_nusselt(Re, air.Pr, **options).value * air.k / L,
        "h_heated": h_heated,
        "h_plate": h_heated * (1 - x0 / L),
    } == pytest.approx(problem["results"], rel=problem["rtol"])


@pytest.mark.parametrize(
    ("Re", "Pr", "options", "words"),
    [
        (1e6, 100, {}, "Pr = 100 is outside the range of the mixed-layer plate correlation (0.6 ≤"),
        (2e8, 1, {}, "(Re ≤ 1e8)"),
        (1000, 0.01, {}, "(Pe ≥ 100)"),
        (1e7, 1, {"Re_crit": math.inf}, "(100 ≤ Re ≤ 3e6)"),
        (1e5, 0.01, {"unheated": 0.5}, "unheated start"),
        (1000, 1, {"Re_crit": 0}, "too low for the layer to stay turbulent"),
    ],
)
def test_warnings(Re, Pr, options, words):
    (warning,) = mean_nusselt(Re, Pr, **options).warnings
    assert words in warning


@pytest.mark.parametrize(
    "bad", [{"Re": 0}, {"Pr": math.nan}, {"wall": "hot"}, {"Re_crit": -1}, {"unheated": 1}]
)
@pytest.mark.parametrize("function", [local_nusselt, mean_nusselt])
def test_bad_input_is_named(function, bad):
    with pytest.raises(InputError) as caught:
        function(**{"Re": 1e5, "Pr": 1} | bad)
    assert [caught.value.name] == list(bad)


def test_extreme_input_gives_a_finite_number():
    chance = random.Random(1)
    for _ in range(300):
        Re, Pr, Re_crit = (10 ** chance.uniform(-20, 20) for _ in range(3))
        unheated = chance.choice([0, 1e-300, 1e-9, chance.random(), math.nextafter(1, 0)])
        options = {"wall": chance.choice(["temperature", "flux"]), "unheated": unheated}
        for function in (local_nusselt, mean_nusselt):
            assert 0 < function(Re, Pr, Re_crit=Re_crit, **options).value < math.inf
