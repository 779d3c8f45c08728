"""The melting particles on other givens, against their enthalpy marched by SciPy."""

import numpy as np
import pytest
from scipy.constants import sigma

import heatcore
from tests.conduction.series import oracle
from tests.problems.marching import ball, close, march, solve

PARTICLES = ["plasma-particle", "composite-particle"]
PLASMA = {"h": 9000, "T_i": 650, "T_inf": 4200, "T_melt": 2050, "h_sf": 9e5, "emissivity": 0.7}


def times(g, capacity, latent, emissivity=0):
    """When melting starts and ends. The state is the enthalpy, so one equation covers both."""
    sensible = capacity * (g.T_melt - g.T_i)

    def heat(enthalpy):
        T = min(g.T_i + enthalpy / capacity, g.T_melt)
        return ball(g.D)[1] * (g.h * (g.T_inf - T) + emissivity * sigma * (g.T_sur**4 - T**4))

    return march(heat, 0, sensible), march(heat, 0, sensible + latent)


@pytest.mark.parametrize("T_sur", [350, 1500, 1900, 4200])
def test_plasma_particle(T_sur):
    sheet, g = solve("plasma-particle", D=1.2e-4, rho=5600, c=640, T_sur=T_sur, **PLASMA)
    mass = g.rho * ball(g.D)[0]
    start, end = times(g, mass * g.c, mass * g.h_sf)
    T = np.linspace(g.T_i, g.T_melt)
    share = max(abs(g.emissivity * sigma * (T**4 - T_sur**4))) / min(g.h * (g.T_inf - T))
    expected = {"t_heat": start, "t_melt": end - start, "t_total": end, "radiation_share": share}
    assert sheet.results == close(expected | {"Bi": g.h * g.D / 6 / g.k})
    radiating = times(g, mass * g.c, mass * g.h_sf, g.emissivity)[1]
    assert sheet._quantities["t_radiating"].value == close(radiating)


def test_the_surface_of_a_real_particle_starts_to_melt_when_the_page_says():
    sheet, g = solve("plasma-particle", k=2, **PLASMA)
    Fo = sheet._quantities["t_surface"].value * g.k / (g.rho * g.c * g.D**2 / 4)
    centre, surface = (
        g.T_inf + (g.T_i - g.T_inf) * oracle.theta("sphere", g.h * g.D / 2 / g.k, Fo, position)
        for position in (0, 1)
    )
    assert surface == close(g.T_melt)
    assert sheet._quantities["lag"].value == close(surface - centre)


@pytest.mark.parametrize("D_core", [0, 2e-5, 5.9e-5])
def test_composite_particle(D_core):
    sheet, g = solve("composite-particle", D=6e-5, D_core=D_core, c_core=420, **PLASMA)
    core = ball(D_core)[0]
    m_shell = g.rho_shell * (ball(g.D)[0] - core)
    capacity = g.rho_core * core * g.c_core + m_shell * g.c_shell
    start, end = times(g, capacity, m_shell * g.h_sf)
    expected = {"capacity": capacity, "t_heat": start, "t_melt": end - start, "t_total": end}
    assert {name: sheet.results[name] for name in expected} == close(expected)


def test_the_composite_particles_points_lie_on_its_curves():
    sheet = heatcore.solve("composite-particle", D=3e-5, D_core=2.1e-5, **PLASMA)
    marks = sheet._blocks["cores"].view(sheet._display)["marks"]
    for curve, point in zip(marks[:2], marks[2:], strict=True):
        assert np.interp(point["x"][0], curve["x"], curve["y"]) == close(point["y"][0])


@pytest.mark.parametrize("id", PARTICLES)
def test_a_particle_at_its_melting_point_only_has_to_melt(id):
    results = heatcore.solve(id, T_i=1500, T_melt=1500).results
    assert results["t_heat"] == 0
    assert results["t_total"] == results["t_melt"] > 0


@pytest.mark.parametrize("id", PARTICLES)
@pytest.mark.parametrize("T_i", [300, 1700, 1770])
def test_radiation_that_would_stop_the_melting_is_warned_of(id, T_i):
    assert not heatcore.solve(id).warnings
    warnings = heatcore.solve(id, h=100, T_i=T_i, T_inf=2000, T_melt=1770).warnings
    assert any("only rough" in warning for warning in warnings)
    assert any("short of melting" in warning for warning in warnings)


@pytest.mark.parametrize(
    ("id", "name", "value", "words"),
    [
        *((id, "T_inf", 1500, "nothing ever melts") for id in PARTICLES),
        *((id, "T_i", 2500, "molten already") for id in PARTICLES),
        ("composite-particle", "D_core", "20 µm", "leave a shell"),
    ],
)
def test_a_particle_that_cannot_melt_is_refused(id, name, value, words):
    with pytest.raises(heatcore.InputError, match=f"^{name}.*{words}"):
        heatcore.solve(id, **{name: value})
