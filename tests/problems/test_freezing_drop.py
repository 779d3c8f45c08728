import math

import numpy as np
import pytest
from scipy.integrate import quad

import heatcore

DROP = {"r": 0.003, "delta_T": 25, "k": 2.2, "rho": 920, "h_sf": 334e3, "c": 2000, "h": 1500}


def solve(**givens):
    return heatcore.solve("freezing-drop", **givens)


def test_the_times_against_quadrature_of_the_front():
    r, delta_T, k, rho, h_sf, c, h = DROP.values()

    def slowness(front, film):
        return rho * h_sf * front**2 * ((1 / front - 1 / r) / k + film) / delta_T

    fixed, convective = (quad(slowness, 0, r, (film,))[0] for film in (0, 1 / (h * r * r)))
    found = solve(**DROP).results
    assert [found["t_fixed"], found["t_convective"]] == pytest.approx([fixed, convective])
    assert found["time_ratio"] == pytest.approx(convective * k / (rho * c * r * r))
    assert found["Ste"] == pytest.approx(c * delta_T / h_sf)


def test_the_true_time_lies_between_the_bounds():
    """The full problem, sensible heat included, by the enthalpy method."""
    r, delta_T, k, rho, h_sf, c, h = DROP.values()
    faces, dr = np.linspace(0, r, 21, retstep=True)
    mass, dt = rho * np.diff(faces**3) / 3, 0.25 * dr * dr * rho * c / k
    links = np.append(k / dr * faces[1:-1] ** 2, r * r / (dr / (2 * k) + 1 / h))
    enthalpy, t = np.full(20, h_sf), 0
    while enthalpy[0] > 0:
        outward = -links * np.diff(np.minimum(enthalpy, 0) / c, append=-delta_T)
        enthalpy -= dt * np.diff(outward, prepend=0) / mass
        t += dt
    sheet = solve(**DROP)
    assert 1.03 * sheet.results["t_convective"] < t < sheet._quantities["t_most"].value
    assert "pseudo-steady" in sheet.warnings[0]


def test_the_limits_of_the_criterion():
    large, small = solve(h=math.inf).results, solve(h=1e-3).results
    assert large["t_convective"] == large["t_fixed"]
    assert large["time_ratio"] == pytest.approx(1 / (6 * large["Ste"]))
    assert small["time_ratio"] == pytest.approx(1 / (3 * small["Ste"] * small["Bi"]), rel=1e-4)


def test_the_difference_is_read_as_a_difference():
    assert solve(delta_T="9 °F").results == pytest.approx(solve(delta_T="5 °C").results)
    assert solve(delta_T="5 °C").inputs["delta_T"] == 5
