import math

import numpy as np
import pytest
from ht import conv_internal
from scipy.integrate import solve_ivp
from scipy.linalg import eigh_tridiagonal

from heatcore._errors import InputError
from heatcore.convection import tube
from heatcore.properties import look_up
from tests.convection.references import PROBLEMS

FLOW = {"T_in": 290, "D": 0.02, "m_dot": 0.01, "c": 4180}


def graetz(Gz, wall, cells=300):
    """Nu for a parabolic flow by finite volumes: the mean if isothermal, local under flux."""
    faces = np.linspace(0, 1, cells + 1)
    flow = np.diff(faces**2 - faces**4 / 2)
    conductance = faces * cells
    conductance[-1] *= 2 if wall == "temperature" else 0
    root = np.sqrt(flow)
    rates, modes = eigh_tridiagonal(
        (conductance[:-1] + conductance[1:]) / flow, -conductance[1:-1] / (root[:-1] * root[1:])
    )
    decay = np.exp(-4 * rates / Gz)
    if wall == "temperature":
        return -Gz / 4 * math.log(2 * (root @ modes) ** 2 @ decay)
    excess = modes[-1, 1:] ** 2 / flow[-1] @ ((1 - decay[1:]) / rates[1:])
    return 2 / (excess + 0.5 / cells)


@pytest.mark.parametrize("wall", ["temperature", "flux"])
def test_developed_flow_against_the_energy_equation(wall):
    found = tube.nusselt(1000, 1, wall=wall)
    assert found.value == pytest.approx(graetz(0.05, wall), rel=1e-3)
    assert found.warnings == ()


@pytest.mark.parametrize("Gz", [1, 10, 100, 1000, 10_000])
def test_entry_flow_against_the_energy_equation(Gz):
    exact = graetz(Gz, "temperature")
    # At a huge Pr the velocity profile develops at once.
    assert tube.baehr_stephan(1, 1e9, 1e9 / Gz).value == pytest.approx(exact, rel=0.01)
    assert tube.hausen(1000, 10, 1e4 / Gz).value == pytest.approx(exact, rel=0.12)
    assert tube.flux_entry(1000, 10, 1e4 / Gz).value == pytest.approx(graetz(Gz, "flux"), rel=0.06)


@pytest.mark.parametrize(("Re", "Pr", "L"), [(100, 0.7, 3), (2000, 7, 100), (50, 900, 20)])
def test_laminar_correlations_against_ht(Re, Pr, L):
    assert tube.hausen(Re, Pr, L).value == pytest.approx(
        conv_internal.laminar_entry_thermal_Hausen(Re, Pr, L, 1)
    )
    assert tube.sieder_tate(Re, Pr, L, mu_ratio=3).value == pytest.approx(
        conv_internal.laminar_entry_Seider_Tate(Re, Pr, L, 1, 3, 1)
    )
    # ht has 3.657 where we have 3.66.
    assert tube.baehr_stephan(Re, Pr, L).value == pytest.approx(
        conv_internal.laminar_entry_Baehr_Stephan(Re, Pr, L, 1), rel=1e-3
    )


@pytest.mark.parametrize(("Re", "Pr"), [(1e4, 0.7), (2e5, 7), (5e6, 150)])
def test_turbulent_correlations_against_ht(Re, Pr):
    f = tube.friction_factor(Re).value
    prandtl_law = 2 * math.log10(Re * math.sqrt(f)) - 0.8
    assert f == pytest.approx(prandtl_law**-2, rel=0.03)
    assert tube.gnielinski(Re, Pr).value == pytest.approx(
        conv_internal.turbulent_Gnielinski(Re, Pr, f)
    )
    for heating in (True, False):
        assert tube.dittus_boelter(Re, Pr, heating=heating).value == pytest.approx(
            conv_internal.turbulent_Dittus_Boelter(Re, Pr, heating)
        )


@pytest.mark.parametrize("Pe", [200, 1000, 5000])
def test_the_two_liquid_metal_correlations_agree(Pe):
    isothermal, flux = (tube.liquid_metal(Pe * 100, 0.01, wall=w) for w in ("temperature", "flux"))
    assert isothermal.value == pytest.approx(flux.value, rel=0.1)


@pytest.mark.parametrize(
    ("arguments", "options", "correlation", "regime"),
    [
        ((2300, 5), {}, "developed", "laminar"),
        ((1000, 5, 50), {}, "hausen", "laminar"),
        ((1000, 5, 50), {"entry": "combined"}, "baehr-stephan", "laminar"),
        ((1000, 5, 50), {"wall": "flux"}, "flux-entry", "laminar"),
        ((2600, 5, 50), {}, "transition", "transitional"),
        ((5000, 5, 50), {}, "gnielinski", "transitional"),
        ((1e4, 5, 50), {}, "gnielinski", "turbulent"),
        ((1e5, 0.005), {}, "seban-shimazaki", "turbulent"),
        ((1e5, 0.005), {"wall": "flux"}, "skupinski", "turbulent"),
    ],
)
def test_the_choice_of_correlation(arguments, options, correlation, regime):
    found = tube.nusselt(*arguments, **options)
    assert (found.correlation.id, found.regime) == (correlation, regime)
    assert len(found.warnings) == (regime == "transitional")


