import pytest

from heatcore._errors import InputError
from heatcore.properties import find_material, materials
from heatcore.properties._tables import read_rows

SPELLINGS = {
    "aisi-304": ["AISI 304", "aisi_304", "304 stainless", "SS304", "type 304 stainless steel"],
    "aluminium": ["Aluminum", " pure\u00a0aluminium ", "Al"],
    "aluminium-2024-t6": ["2024-T6 aluminum", "Al2024"],
    "water": ["water", "H₂O", "saturated water", "liquid water"],
    "saturated-steam": ["saturated steam", "saturated water vapor"],
    "r134a": ["R134a", "R-134a", "r 134a liquid"],
    "r134a-vapour": ["R134a vapor", "saturated R-134a vapour"],
    "carbon-dioxide": ["CO2", "carbondioxide"],
    "glass-pyrex": ["pyrex"],
    "ptfe": ["teflon"],
    "iron": ["Iron"],
    "ethylene-glycol-50": ["50% ethylene glycol"],
}


@pytest.mark.parametrize(
    ("typed", "material_id"), [(typed, key) for key, names in SPELLINGS.items() for typed in names]
)
def test_names_as_typed(typed, material_id):
    assert find_material(typed).id == material_id


def test_every_listed_name_finds_its_own_material():
    for material in materials():
        for name in {material.id.upper(), material.name, *material.aliases} - {"water vapour"}:
            assert find_material(name) is material


def test_the_catalogue_matches_the_table_of_solids():
    sources = {row["material"]: row["source"] for row in read_rows("solids.csv")}
    listed = {row["id"]: row["source"] for row in read_rows("materials.csv")}
    assert {solid.id: listed[solid.id] for solid in materials("solid")} == sources


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("stainless steel", "could be aisi-302, aisi-304 or aisi-316"),
        ("water vapor", "could be steam or saturated-steam"),
        ("glycol", "could be ethylene-glycol-30 or ethylene-glycol-50"),
        ("AISI 305", "not in the tables; did you mean .*aisi-304"),
        ("alumnium", "did you mean aluminium"),
        ("engine oil", "not in the tables; did you mean therminol-66"),
        ("oil", "did you mean therminol-66"),
        ("liquid nitrogen", "not in the tables"),
        ("aluminium 6061", "not in the tables"),
        ("H2O2", "not in the tables"),
        ("zzzz", "not in the tables$"),
        ("", "must be a name"),
        ("x" * 1000, "at most 100 characters"),
        (304, "must be a name"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_doubtful_name_is_never_guessed(typed, message):
    with pytest.raises(InputError, match=f"^material: .*{message}"):
        find_material(typed)


def test_the_wrong_kind_is_refused():
    with pytest.raises(InputError, match="is a fluid, and a solid is needed"):
        find_material("air", "solid")
    with pytest.raises(InputError, match="must be solid or fluid"):
        materials("gas")
