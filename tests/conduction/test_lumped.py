import itertools
import math
import random

import mpmath
import pytest
from scipy.constants import sigma
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from heatcore._errors import InputError
from heatcore.conduction.lumped import Body, PhaseChange, Surroundings, radiation_coefficient
from heatcore.constants import SIGMA


def body(heat_input=0, resistance=0, capacity=900, area=0.1, **surroundings):
    return Body(
        capacity=capacity,
        area=area,
        heat_input=heat_input,
        resistance=resistance,
        surroundings=Surroundings(**surroundings),
    )


def loss(b, S):
    s = b.surroundings
    return s.h * (S - s.T_inf) + s.emissivity * SIGMA * (S**4 - s.T_sur**4)


def outer_surface(b, T):
    return brentq(lambda S: S + b.resistance * loss(b, S) - T, 0, 1e4, xtol=1e-13)


def marched(b, T_i, times):
    def rate(_, T):
        return [(b.heat_input - b.area * loss(b, outer_surface(b, T[0]))) / b.capacity]

    settings = {"method": "DOP853", "rtol": 1e-12, "atol": 1e-12, "max_step": times[-1] / 40}
    return list(solve_ivp(rate, (0, times[-1]), [T_i], t_eval=times, **settings).y[0])


def test_the_constant():
    assert pytest.approx(sigma, rel=1e-10) == SIGMA


@pytest.mark.parametrize(
    "exchange",
    [
        {"h": 20, "T_inf": 325},
        {"emissivity": 0.9, "T_sur": 0},
        {"emissivity": 0.9, "T_sur": 1100},
        {"h": 15, "T_inf": 300, "emissivity": 0.6, "T_sur": 900},
        {"h": 2, "T_inf": 1500, "emissivity": 1, "T_sur": 0},
    ],
)
@pytest.mark.parametrize("heat_input", [0, 2500, -400])
@pytest.mark.parametrize("resistance", [0, 0.02])
def test_against_a_marched_solution(exchange, heat_input, resistance):
    b, times = body(heat_input, resistance, **exchange), [0.01, 30, 150, 400]
    expected = marched(b, 700, times)
    assert b.history(times, T_i=700) == pytest.approx(expected, rel=1e-10)
    for t, T in zip(times, expected, strict=True):
        assert b.temperature(t, T_i=700) == pytest.approx(T, rel=1e-10)
        assert b.time_to(T, T_i=700) == pytest.approx(t, rel=1e-8)
        assert b.surface_temperature(T) == pytest.approx(outer_surface(b, T), rel=1e-13)
        assert b.heat_loss(T) == pytest.approx(0.1 * loss(b, outer_surface(b, T)), rel=1e-10)


@pytest.mark.parametrize("T_i", [0, 290, 3000])
@pytest.mark.parametrize("left", [1 - 1e-12, 0.5, 1e-4, 1e-9, 1e-14])
def test_radiation_alone_matches_its_closed_form_right_up_to_the_end(T_i, left):
    def primitive(T):
        u = mpmath.mpf(T) / 800
        return mpmath.log(abs((1 + u) / (1 - u))) + 2 * mpmath.atan(u)

    b, T_f = body(emissivity=0.7, T_sur=800), 800 + (T_i - 800) * left
    with mpmath.workdps(50):
        t = float(9000 / (4 * 0.7 * SIGMA * 800**3) * (primitive(T_f) - primitive(T_i)))
    assert b.time_to(T_f, T_i=T_i) == pytest.approx(t, rel=1e-12, abs=0)
    assert b.temperature(t, T_i=T_i) == pytest.approx(T_f, rel=1e-12, abs=0)


@pytest.mark.parametrize("T_f", [499, 300, 1, 1e-9])
def test_radiation_to_space(T_f):
    b, t = body(emissivity=0.95, T_sur=0), 9000 / (3 * 0.95 * SIGMA) * (T_f**-3 - 500**-3)
    assert b.time_to(T_f, T_i=500) == pytest.approx(t, rel=1e-12)
    assert b.temperature(t, T_i=500) == pytest.approx(T_f, rel=1e-12, abs=0)


def test_everything_at_once_close_to_the_steady_temperature():
    b = body(300, 0.02, h=15, T_inf=300, emissivity=0.6, T_sur=500)
    with mpmath.workdps(40):
        S_end = mpmath.findroot(lambda S: loss(b, S) - 3000, 500)
        T_f = float(S_end + 60 - 1e-4)
        S_i, S_f = (
            mpmath.findroot(lambda S, T=T: S + 0.02 * loss(b, S) - T, T) for T in (290, T_f)
        )
        t = mpmath.quad(
            lambda S: 9000 * (1 + 0.02 * (15 + 2.4 * SIGMA * S**3)) / (3000 - loss(b, S)),
            [S_i, S_f - 1, S_f - 0.01, S_f],
        )
    assert b.steady_temperature() == pytest.approx(float(S_end + 60), rel=1e-15)
    assert b.time_to(T_f, T_i=290) == pytest.approx(float(t), rel=1e-9)
    assert b.temperature(1e300, T_i=290) == b.steady_temperature()


def test_a_coat_sets_the_coefficient_and_the_biot_number():
    b = body(resistance=0.01, h=25, T_inf=1300)
    assert (b.U, b.time_constant) == pytest.approx((20, 450))
    assert b.biot(300, L_c=0.01, k=60) == pytest.approx(1 / 300)
    held = body(resistance=0.05, h=math.inf, T_inf=1300, emissivity=1, T_sur=0)
    assert held.temperature(450, T_i=300) == pytest.approx(1300 - 1000 / math.e)
    assert held.surface_temperature(400) == 1300
    assert held.heat_loss(400) == pytest.approx(-1800)


