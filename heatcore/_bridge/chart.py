"""The chart reader's request: typed values or a place on a chart, and what to draw for them.

"givens" has the texts of the boxes that are given; the others are found. "point" moves the reading
to values on one chart's axes. "curves" has, for each chart, where to sample the reader's own curve.
"""

from contextlib import suppress

from heatcore._bridge._chart_reader import ChartReader, Point, Values
from heatcore._bridge._chart_semi_infinite import SemiInfiniteReader
from heatcore._bridge._chart_series import SeriesReader
from heatcore._errors import InputError
from heatcore.sheet._block import View
from heatcore.units import number_plain, round_to

BOX_DIGITS = 6
# As much as a finger or a mouse can mean.
_POINTED_DIGITS = 4


def reader_for(shape: str) -> ChartReader:
    return SemiInfiniteReader() if shape == "semi-infinite" else SeriesReader(shape)


def defaults(reader: ChartReader) -> Values:
    return {name: spec.default for name, spec in reader.inputs.items() if spec.default is not None}


def reply(request: View) -> View:
    reader = reader_for(request["shape"])
    given: Values = {}
    errors = {}
    for name, text in request["givens"].items():
        try:
            given[name] = float(reader.inputs[name].read(text).value)
        except InputError as error:
            errors[name] = error.cause
    if request.get("point"):
        start = _start(reader, given, readable=not errors)
        moved = reader.moved(start, Point(**request["point"]))
        given = start | {name: round_to(value, _POINTED_DIGITS) for name, value in moved.items()}
    elif errors:
        return {"errors": errors}
    values = reader.solve(given)
    return {
        "errors": {},
        "boxes": {name: number_plain(values[name], BOX_DIGITS) for name in reader.inputs},
        "marks": {
            kind: reader.mark(kind, values, xs).view() for kind, xs in request["curves"].items()
        },
    }


def _start(reader: ChartReader, given: Values, readable: bool) -> Values:
    """The forward givens that pointing starts from. It must work whatever is in the boxes."""
    values = defaults(reader) | given
    if readable:
        with suppress(InputError):
            values = reader.solve(given)
    return {name: values[name] for name in defaults(reader)}
