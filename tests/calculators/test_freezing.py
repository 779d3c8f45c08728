import math

import pytest
from scipy.integrate import quad

import heatcore
from tests.references import REFERENCES

K, RHO, LATENT, DROP, SIZE = 1.6, 1050, 250e3, 12, 0.03
FOOD = {"k": K, "rho": RHO, "h_sf": LATENT, "c": 1900, "T_melt": 271, "T_inf": 271 - DROP}
AREAS = {
    "wall": lambda r: 1,
    "cylinder": lambda r: 2 * math.pi * r,
    "sphere": lambda r: 4 * math.pi * r * r,
}


def solve(**givens):
    return heatcore.solve("freezing", **givens)


def body(shape):
    return {"shape": shape, "thickness" if shape == "wall" else "D": 2 * SIZE, **FOOD}


@pytest.mark.parametrize("h", [40, math.inf])
@pytest.mark.parametrize("shape", AREAS)
def test_against_quadrature_of_the_energy_balance(shape, h):
    area = AREAS[shape]

    def heat_rate(front):
        return DROP / (quad(lambda r: 1 / (K * area(r)), front, SIZE)[0] + 1 / (h * area(SIZE)))

    def time_to(front):
        return quad(lambda r: RHO * LATENT * area(r) / heat_rate(r), front, SIZE)[0]

    front = 0.4 * SIZE
    frozen, flux = quad(area, front, SIZE)[0], heat_rate(front) / area(SIZE)
    expected = {
        "t_total": time_to(0),
        "depth": SIZE - front,
        "fraction": frozen / quad(area, 0, SIZE)[0],
        "energy": RHO * LATENT * frozen,
        "flux": flux,
        "T_surface": FOOD["T_inf"] + flux / h,
    }
    found = solve(**body(shape), h=h, t=time_to(front)).results
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("shape", AREAS)
def test_the_depth_stops_at_the_centre(shape):
    total = solve(**body(shape)).results["t_total"]
    for factor in (1 - 1e-9, 1, 5):
        depth = solve(**body(shape), t=factor * total).results["depth"]
        assert depth == pytest.approx(SIZE, rel=1e-3)


def test_it_reproduces_the_drop():
    p, expected = REFERENCES["freezing-drop"]["inputs"], REFERENCES["freezing-drop"]["results"]
    drop = {name: p[name] for name in ("k", "rho", "h_sf", "c")}
    drop |= {"shape": "sphere", "D": 2 * p["r"], "T_inf": 273.15 - p["delta_T"]}
    found = solve(**drop, h=p["h"]).results
    found |= {"t_convective": found["t_total"], "t_fixed": solve(**drop).results["t_total"]}
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_one_face_is_half_of_a_slab_twice_as_thick():
    assert solve(thickness=0.02, faces=1).results == pytest.approx(solve(thickness=0.04).results)


def test_neumann_against_the_tabulated_root_at_a_stefan_number_of_one():
    sheet = solve(**body("wall") | {"c": LATENT / DROP})
    found, alpha = sheet.results, K * DROP / (RHO * LATENT)
    assert found["neumann_root"] == pytest.approx(0.6201, abs=5e-5)
    assert found["t_total_neumann"] == pytest.approx(SIZE**2 / (4 * 0.6201**2 * alpha), rel=2e-4)
    assert found["t_total"] < found["t_total_neumann"] < 2 * found["t_total"]
    assert "pseudo-steady" in sheet.warnings[0]


def test_a_warm_core_satisfies_the_balance_at_the_front():
    t, k_core, c_core, warmth = 4e4, 0.5, 3900, 9
    sheet = solve(
        shape="semi-infinite", **FOOD, t=t, T_i=271 + warmth, k_core=k_core, c_core=c_core
    )
    depth = sheet.results["depth_neumann"]

    def conducted(k, c, difference, error_function):
        length = math.sqrt(k / (RHO * c) * t)
        eta = depth / (2 * length)
        return k * difference * math.exp(-eta * eta) / (math.pi**0.5 * length * error_function(eta))

    net = conducted(K, 1900, DROP, math.erf) - conducted(k_core, c_core, warmth, math.erfc)
    assert net == pytest.approx(RHO * LATENT * depth / (2 * t))
    assert sheet.results["depth"] > depth
    assert "deep core" in sheet.warnings[0]


def test_melting_mirrors_freezing_with_a_warning():
    frozen = solve(**body("sphere"), h=40, T_i=275).results
    sheet = solve(**body("sphere") | {"T_inf": 271 + DROP}, h=40, T_i=267)
    assert sheet.results == pytest.approx(frozen | {"T_surface": 542 - frozen["T_surface"]})
    assert "melting" in sheet.warnings[0]


def test_a_diffusivity_stands_in_for_the_specific_heat():
    assert solve(alpha=2.2 / (917 * 1500)).results == pytest.approx(solve(c=1500).results)


def test_ice_properties_left_under_another_melting_point_are_named():
    assert "rho, c" in solve(T_melt=600, T_inf=595, k=30, h_sf=23e3).warnings[0]


@pytest.mark.parametrize(
    ("givens", "name"),
    [({"T_inf": "0 °C"}, "T_inf"), ({"T_i": "-2 °C"}, "T_i"), ({"alpha": 1e-6, "c": 2e3}, "alpha")],
)
def test_impossible_givens_are_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        solve(**givens)
    assert refusal.value.name == name
