import numpy as np
import pytest
from scipy.linalg import solve_banded

import heatcore
from heatcore.properties import look_up

A = {"T_A": 400, "k_A": 15, "rho_A": 7900, "c_A": 480}
B = {"T_B": 290, "k_B": 1.4, "rho_B": 2300, "c_B": 880}


def solve(**givens):
    return heatcore.solve("contact", **givens)


def test_against_finite_volumes():
    cells, steps, t = 400, 2000, 50
    dx = np.repeat([0.08 / cells, 0.04 / cells], cells)
    k, capacity = np.repeat([15, 1.4], cells), np.repeat([7900 * 480, 2300 * 880], cells) * dx
    link = 2 / (dx[:-1] / k[:-1] + dx[1:] / k[1:])
    above, below = np.append(0, link), np.append(link, 0)
    matrix = np.array([-above, capacity * steps / t + above + below, -below])
    T = np.repeat([400.0, 290.0], cells)
    for _ in range(steps):
        T = solve_banded((1, 1), matrix, capacity * steps / t * T)
    centres = np.cumsum(dx) - dx / 2 - 0.08
    flux = link[cells - 1] * (T[cells - 1] - T[cells])

    found = solve(**A, **B, t=t, x_A=0.01, x_B=0.004).results
    assert found["flux"] == pytest.approx(flux, rel=1e-3)
    assert found["energy"] == pytest.approx(capacity[cells:] @ (T[cells:] - 290), rel=1e-3)
    assert found["T_contact"] == pytest.approx(T[cells] + flux * dx[-1] / 2 / 1.4, abs=0.02)
    inside = np.interp([-0.01, 0.004], centres, T)
    assert [found["T_x_A"], found["T_x_B"]] == pytest.approx(inside, abs=0.02)


def test_effusivities_are_enough():
    sheet = solve(T_A="35 °C", e_A=1100, T_B="15 °C", e_B=24000)
    assert sheet.results["T_contact"] - 273.15 == pytest.approx(15.9, abs=0.05)
    assert sheet.inputs.keys() == {"t", "T_A", "e_A", "T_B", "e_B"}


def test_each_table_is_read_halfway_to_the_interface():
    found = solve(material_A="copper", T_A=900, material_B="aisi-304", T_B=300).results
    steel = look_up("aisi-304", (300 + found["T_contact"]) / 2)
    assert found["e_B"] == pytest.approx((steel.k * steel.rho * steel.c) ** 0.5, rel=0.01)


def test_heat_flows_backwards_when_b_is_the_hotter():
    assert solve(**A, **B | {"T_B": 510}).results["flux"] == pytest.approx(
        -solve(**A, **B).results["flux"]
    )


def test_a_thin_body_is_warned_of():
    assert not solve(**A, **B, thickness_A=1, thickness_B=1).warnings
    [warning] = solve(**A, **B, thickness_A=1, thickness_B=0.001).warnings
    assert "Is B semi-infinite" in warning


@pytest.mark.parametrize(
    ("givens", "name"),
    [
        ({"e_A": 1100, "k_A": 1}, "k_A"),
        ({"e_B": 1100, "x_B": 0.01}, "x_B"),
        ({"x_A": 0.2, "thickness_A": 0.1}, "x_A"),
    ],
)
def test_givens_that_clash_are_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        solve(**givens)
    assert refusal.value.name == name
