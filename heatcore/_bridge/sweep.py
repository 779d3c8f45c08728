"""The request that plots a result against an input."""

from heatcore._bridge._exploring import Latest, goal_of, reading, result_labels, typed
from heatcore._bridge._reading import read_form
from heatcore._bridge._sweep_view import SweepView
from heatcore._catalogue import definition
from heatcore._errors import InputError
from heatcore._progress import stretch
from heatcore.sheet._block import View
from heatcore.sheet._explore.goal import Goal, number_input
from heatcore.sheet._explore.reach import usual_range
from heatcore.sheet._explore.sweeping import Sweeper, read_points, read_value, spread
from heatcore.sheet._explore.trials import Setting
from heatcore.sheet._inputs import Number, Value
from heatcore.sheet._sheet import Sheet

_ranges = Latest[tuple[float, float]]()
_sweepers = Latest[Sweeper]()


def reply(request: View) -> View:
    """The givens hold the unknown, if there is one, at the value that was found for it."""
    found, asked = definition(request["id"]), request["sweep"]
    form = read_form(found, request)
    if form.errors:
        return {"errors": form.errors}
    spec, goal = number_input(found, asked["input"]), goal_of(found, request.get("find"))
    setting = Setting(found, form.given, form.system, form.units)
    ends, errors = _read_ends(spec, asked)
    view: View = {"read": {end: reading(v, spec.kind) for end, v in ends.items()}, "errors": errors}
    try:
        points = read_points(asked["points"])
        if not errors:
            view["swept"] = _swept(setting, spec, goal, ends, points, asked)
    except InputError as error:
        errors[error.name] = error.cause
    return view


def _read_ends(spec: Number, asked: View) -> tuple[dict[str, Value], dict[str, str]]:
    ends, errors = {}, {}
    for end in ("from", "to"):
        try:
            if entry := asked[end]:
                value = read_value(spec, end, *typed(entry))
                ends[end] = value if "text" in entry else value._replace(warning=None)
        except InputError as error:
            errors[end] = error.cause
    return ends, errors


def _swept(
    setting: Setting,
    spec: Number,
    goal: Goal | None,
    ends: dict[str, Value],
    points: int,
    asked: View,
) -> View:
    log = asked["scale"] != "linear"
    refind = goal if goal and goal.unknown is not spec else None
    if len(ends) < 2:
        shown = [float(x) for x in asked["solutions"]] if goal and not refind else []
        usual = _ranges.get(
            (setting, spec, log, shown), lambda: usual_range(setting, spec, log, shown)
        )
        ends = {"from": Value(usual[0]), "to": Value(usual[1])} | ends
    values = spread(spec, ends["from"], ends["to"], points, log)
    present = _present(setting)
    start = None
    if refind and present and refind.unknown.name in present._quantities:
        here = present._quantities.get(spec.name)
        start = float(here or values[0].value), present._quantities[refind.unknown.name].value
    # Moving the swept input itself changes only the mark on the curve.
    sweeper = _sweepers.get(
        (setting.without(spec.name), spec, values, refind, start),
        lambda: Sweeper(setting, spec, values, refind, start),
    )
    labels = result_labels(sweeper.sheets)
    if refind:
        labels[refind.unknown.name] = f"{refind.unknown.label} (found)"
    result = asked["result"] if asked["result"] in labels else _first_moving(sweeper, goal)
    view = SweepView(sweeper, spec, result, labels[result], asked["scale"])
    return {
        "results": list(labels.items()),
        "result": result,
        "ends": {end: value.value for end, value in ends.items()},
        "points": points,
        "figure": view.figure(present, goal),
        "table": view.table(),
        "notes": view.notes(setting.definition.inputs),
        "csv": view.csv(),
    }


def _present(setting: Setting) -> Sheet | None:
    try:
        with stretch(0, 0):
            return setting.run()
    except InputError:
        return None


def _first_moving(sweeper: Sweeper, goal: Goal | None) -> str:
    results = sweeper.table.results
    if goal and goal.unknown.name not in results and goal.result in results:
        return goal.result
    moving = (n for n, ys in results.items() if len({f"{y:.8g}" for y in ys if y is not None}) > 1)
    return next(moving, next(iter(results)))
