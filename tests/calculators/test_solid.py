"""A solid's properties: what is given wins, and nothing is assumed in silence."""

from itertools import combinations

import pytest

from heatcore import InputError
from heatcore.calculators._solid import gave_only, solid_inputs, solid_steps
from heatcore.sheet import Number, problem

OWN = {"k": 50, "rho": 8000, "c": 500, "alpha": 1.25e-5}
# AISI 304 halfway between its rows at 400 K and 600 K.
TABLE = {"k": 18.2, "rho": 7900, "c": 536}


def settle(tag="", **given):
    @problem(title="A solid", inputs=[Number("T_i", 500), *solid_inputs("aisi-304", tag)])
    def solve(s, g):
        if not s.flag("alone", given.keys() == {"alpha"} and gave_only(s, g, "alpha")):
            solid = solid_steps(s, g, g.T_i, tag)
            s.results |= {name: value.value for name, value in solid._asdict().items()}

    return solve.run(solve.read(given))


def expected(k, rho, c):
    return pytest.approx({"k": k, "rho_c": rho * c, "alpha": k / (rho * c)})


def test_a_material_is_read_at_the_mean_temperature_or_the_one_chosen():
    assert settle().results == expected(**TABLE)
    assert settle(material="copper", T_properties=300).results == expected(401, 8933, 385)
    assert not settle().warnings


@pytest.mark.parametrize(
    "names", ["k rho c", "k alpha", "rho c alpha", "k rho alpha", "k c alpha", "k rho c alpha"]
)
def test_a_complete_set_needs_no_table(names):
    sheet = settle(T_i=5000, **{name: OWN[name] for name in names.split()})
    assert sheet.results == expected(50, 8000, 500)
    assert not sheet.warnings
    assert "material" not in sheet.inputs


@pytest.mark.parametrize("name", ["k", "rho", "c"])
def test_one_property_overrides_the_material_chosen(name):
    sheet = settle(material="AISI 304", **{name: OWN[name]})
    assert sheet.results == expected(**TABLE | {name: OWN[name]})
    assert not sheet.warnings


PARTIAL = [("k",), ("rho",), ("c",), *(set(combinations(OWN, 2)) - {("k", "alpha")})]


@pytest.mark.parametrize("names", sorted(PARTIAL))
def test_a_partial_set_names_the_default_material_and_every_given_counts(names):
    given = {name: OWN[name] for name in names}
    sheet = settle(**given)
    (warning,) = sheet.warnings
    assert "default material, AISI 304" in warning
    for name in names:
        assert settle(**given | {name: 2 * OWN[name]}).results != sheet.results


def test_diffusivity_alone_can_be_enough_and_is_otherwise_completed_by_the_material():
    alone = settle(alpha=1e-5)
    assert alone._flags["alone"]
    assert "material" not in alone.inputs
    found = settle(alpha=1e-5, material="304").results
    assert found == pytest.approx({"k": 18.2, "alpha": 1e-5, "rho_c": 1.82e6})


def test_four_properties_that_disagree():
    assert not settle(**OWN | {"alpha": 1.26e-5}).warnings
    assert "differs" in settle(**OWN | {"alpha": 1.3e-5}).warnings[0]
    with pytest.raises(InputError, match=r"alpha: contradicts .* leave one of the four out"):
        settle(**OWN | {"alpha": 2e-5})


@pytest.mark.parametrize("idle", [{"material": "copper"}, {"T_properties": 400}])
def test_a_table_that_was_asked_for_but_not_needed_is_mentioned(idle):
    assert "not used" in settle(**OWN, **idle).warnings[0]


def test_off_the_table_the_message_gives_the_range_and_the_way_out():
    with pytest.raises(InputError, match=r"^material: .*100 to 1500 K.*T_properties"):
        settle(T_i=2000)
    with pytest.raises(InputError, match=r"^T_properties: .*100 to 1500 K"):
        settle(T_properties=2000)


def test_just_off_the_table_its_last_row_is_used_with_a_warning():
    sheet = settle(material="AISI 1010", T_i="20 °C")
    assert sheet.results == expected(63.9, 7832, 434)
    assert "just outside the table" in sheet.warnings[0]


def test_a_tag_marks_names_and_symbols():
    sheet = settle("A", k_A=50)
    assert sheet.results == expected(**TABLE | {"k": 50})
    assert "ρ_A and c_A" in sheet.warnings[0]
    assert "k_A/(ρ_A c_A)" in str(sheet)
