"""The committed fluid tables against their generator, and against CoolProp asked afresh."""

import random
from itertools import pairwise

import pytest
from CoolProp.CoolProp import PropsSI

from heatcore.properties import find_material, look_up, materials
from heatcore_site.tables.from_coolprop import FLUIDS, FOLDER, Fluid, table_text, write_tables


def coolprop(fluid, T):
    saturated = fluid.quality is not None
    state = ("T", T, *(("Q", fluid.quality) if saturated else ("P", fluid.pressure)), fluid.name)
    keys = ["D", "C", "V", "L", "Prandtl"]
    rho, c, mu, k, Pr = PropsSI(keys, *state)
    exact = {"rho": rho, "c": c, "mu": mu, "k": k, "Pr": Pr, "nu": mu / rho, "alpha": k / rho / c}
    if fluid.name.startswith("INCOMP"):
        exact["beta"] = (rho - PropsSI("D", "T", T + 1e-5, *state[2:])) / 1e-5 / rho
    else:
        exact["beta"] = PropsSI("isobaric_expansion_coefficient", *state)
    if saturated:
        liquid, vapour = PropsSI("H", "T", T, "Q", [0, 1], fluid.name)
        exact |= {"p_sat": PropsSI("P", *state), "h_fg": vapour - liquid}
    return exact


@pytest.mark.parametrize("fluid_id", FLUIDS)
def test_every_column_is_within_a_thousandth_between_every_pair_of_rows(fluid_id):
    chance = random.Random(fluid_id)
    for low, high in pairwise(row["T"] for row in find_material(fluid_id).rows()):
        for fraction in (0.5, chance.uniform(0.01, 0.99)):
            T = low + fraction * (high - low)
            exact, found = coolprop(FLUIDS[fluid_id], T), look_up(fluid_id, T).values
            if fluid_id == "water" and abs(exact["beta"]) < 1e-4:
                assert T < 285
                assert found.pop("beta") == pytest.approx(exact.pop("beta"), abs=1e-7)
            assert found == pytest.approx(exact, rel=1e-3, abs=0), T


def test_the_tables_are_in_step_with_their_generator(tmp_path):
    write_tables(tmp_path)
    fresh, committed = (
        {path.name: path.read_text("utf-8") for path in folder.iterdir()}
        for folder in (tmp_path, FOLDER)
    )
    assert committed == fresh, "run python -m heatcore_site.tables.from_coolprop"


def test_the_catalogue_lists_the_fluids_generated():
    assert {fluid.id for fluid in materials("fluid")} == set(FLUIDS)


def test_the_generator_refuses_a_range_that_crosses_the_boiling_point():
    with pytest.raises(ValueError, match="changes too fast above 373"):
        table_text(Fluid("Water", 370, 380))


def test_water_is_densest_near_4_celsius():
    assert look_up("water", 276.9).beta < 0 < look_up("water", 277.4).beta


@pytest.mark.parametrize("gas", [m.id for m in materials() if m.category == "Gases at 1 atm"])
def test_hot_gases_are_ideal(gas):
    assert look_up(gas, 900).beta == pytest.approx(1 / 900, rel=3e-3)


def test_liquid_and_vapour_obey_clapeyron():
    for liquid_id, vapour_id in [
        ("water", "saturated-steam"),
        ("ammonia", "ammonia-vapour"),
        ("r134a", "r134a-vapour"),
    ]:
        liquid, vapour = look_up(liquid_id, 300), look_up(vapour_id, 300)
        slope = (look_up(liquid_id, 302).p_sat - look_up(liquid_id, 298).p_sat) / 4
        expansion = 1 / vapour.rho - 1 / liquid.rho
        assert liquid.h_fg == pytest.approx(300 * expansion * slope, rel=5e-3)
