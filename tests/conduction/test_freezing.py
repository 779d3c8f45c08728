import math

import pytest
from scipy.integrate import quad

from heatcore._errors import InputError
from heatcore.conduction.freezing import Neumann, PseudoSteady, stefan_number

DROP = {"size": 0.01, "k": 0.5, "rho": 1000, "h_sf": 320e3, "delta_T": 5}
ICE = {"k": 2.2, "rho": 917, "c": 2100, "h_sf": 334e3, "T_s": 233, "T_melt": 273}
WARM = {"T_i": 300, "k_liquid": 0.6, "c_liquid": 4200}
AREAS = {
    "wall": lambda r: 1,
    "cylinder": lambda r: 2 * math.pi * r,
    "sphere": lambda r: 4 * math.pi * r * r,
}


@pytest.mark.parametrize("shape", AREAS)
@pytest.mark.parametrize("h", [3, 100, math.inf])
@pytest.mark.parametrize("front", [0.00999999, 0.0098, 0.0097, 0.004, 1e-4])
def test_the_front_gives_up_its_latent_heat_through_shell_and_film(shape, h, front):
    area, body = AREAS[shape], PseudoSteady(shape=shape, h=h, **DROP)

    def resistance(r):
        return quad(lambda u: 1 / (0.5 * area(u)), r, 0.01, epsabs=0)[0] + 1 / (h * area(0.01))

    t, _ = quad(lambda r: 320e6 * area(r) * resistance(r) / 5, front, 0.01, epsabs=0)
    assert body.time_to(front) == pytest.approx(t, rel=1e-9, abs=0)
    assert body.front(t) == pytest.approx(front, rel=1e-6)
    assert body.heat_rate(front) == pytest.approx(5 / resistance(front))
    r = (front + 0.01) / 2
    assert body.theta(r, front) == pytest.approx(resistance(r) / resistance(front))
    frozen = quad(area, front, 0.01)[0] / quad(area, 0, 0.01)[0]
    assert body.frozen_fraction(front) == pytest.approx(frozen)


@pytest.mark.parametrize(("shape", "n"), [("wall", 1), ("cylinder", 2), ("sphere", 3)])
def test_planks_equation_and_the_two_ends(shape, n):
    body = PseudoSteady(shape=shape, h=100, **DROP)
    assert body.total_time == pytest.approx(320e6 / 5 * (0.01 / 100 + 1e-4 / (2 * 0.5)) / n)
    Ste = stefan_number(c=2100, delta_T=5, h_sf=320e3)
    assert body.time_ratio(c=2100) == pytest.approx((1 + 2 / body.Bi) / (2 * n * Ste))
    assert (body.front(0), body.front(1e9), body.time_to(0.01)) == (0.01, 0, 0)
    assert body.theta(0, 0) == body.theta(0.002, 0.005) == 1
    assert body.heat_rate(0) == pytest.approx(5 / 0.03 if n == 1 else 0)
    assert PseudoSteady(shape=shape, **DROP).heat_rate(0.01) == math.inf


@pytest.mark.parametrize("givens", [ICE, ICE | WARM, ICE | WARM | {"h_sf": 500}])
def test_neumann_conserves_energy_overall_and_at_the_front(givens):
    layer, t = Neumann(**givens), 600
    front, T_i = layer.thickness(t), givens.get("T_i", 273)
    solid, _ = quad(lambda x: 2100 * (273 - layer.temperature(x, t)), 0, front)
    liquid, _ = quad(lambda x: 4200 * (T_i - layer.temperature(x, t)), front, front + 0.2)
    given_up = 917 * (solid + liquid + front * (givens["h_sf"] + 4200 * (T_i - 273)))
    assert layer.energy(t) == pytest.approx(given_up, rel=1e-9)
    assert layer.energy(t) == pytest.approx(quad(layer.flux, 0, t)[0], rel=1e-9)
    before, after = (layer.temperature(front + dx, t) - 273 for dx in (-1e-8, 1e-8))
    released = 917 * givens["h_sf"] * front / (2 * t)
    assert (-2.2 * before - 0.6 * after) / 1e-8 == pytest.approx(released, rel=1e-3)
    assert layer.time_to(front) == pytest.approx(t)
    assert (layer.temperature(0, 0), layer.temperature(1e-9, 0)) == (233, T_i)


@pytest.mark.parametrize("Ste", [1e-12, 1e-3, 0.1])
def test_pseudo_steady_is_short_by_a_third_of_the_stefan_number(Ste):
    exact = Neumann(**ICE | {"c": Ste * 334e3 / 40}).time_to(0.01)
    quick = PseudoSteady(shape="wall", size=0.01, k=2.2, rho=917, h_sf=334e3, delta_T=40)
    assert exact / quick.total_time == pytest.approx(1 + Ste / 3, abs=Ste**2 / 20 + 1e-14)


def test_a_liquid_that_hardly_conducts_only_adds_to_the_latent_heat():
    sluggish = Neumann(**ICE | WARM | {"k_liquid": 1e-12})
    assert sluggish.root == pytest.approx(Neumann(**ICE | {"h_sf": 334e3 + 4200 * 27}).root)


@pytest.mark.parametrize(
    ("name", "value"), [("T_s", 273), ("T_i", 270), ("k_liquid", None), ("c", math.nan)]
)
def test_neumann_names_bad_input(name, value):
    with pytest.raises(InputError, match=f"^{name}: "):
        Neumann(**ICE | WARM | {name: value})


@pytest.mark.parametrize("name", ["shape", "h", *DROP])
def test_pseudo_steady_names_bad_input(name):
    with pytest.raises(InputError, match=f"^{name}: "):
        PseudoSteady(**{"shape": "wall", **DROP, name: 0})
