"""The request that marks the answers typed for an exercise."""

from heatcore._catalogue import definition
from heatcore._errors import InputError
from heatcore._practice.exercise import exercise, read_seed
from heatcore._practice.marking import mark
from heatcore.sheet._block import View


def reply(request: View) -> View:
    found = exercise(definition(request["id"]), read_seed(request["seed"]), request["system"])
    marks = {}
    for name, typed in request["answers"].items():
        try:
            marks[name] = mark(found, name, typed["text"], typed["unit"])._asdict()
        except InputError as error:
            marks[name] = {"verdict": "unread", "message": f"The answer {error.cause}"}
    return {"errors": {}, "marks": marks}
