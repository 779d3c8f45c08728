import itertools
import math

import mpmath
import pytest
from scipy.integrate import quad

from heatcore._errors import InputError
from heatcore.conduction import semi_infinite as si

K, ALPHA = 0.8, 4e-7
FIXED = {"alpha": ALPHA, "T_i": 300, "T_s": 400}
FLUID = {"h": 150, "k": K, "alpha": ALPHA, "T_i": 500, "T_inf": 280}
HEATED = {"flux": 3e3, "k": K, "alpha": ALPHA, "T_i": 300}
PULSE = {"energy": 2e5, "k": K, "alpha": ALPHA, "T_i": 300}
WAVE = {"alpha": ALPHA, "period": 700, "amplitude": 12}
EXTREMES = (0, 1e-200, 1e-9, 1, 1e9, 1e200)


@pytest.mark.parametrize("eta", [0, 1e-12, 0.01, 0.7, 1.9, 4, 20])
@pytest.mark.parametrize("beta", [1e-15, 1e-6, 0.009, 0.011, 0.2, 3, 45, 1e4, 1e12])
def test_the_dimensionless_forms_keep_their_relative_accuracy(eta, beta):
    with mpmath.workdps(90):
        e, b = mpmath.mpf(eta), mpmath.mpf(beta)
        exact = mpmath.erfc(e) - mpmath.exp(2 * e * b + b * b) * mpmath.erfc(e + b)
        assert si.response(eta, beta) == pytest.approx(float(exact), rel=2e-13, abs=0)
        assert si.theta(eta, beta) == pytest.approx(float(1 - exact), rel=1e-14, abs=0)


@pytest.mark.parametrize("beta", [1e-12, 1e-3, 0.49, 0.51, 7, 1e8])
def test_energy_ratio(beta):
    with mpmath.workdps(60):
        b = mpmath.mpf(beta)
        exact = 1 - mpmath.sqrt(mpmath.pi) * (1 - mpmath.exp(b * b) * mpmath.erfc(b)) / (2 * b)
    assert si.energy_ratio(beta) == pytest.approx(float(exact), rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("temperature", "givens", "face_transform"),
    [
        (si.fixed_temperature, FIXED, lambda s, q: 100 / s),
        (si.convection_temperature, FLUID, lambda s, q: -220 * 150 / (s * (150 + K * q))),
        (si.flux_temperature, HEATED, lambda s, q: 3e3 / (s * K * q)),
        (si.pulse_temperature, PULSE, lambda s, q: 2e5 / (K * q)),
    ],
)
@pytest.mark.parametrize(("x", "t"), [(0, 3), (0.004, 60), (0.05, 9000)])
def test_temperatures_against_laplace_inversion(temperature, givens, face_transform, x, t):
    def transform(s):
        q = mpmath.sqrt(s / ALPHA)
        return face_transform(s, q) * mpmath.exp(-q * x)

    rise = float(mpmath.invertlaplace(transform, t))
    assert temperature(x, t, **givens) - givens["T_i"] == pytest.approx(rise, rel=1e-12)


@pytest.mark.parametrize(
    ("temperature", "flux", "energy", "field", "face"),
    [
        (si.fixed_temperature, si.fixed_flux, si.fixed_energy, FIXED, {"k": K, **FIXED}),
        (si.convection_temperature, si.convection_flux, si.convection_energy, FLUID, FLUID),
        (
            si.periodic_temperature,
            si.periodic_flux,
            si.periodic_energy,
            {"T_mean": 290, **WAVE},
            {"k": K, **WAVE},
        ),
    ],
)
def test_flux_is_fouriers_law_and_energy_balances(temperature, flux, energy, field, face):
    t, dx = 200, 1e-6
    T = [temperature(i * dx, t, **field) for i in range(3)]
    assert flux(t, **face) == pytest.approx(K * (3 * T[0] - 4 * T[1] + T[2]) / (2 * dx), rel=1e-6)
    stored, _ = quad(lambda x: temperature(x, t, **field) - temperature(x, 0, **field), 0, 0.3)
    assert energy(t, **face) == pytest.approx(K / ALPHA * stored, rel=1e-8)
    assert energy(t, **face) == pytest.approx(quad(lambda u: flux(u, **face), 0, t)[0], rel=1e-8)


def test_the_wave_peaks_after_its_lag_at_its_amplitude():
    lag = si.periodic_lag(0.02, alpha=ALPHA, period=700)
    peak = si.periodic_temperature(0.02, 175 + lag, T_mean=290, **WAVE)
    assert peak - 290 == pytest.approx(si.periodic_amplitude(0.02, **WAVE), rel=1e-12)


def test_a_pulse_peaks_when_it_should():
    t = si.pulse_peak_time(0.01, alpha=ALPHA)
    before, at, after = (si.pulse_temperature(0.01, t * f, **PULSE) for f in (0.999, 1, 1.001))
    assert before < at > after


