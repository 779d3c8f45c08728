"""The request that sets an exercise: its sheet, with or without the answers, and its questions."""

from heatcore._catalogue import definition
from heatcore._practice.concealing import Discreet, concealed_view
from heatcore._practice.exercise import exercise, read_seed
from heatcore.sheet._block import View
from heatcore.sheet._form import unit_menu
from heatcore.sheet._plain import tex_to_text
from heatcore.sheet._view import sheet_view


def reply(request: View) -> View:
    found = exercise(definition(request["id"]), read_seed(request["seed"]), request["system"])
    display = Discreet(found)
    questions = [
        {
            "name": name,
            "label": display.plain(answer._label),
            "symbol": tex_to_text(answer.symbol),
            "unit": (unit := display.unit_of(answer)),
            "units": [choice for choice, *_ in unit_menu(answer.kind, unit)],
        }
        for name, answer in found.asked.items()
    ]
    view = sheet_view(found.problem, found.sheet) if request["reveal"] else concealed_view(found)
    return {
        "errors": {},
        "sheet": view,
        "exercise": {"givens": found.givens, "questions": questions},
    }
