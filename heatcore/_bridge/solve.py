"""The request that reworks a sheet for what is in the form."""

from heatcore._bridge._reading import read_form
from heatcore._catalogue import definition
from heatcore._errors import InputError
from heatcore.sheet._block import View
from heatcore.sheet._view import sheet_view


def reply(request: View) -> View:
    found = definition(request["id"])
    form = read_form(found, request)
    if form.errors:
        return form.view()
    try:
        sheet = found.run(form.given, form.system, form.units)
    except InputError as error:
        return form.view() | {"errors": {error.name: error.cause}}
    view = sheet_view(found, sheet, request.get("first"), request["preview"])
    return form.view() | {"sheet": view}
