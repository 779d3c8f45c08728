import math

import mpmath
import pytest
from scipy.integrate import quad

import heatcore
from tests.references import REFERENCES

K, RHO, C, T_I = 2.0, 2500.0, 800.0, 290.0
ALPHA = K / (RHO * C)
SOLID = {"k": K, "rho": RHO, "c": C, "T_i": T_I}
# Each boundary's givens, and the Laplace transform of its surface's rise, with q = √(p/α).
SUDDEN = [
    ({"T_s": 250}, lambda p, q: -40 / p),
    ({"flux": 3e3}, lambda p, q: 3e3 / (p * K * q)),
    ({"flux": -900}, lambda p, q: -900 / (p * K * q)),
    ({"h": 30, "T_inf": 400}, lambda p, q: 110 * 30 / (p * (30 + K * q))),
    ({"h": 9e3, "T_inf": 200}, lambda p, q: -90 * 9e3 / (p * (9e3 + K * q))),
    ({"h": "inf", "T_inf": 400}, lambda p, q: 110 / p),
    ({"pulse_energy": 1e6}, lambda p, q: 1e6 / (K * q)),
]


def solve(**givens):
    return heatcore.solve("semi-infinite", **givens)


@pytest.mark.parametrize(("givens", "surface"), SUDDEN)
def test_each_sudden_boundary_against_laplace_inversion(givens, surface):
    x, t = 0.03, 900

    def invert(factor):
        def transform(p):
            q = mpmath.sqrt(p / ALPHA)
            return surface(p, q) * factor(p, q)

        return float(mpmath.invertlaplace(transform, t))

    expected = {
        "T": T_I + invert(lambda p, q: mpmath.exp(-q * x)),
        "T_surface": T_I + invert(lambda p, q: 1),
        "flux": invert(lambda p, q: K * q),
        "flux_x": invert(lambda p, q: K * q * mpmath.exp(-q * x)),
        "energy": invert(lambda p, q: K * q / p),
    }
    sheet = solve(x=x, t=t, **SOLID, **givens)
    assert {n: sheet.results[n] for n in expected} == pytest.approx(expected, rel=1e-9, abs=1e-6)
    assert not sheet.warnings


def test_a_pulse_peaks_when_and_where_it_says():
    pulse = {"pulse_energy": 1e6, "x": 0.02, **SOLID}
    found = solve(**pulse).results
    before, peak, after = (
        solve(**pulse, t=found["t_peak"] * f).results["T"] for f in (0.99, 1, 1.01)
    )
    assert before < peak > after
    assert peak == pytest.approx(found["T_peak"])


def test_the_wave_obeys_the_heat_equation_and_its_surface():
    def wave(x, t):
        return solve(amplitude=12, period=86400, x=x, t=t, **SOLID).results

    def T(x, t):
        return wave(x, t)["T"]

    x, t, dx, dt = 0.1, 3e4, 1e-4, 10
    curvature = (T(x - dx, t) - 2 * T(x, t) + T(x + dx, t)) / dx**2
    assert (T(x, t + dt) - T(x, t - dt)) / (2 * dt) == pytest.approx(ALPHA * curvature, rel=1e-4)
    assert T(0, t) == pytest.approx(T_I + 12 * math.sin(math.tau * t / 86400))
    found = wave(x, t)
    assert found["flux"] == pytest.approx(K * (T(0, t) - T(1e-7, t)) / 1e-7, rel=1e-4)
    assert T(x, 21600 + found["lag"]) == pytest.approx(found["T_max"])
    inward = quad(lambda time: wave(0, time)["flux"], 75600, 118800)[0]
    assert found["energy_cycle"] == pytest.approx(inward)
    assert wave(found["penetration_depth"], t)["amplitude_x"] == pytest.approx(0.12)


def reference(id):
    return REFERENCES[id]["inputs"] | REFERENCES[id]["results"]


def pick(values, names):
    return {name: values[name] for name in names.split()}


def test_it_reproduces_the_tile():
    p = reference("tile-iron")
    found = solve(**pick(p, "k T_i T_s"), alpha=p["k"] / p["rho_c"], x=p["L"], t=p["t_total"])
    assert found.results["T"] == pytest.approx(p["T_max"])
    assert found.results["energy"] == pytest.approx(p["energy"])


@pytest.mark.parametrize("share", [50, 90, 99])
def test_it_reproduces_the_ceramic(share):
    p = reference("ceramic-soak")
    T = solve(**pick(p, "x k rho c h T_i T_inf"), t=p[f"t_{share}"]).results["T"]
    assert (T - p["T_i"]) / (p["T_inf"] - p["T_i"]) == pytest.approx(share / 100)


@pytest.mark.parametrize("root", ["k", "k_second"])
def test_it_reproduces_the_probe(root):
    p = reference("conductivity-probe")
    found = solve(**pick(p, "x t rho c h T_i T_inf"), k=p[root]).results
    assert found["T"] == pytest.approx(p["T"], rel=1e-8)


def test_it_reproduces_the_firewall():
    p = reference("firewall")
    found = solve(**pick(p, "flux t rho c k T_i"), x=p["L"]).results
    assert (found["T_surface"], found["T"]) == pytest.approx((p["T_front"], p["T_back"]), rel=1e-8)


def test_a_diffusivity_alone_gives_temperatures_and_no_heat():
    sheet = solve(alpha=1.38e-7, T_i="20 °C", T_s="-15 °C", t="60 d", x=0.68)
    assert sheet.results["T"] == pytest.approx(273.15, abs=0.1)
    assert "flux" not in sheet.results
    assert not sheet.warnings


def test_under_a_flux_the_table_is_read_halfway_to_the_surface_temperature():
    heated = {"material": "aisi-304", "flux": 3e5, "T_i": 300}
    first = solve(**heated, T_properties=300).results["T_surface"]
    assert solve(**heated).results == pytest.approx(
        solve(**heated, T_properties=(300 + first) / 2).results
    )


def test_a_thin_body_is_warned_of_and_takes_the_default_depth_within_it():
    sheet = solve(thickness="2 mm")
    assert sheet.inputs["x"] == pytest.approx(0.002)
    assert "not semi-infinite" in sheet.warnings[0]
    assert not solve(thickness=1).warnings


@pytest.mark.parametrize(
    ("givens", "name"),
    [
        ({"t": 0}, "t"),
        ({"flux": -1e7}, "flux"),
        ({"amplitude": 400}, "amplitude"),
        ({"x": 0.2, "thickness": 0.1}, "x"),
        ({"boundary": "flux", "T_s": 400}, "T_s"),
    ],
)
def test_impossible_givens_are_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        solve(**givens)
    assert refusal.value.name == name
