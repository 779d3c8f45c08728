"""The product calculator, against 1-D solutions from mpmath and SciPy."""

import math

import pytest
from scipy import integrate, special

import heatcore
from tests.conduction.series import oracle
from tests.references import REFERENCES

K, ALPHA, H, TIME, T_I, T_INF = 20.0, 5e-6, 300.0, 90.0, 300.0, 700.0
COMMON = {"k": K, "alpha": ALPHA, "h": H, "t": TIME, "T_i": T_I, "T_inf": T_INF}


def solve(**givens):
    return heatcore.solve("product", **COMMON | givens)


def bounded(shape, L, at, h=H):
    return float(oracle.theta(shape, h * L / K, ALPHA * TIME / L**2, at / L))


def deep(x, h=H):
    reach = math.sqrt(ALPHA * TIME)
    eta, beta = x / (2 * reach), h * reach / K
    return 1 - special.erfc(eta) + math.exp(h * x / K + beta**2) * special.erfc(eta + beta)


def test_it_reproduces_the_alumina_rod():
    rod = REFERENCES["alumina-rod"]
    for x, name in ((0, "T_end"), (rod["inputs"]["x"], "T_depth")):
        sheet = heatcore.solve(
            "product", shape="semi-infinite-cylinder", **rod["inputs"] | {"x": x}
        )
        assert sheet.results["T"] == pytest.approx(rod["results"][name], rel=1e-8)


def test_it_reproduces_the_steel_bar_and_infers_its_shape():
    bar = REFERENCES["steel-bar"]
    givens = {name: value for name, value in bar["inputs"].items() if name[0] != "d"}
    sheet = heatcore.solve("product", **givens)
    assert sheet.inputs["shape"] == "bar"
    for name in ("T_centre", "T_corner"):
        assert sheet.results[name] == pytest.approx(bar["results"][f"{name}_exact"], rel=1e-8)


@pytest.mark.parametrize(
    ("shape", "sizes", "kinds"),
    [
        ("short-cylinder", {"D": 0.06, "length": 0.08}, {"r": 0.03, "x": 0.04}),
        ("bar", {"width": 0.05, "height": 0.1}, {"x": 0.025, "y": 0.05}),
        ("box", {"width": 0.05, "height": 0.1, "length": 0.2}, {"x": 0.025, "y": 0.05, "z": 0.1}),
        ("semi-infinite-cylinder", {"D": 0.06}, {"r": 0.03, "x": None}),
        ("semi-infinite-bar", {"width": 0.05, "height": 0.1}, {"x": 0.025, "y": 0.05, "z": None}),
        ("semi-infinite-plate", {"thickness": 0.05}, {"x": 0.025, "y": None}),
        ("quarter-infinite-plate", {"thickness": 0.05}, {"x": 0.025, "y": None, "z": None}),
        ("corner-2d", {}, {"x": None, "y": None}),
        ("corner-3d", {}, {"x": None, "y": None, "z": None}),
    ],
)
def test_every_shape_with_its_own_h_in_each_direction(shape, sizes, kinds):
    givens, theta = {}, 1.0
    for n, (axis, L) in enumerate(kinds.items(), 1):
        at, h = 0.007 * n, 150.0 * n**2
        givens |= {axis: at, f"h_{axis}": h}
        theta *= bounded("cylinder" if axis == "r" else "wall", L, at, h) if L else deep(at, h)
    sheet = solve(shape=shape, **sizes, **givens)
    assert sheet.results["T"] == pytest.approx(T_INF + (T_I - T_INF) * theta, rel=1e-9)
    assert "not used" in sheet.warnings[0]


def test_an_insulated_face_is_a_mid_plane():
    whole, half = solve(length=0.1, x=0.03), solve(length=0.05, x=0.03, faces_x=1)
    assert half.results["T"] == pytest.approx(whole.results["T"])
    assert half.results["energy"] == pytest.approx(whole.results["energy"] / 2)


def test_energy_is_the_heat_capacity_times_the_fall_in_mean_temperature():
    def mean(shape, L):
        return 1 - float(oracle.energy(shape, H * L / K, ALPHA * TIME / L**2))

    most = K / ALPHA * math.pi * 0.03**2 * 0.08 * (T_I - T_INF)
    can = solve(D=0.06, length=0.08).results["energy"]
    assert can == pytest.approx(most * (1 - mean("cylinder", 0.03) * mean("wall", 0.04)))
    end = solve(shape="semi-infinite-cylinder", D=0.06, depth=0.08).results["energy"]
    along = integrate.quad(deep, 0, 0.08)[0] / 0.08
    assert end == pytest.approx(most * (1 - mean("cylinder", 0.03) * along))
    assert "energy" not in solve(shape="corner-2d").results


def test_the_map_passes_through_the_point():
    sheet = solve(width=0.05, height=0.1, length=0.06, y=0.04, z=0.03, section="xz")
    field = sheet._blocks["map"].field()
    assert field.point == (0, 0.03)
    assert field.frames[-1][-1][field.xs.index(0)] == pytest.approx(sheet.results["T"])
    assert {T for row in field.frames[0] for T in row} == {T_I}


@pytest.mark.parametrize(
    ("givens", "name", "cause"),
    [
        ({"r": 0.05}, "r", "at most 40"),
        ({"width": 0.02, "x": 0.011}, "x", "mid-plane"),
        ({"shape": "bar", "D": 0.1}, "D", "applies only"),
    ],
)
def test_refusals(givens, name, cause):
    with pytest.raises(heatcore.InputError, match=cause) as refusal:
        solve(**givens)
    assert refusal.value.name == name