def test_the_coefficient_carries_the_whole_loss():
    b = body(resistance=0.01, h=25, T_inf=300, emissivity=0.8)
    assert b.coefficient(900) * 600 == pytest.approx(loss(b, outer_surface(b, 900)))
    assert radiation_coefficient(500, 0, emissivity=1) * 500 == pytest.approx(SIGMA * 500**4)


def test_an_insulated_body():
    heated = body(90, T_inf=300)
    assert heated.temperature(100, T_i=300) == pytest.approx(310)
    assert heated.time_to(310, T_i=300) == pytest.approx(100)
    assert heated.heads_for(300) == heated.time_constant == math.inf
    assert body(T_inf=300).temperature(1e9, T_i=350) == 350
    with pytest.raises(InputError, match=r"^h: "):
        heated.steady_temperature()


@pytest.mark.parametrize("emissivity", [0, 0.5])
@pytest.mark.parametrize("T_f", [200, 300, 501])
def test_a_target_never_reached_says_what_is(emissivity, T_f):
    with pytest.raises(InputError, match=r"T_f: is never reached.* falls from 500 K .* 300 K"):
        body(h=10, T_inf=300, emissivity=emissivity).time_to(T_f, T_i=500)


@pytest.mark.parametrize(("emissivity", "resistance"), [(0, 0), (0.5, 0), (0.5, 0.1)])
def test_a_sink_stops_at_absolute_zero(emissivity, resistance):
    b = body(-1000, resistance, h=10, T_inf=300, emissivity=emissivity)
    t = b.time_to(0, T_i=500)
    assert marched(b, 500, [0.999 * t]) == pytest.approx(b.history([0.999 * t], T_i=500))
    assert b.temperature(t, T_i=500) == pytest.approx(0, abs=1e-9)
    for impossible in (b.steady_temperature, lambda: b.temperature(1.01 * t, T_i=500)):
        with pytest.raises(InputError, match=r"heat_input: .* 0 K"):
            impossible()


def test_times_may_come_in_any_order():
    b = body(h=10, T_inf=300, emissivity=0.5)
    late, early, again, start = b.history(iter([400, 30, 400, 0]), T_i=700)
    assert [early, late] == pytest.approx(marched(b, 700, [30, 400]))
    assert (again, start) == (late, 700)


def test_wild_givens_go_there_and_back():
    rng = random.Random(1)

    def size(low, high):
        return rng.choice([0, 1, 1, 1]) * 10 ** rng.uniform(low, high)

    for _ in range(600):
        b = body(
            size(-6, 8) * rng.choice([1, -1]),
            size(-8, 3),
            capacity=10 ** rng.uniform(-10, 10),
            h=size(-6, 7),
            T_inf=size(-1, 5),
            emissivity=size(-8, 0),
            T_sur=size(-1, 5),
        )
        T_i = size(-1, 5)
        T_f = T_i + (min(b.heads_for(T_i), 1e6) - T_i) * rng.choice([1e-6, 0.3, 0.999999])
        T = b.temperature(b.time_to(T_f, T_i=T_i), T_i=T_i)
        assert pytest.approx(T_f, abs=1e-10 * max(T_i, T_f)) == T


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *itertools.product(
            ["capacity", "area", "resistance", "h", "T_inf", "emissivity", "T_sur"],
            [-1, math.nan, math.inf],
        ),
        ("heat_input", math.nan),
        ("T_inf", None),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(InputError, match=f"^{name}: "):
        body(**{"h": 10, "T_inf": 300, name: value})


def test_only_the_shell_of_a_composite_particle_melts():
    core, whole = math.pi / 6 * 1.6e-5**3, math.pi / 6 * 2e-5**3
    shell_mass = 8900 * (whole - core)
    capacity = 16000 * 300 * core + 750 * shell_mass
    particle = body(capacity=capacity, area=math.pi * 4e-10, h=2e4, T_inf=1e4)
    melt = PhaseChange(body=particle, T_i=300, T_melt=1770, latent_heat=shell_mass * 259e3)
    assert (melt.t_start, melt.duration) == pytest.approx((1.56533727e-4, 2.27802511e-5), rel=1e-8)


def test_freezing_against_a_marched_enthalpy():
    def temperature(H):
        return 600 + max(H, 0) / 900 + min(H + 2e5, 0) / 500

    b, times = body(20, h=30, T_inf=300, emissivity=0.7), [40, 130, 220, 400, 900]
    freeze = PhaseChange(body=b, T_i=750, T_melt=600, latent_heat=2e5, capacity_after=500)
    settings = {"t_eval": times, "rtol": 1e-11, "atol": 1e-8, "max_step": 10}
    enthalpy = solve_ivp(
        lambda _, H: [20 - 0.1 * loss(b, temperature(H[0]))], (0, 900), [900 * 150], **settings
    ).y[0]
    for t, H, state in zip(times, enthalpy, freeze.history(times), strict=True):
        assert state == pytest.approx((temperature(H), min(max(-H / 2e5, 0), 1)), rel=1e-7)
        first_there = freeze.t_start if state.T == 600 else t
        assert freeze.time_to(state.T) == pytest.approx(first_there, rel=1e-9)
    assert 0 < freeze.state(130).fraction < 1
    with pytest.raises(InputError, match=r"T_f: .* falls from 750 K"):
        freeze.time_to(250)


@pytest.mark.parametrize(("T_i", "T_melt"), [(400, 250), (400, 500), (300, 300)])
def test_a_change_of_phase_that_never_happens(T_i, T_melt):
    with pytest.raises(InputError, match=r"^T_melt: "):
        PhaseChange(body=body(h=10, T_inf=300), T_i=T_i, T_melt=T_melt, latent_heat=1)