@pytest.mark.parametrize(
    ("temperature", "time", "depth", "givens"),
    [
        (si.fixed_temperature, si.fixed_time, si.fixed_depth, FIXED),
        (si.flux_temperature, si.flux_time, si.flux_depth, HEATED),
        (si.flux_temperature, si.flux_time, si.flux_depth, HEATED | {"flux": -50}),
        *(
            (si.convection_temperature, si.convection_time, si.convection_depth, FLUID | {"h": h})
            for h in (0.5, 150, 1e9, math.inf)
        ),
    ],
)
def test_inverses(temperature, time, depth, givens):
    for x, t in [(1e-4, 1), (0.02, 100), (0.01, 1e6)]:
        T = temperature(x, t, **givens)
        assert time(x, T, **givens) == pytest.approx(t, rel=1e-8)
        assert depth(t, T, **givens) == pytest.approx(x, rel=1e-8)
    assert time(0.01, givens["T_i"], **givens) == 0
    assert depth(50, temperature(0, 50, **givens), **givens) == 0
    wrong_way = 2 * givens["T_i"] - temperature(0, 50, **givens)
    with pytest.raises(InputError, match="T: is never reached"):
        time(0.01, wrong_way, **givens)
    with pytest.raises(InputError, match="T: is found at no depth"):
        depth(50, wrong_way, **givens)


def test_the_slow_approach_of_a_thick_ceramic():
    soak = {"h": 150, "k": 0.8, "alpha": 0.8 / 2700 / 800, "T_i": 293.15, "T_inf": 673.15}
    assert si.convection_time(0.025, 669.35, **soak) == pytest.approx(7907315.55, rel=1e-8)


def test_no_argument_overflows():
    for x, t, h in itertools.product(EXTREMES, EXTREMES, (*EXTREMES, math.inf)):
        givens = FLUID | {"h": h}
        assert 280 <= si.convection_temperature(x, t, **givens) <= 500
        assert si.convection_flux(t, **givens) <= 0
        assert -math.inf < si.convection_energy(t, **givens) <= 0
        assert 300 <= si.flux_temperature(x, t, **HEATED) < math.inf
        assert si.pulse_temperature(x, t, **PULSE) >= 300
        assert 278 <= si.periodic_temperature(x, t, T_mean=290, **WAVE) <= 302


def test_the_first_instant_and_the_limits_of_h():
    assert si.fixed_temperature(0, 0, **FIXED) == 400
    assert si.fixed_temperature(1e-9, 0, **FIXED) == si.flux_temperature(0, 0, **HEATED) == 300
    assert si.fixed_flux(0, k=K, **FIXED) == math.inf
    assert si.convection_temperature(0, 0, **FLUID) == 500
    assert si.convection_flux(0, **FLUID) == 150 * -220
    assert si.convection_temperature(0, 99, **FLUID | {"h": 0}) == 500
    assert si.convection_temperature(0, 99, **FLUID | {"h": math.inf}) == 280
    with pytest.raises(InputError, match="stays at 500 K"):
        si.convection_time(0, 400, **FLUID | {"h": 0})


def test_penetration_depth():
    x = si.penetration_depth(80, alpha=ALPHA, fraction=0.03)
    assert si.fixed_temperature(x, 80, **FIXED) == pytest.approx(303, rel=1e-14)


def test_what_leaves_one_body_in_contact_enters_the_other():
    hand, steel = {"k": 0.37, "alpha": 1e-7}, {"k": 50, "alpha": 1.3e-5}
    e_A, e_B = si.effusivity(**hand), si.effusivity(**steel)
    T_s = si.contact_temperature(e_A=e_A, T_A=306, e_B=e_B, T_B=280)
    lost = -si.fixed_flux(2, T_i=306, T_s=T_s, **hand)
    assert lost == pytest.approx(si.fixed_flux(2, T_i=280, T_s=T_s, **steel), rel=1e-12)


@pytest.mark.parametrize("name", ["x", "t", *FLUID])
@pytest.mark.parametrize("value", [-1, math.nan])
def test_bad_input_is_named(name, value):
    with pytest.raises(InputError, match=f"^{name}: "):
        si.convection_temperature(**{"x": 0, "t": 1, **FLUID, name: value})


def test_nothing_is_cooled_below_absolute_zero():
    with pytest.raises(InputError, match=r"flux: .* below 0 K"):
        si.flux_temperature(1, 1e6, **HEATED | {"flux": -1e4})
    with pytest.raises(InputError, match=r"flux: .* below 0 K"):
        si.flux_time(1, 200, **HEATED | {"flux": -1e4})
    with pytest.raises(InputError, match=r"amplitude: .* below 0 K"):
        si.periodic_temperature(0, 0, T_mean=5, **WAVE)