@pytest.mark.parametrize("Re", [2300, 3000, 1e4])
def test_the_choice_is_continuous(Re):
    below, above = (tube.nusselt(Re + step, 5, 80).value for step in (-1e-6, 1e-6))
    assert below == pytest.approx(above)


def test_warnings_name_the_correlation_and_its_range():
    assert tube.dittus_boelter(5000, 0.7, 4, heating=True).warnings == (
        "Re = 5000 is outside the range of the Dittus–Boelter correlation (Re ≥ 1e4).",
        "L/D = 4 is outside the range of the Dittus–Boelter correlation (L/D ≥ 10).",
    )
    assert "Gz ≤ 20" in tube.laminar_developed(1000, 5, 50).warnings[0]
    assert "Nu ≥ 3.72" in tube.sieder_tate(100, 1, 100).warnings[0]
    assert "3000 ≤ Re" in tube.friction_factor(2500).warnings[0]
    assert "developing" in tube.nusselt(2000, 1, 20, wall="flux", entry="combined").warnings[0]


def test_means_of_a_turbulent_profile():
    mean = tube.means(lambda r: (1 - r / 0.1) ** (1 / 7), lambda r: 350, 0.1)
    assert mean == pytest.approx((49 / 60, 350))


def test_the_tube_profiles_problem():
    problem = PROBLEMS["tube-profiles"]
    r, u_max, T_axis, a2, a4 = problem["inputs"].values()
    mean = tube.means(
        lambda y: u_max * (1 - (y / r) ** 2), lambda y: T_axis + a2 * y**2 + a4 * y**4, r
    )
    air, results = look_up("air", mean.T), problem["results"]
    assert mean == pytest.approx((results["u_mean"], results["T_mean"]))
    assert mean.u * 2 * r / air.nu == pytest.approx(results["Re"], rel=problem["rtol"])
    assert air.k * (2 * a2 * r + 4 * a4 * r**3) == pytest.approx(
        results["flux"], rel=problem["rtol"]
    )


@pytest.mark.parametrize("T_s", [275, 370])
def test_an_isothermal_tube_against_the_marched_energy_balance(T_s):
    marched = solve_ivp(
        lambda _, T: 300 * math.pi * 0.02 * (T_s - T) / 41.8, (0, 3), [290], rtol=1e-11
    ).y[0, -1]
    assert tube.outlet_temperature(T_s=T_s, h=300, L=3, **FLOW) == pytest.approx(marched)
    assert tube.length(T_out=marched, T_s=T_s, h=300, **FLOW) == pytest.approx(3)


@pytest.mark.parametrize("L", [1e-3, 0.5, 20])
def test_the_length_is_found_when_h_depends_on_it(L):
    def h(L):
        return tube.nusselt(700, 6, L / 0.02, entry="combined").value * 0.6 / 0.02

    T_out = tube.outlet_temperature(T_s=370, h=h(L), L=L, **FLOW)
    assert tube.length(T_out=T_out, T_s=370, h=h, **FLOW) == pytest.approx(L)


@pytest.mark.parametrize("flux", [-500, 2000])
def test_uniform_flux_conserves_energy(flux):
    T_out = tube.outlet_temperature_under_flux(flux=flux, L=3, **FLOW)
    assert 41.8 * (T_out - 290) == pytest.approx(flux * math.pi * 0.02 * 3)
    assert tube.length_under_flux(T_out=T_out, flux=flux, **FLOW) == pytest.approx(3)


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("Re", lambda: tube.nusselt(-1, 1)),
        ("Re", lambda: tube.gnielinski(900, 1)),
        ("Re", lambda: tube.gnielinski(1100, 0.001)),
        ("L_over_D", lambda: tube.nusselt(100, 1, 0)),
        ("wall", lambda: tube.nusselt(1e5, 1, wall="hot")),
        ("entry", lambda: tube.nusselt(1e5, 1, entry="sharp")),
        ("u", lambda: tube.means(lambda r: 0, lambda r: 300, 1)),
        ("T", lambda: tube.means(lambda r: 1, lambda r: math.nan, 1)),
        ("T_out", lambda: tube.length(T_out=370, T_s=370, h=300, **FLOW)),
        ("T_out", lambda: tube.length(T_out=280, T_s=370, h=300, **FLOW)),
        ("h", lambda: tube.length(T_out=300, T_s=370, h=lambda L: 0, **FLOW)),
        ("T_out", lambda: tube.length_under_flux(T_out=300, flux=0, **FLOW)),
        ("flux", lambda: tube.outlet_temperature_under_flux(flux=-1e6, L=10, **FLOW)),
    ],
)
def test_bad_input_is_named(name, call):
    with pytest.raises(InputError, match=f"^{name}: "):
        call()
