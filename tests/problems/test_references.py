import pytest

import heatcore
from heatcore._catalogue import definition, is_calculator, modules
from tests.references import REFERENCES


def test_the_problems_are_those_of_the_reference_file():
    assert {id for id in modules() if not is_calculator(id)} == REFERENCES.keys()


@pytest.mark.parametrize("id", REFERENCES)
def test_defaults_give_the_reference_results(id):
    reference, sheet = REFERENCES[id], heatcore.solve(id)
    assert (sheet.title, definition(id).topic) == (reference["title"], reference["topic"])
    given = {name: sheet.inputs[name] for name in reference["inputs"]}
    assert given == pytest.approx(reference["inputs"], rel=1e-13)
    found = {name: sheet.results[name] for name in reference["results"]}
    assert found == pytest.approx(reference["results"], rel=reference["rtol"], abs=0)
