"""The request that reworks a sheet for what is in the form."""

from heatcore._bridge._reading import read_form
from heatcore._catalogue import definition
from heatcore._errors import InputError
from heatcore.sheet._block import View
from heatcore.sheet._view import block_views, outline_view


def reply(request: View) -> View:
    found = definition(request["id"])
    form = read_form(found, request)
    if form.errors:
        return form.view()
    try:
        sheet = found.run(form.given, form.system, form.units)
    except InputError as error:
        return form.view() | {"errors": {error.name: error.cause}}
    outline = outline_view(found, sheet)
    # The page paints the blocks that are on the screen while the others are being written.
    shown = block_views(sheet, request.get("first", []))
    if "first" in request:
        request["preview"](outline | {"blocks": shown})
    shown |= block_views(sheet, (key for key in sheet._blocks if key not in shown))
    return form.view() | {"sheet": outline | {"blocks": {key: shown[key] for key in sheet._blocks}}}
