"""Reading the boxes of a form."""

from typing import NamedTuple

from heatcore._errors import InputError
from heatcore.sheet._block import View
from heatcore.sheet._definition import Definition
from heatcore.sheet._givens import find_input
from heatcore.sheet._inputs import Number, Value
from heatcore.sheet._style import System
from heatcore.sheet._view import json_number
from heatcore.units import unit_scale


class Form(NamedTuple):
    system: System
    units: dict[str, str]
    given: dict[str, Value]
    read: dict[str, View]
    errors: dict[str, str]

    def view(self) -> View:
        return {"read": self.read, "errors": self.errors, "unread": list(self.errors)}


def read_form(definition: Definition, request: View) -> Form:
    """Read every entry of a request's "givens", so that each bad box gets its own message.

    An entry is `{"text", "unit"}` as typed beside that unit (SI if none), or `{"si"}`.
    """
    form = Form(request.get("system", "SI"), request.get("units", {}), {}, {}, {})
    for name, entry in request.get("givens", {}).items():
        try:
            spec = find_input(definition.inputs, name)
            if "text" in entry:
                value = spec.read(entry["text"], entry.get("unit"))
            else:
                value = spec.read(entry["si"])._replace(warning=None)
        except InputError as error:
            form.errors[name] = error.cause
            continue
        form.read[name] = {"value": json_number(value.value)}
        if isinstance(spec, Number) and value.unit is not None:
            form.read[name]["unit"] = [value.unit, *unit_scale(value.unit, spec.kind)]
            if value.unit == spec.unit(form.system) and name not in form.units:
                value = value._replace(unit=None)  # Not a choice of the reader's.
        form.given[name] = value
    return form
