"""The request that reworks a sheet with one input found from a result."""

import contextlib
import math

from heatcore._bridge import solve
from heatcore._bridge._exploring import Latest, goal_of, reading, result_labels
from heatcore._bridge._reading import read_form
from heatcore._catalogue import definition
from heatcore._errors import InputError
from heatcore.sheet._block import View
from heatcore.sheet._explore.backwards import Backwards, first_sheet
from heatcore.sheet._explore.goal import Goal, UnreadGoalError, number_input
from heatcore.sheet._explore.survey import Survey
from heatcore.sheet._explore.trials import BudgetSpentError, Setting, Trials
from heatcore.sheet._form import unit_menu
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._style import Style, System
from heatcore.sheet._view import json_number, sheet_view

_trials = Latest[Trials]()


def reply(request: View) -> View:
    found, asked = definition(request["id"]), request["find"]
    form = read_form(found, request)
    if form.errors:
        return form.view()
    spec = number_input(found, asked["unknown"])
    setting = Setting(found, form.given, form.system, form.units)
    trials = _trials.get((setting.without(spec.name), spec), lambda: Trials(setting, spec))
    if goal := goal_of(found, asked):
        return form.view() | _solved(trials, goal, asked)
    return solve.reply(request) | {"find": _offer(setting, trials, asked["result"])}


def _solved(trials: Trials, goal: Goal, asked: View) -> View:
    find: View = {"result": goal.result}
    try:
        backwards = Backwards(trials, goal, symbols=True)
        find["target"] = reading(
            backwards.target, trials.sheets[goal.result]._results[goal.result].kind
        )
        values = backwards.solve().values
        index = min(asked["index"], len(values) - 1)
        sheet = backwards.sheet(index)
    except InputError as error:
        find |= {"results": _menu(trials.sheets), "unread": isinstance(error, UnreadGoalError)}
        return {"errors": {error.name: error.cause}, "find": find}
    view = sheet_view(trials.setting.definition, sheet)
    for given in view["givens"]:
        if given["name"] == goal.unknown.name:
            given |= {"assumed": False, "found": True}
    solutions = zip(map(json_number, values), backwards.say.values(values), strict=True)
    results = _menu(trials.sheets | dict.fromkeys(sheet.results, sheet))
    find |= {"results": results, "solutions": list(solutions), "index": index}
    return {"sheet": view, "find": find}


def _offer(setting: Setting, trials: Trials, result: str) -> View:
    """The results to choose from. If none is chosen, the first that the unknown moves."""
    trials.restart()
    survey = Survey(setting, trials.spec)
    try:
        sheet = first_sheet(trials, survey)
    except InputError:
        return {"result": result, "results": []}
    names = list(dict.fromkeys([*sheet._answers, *sheet.results]))
    moved: list[str] = []
    with contextlib.suppress(BudgetSpentError):
        x = float(sheet.inputs.get(trials.spec.name, survey.usual))
        for other in survey.allowed([0.9 * x, 1.1 * x] if x else [survey.size / 10]):
            results = trials(other).results
            moved += [
                n for n in names if not math.isclose(results.get(n, y := sheet.results[n]), y)
            ]
    with contextlib.suppress(InputError):
        sheet = setting.run()  # Whose values are the ones on the page.
    sheets = trials.sheets | dict.fromkeys(sheet.results, sheet)
    return {"result": result if result in sheets else [*moved, *names][0], "results": _menu(sheets)}


def _menu(sheets: dict[str, Sheet]) -> list[View]:
    labels = result_labels(sheets)
    names = sorted(sheets, key=lambda name: name not in sheets[name]._answers)
    return [{"name": name, "label": labels[name]} | _measure(sheets[name], name) for name in names]


def _measure(sheet: Sheet, name: str) -> View:
    result, display = sheet._results[name], sheet._display

    def unit(system: System) -> str:
        style = (
            display if system == display.system else Style(system, scale="°C" * (system == "SI"))
        )
        return style.unit(result.value, result.kind, result.unit)

    usual = {"SI": unit("SI"), "US": unit("US")}
    units = unit_menu(result.kind, *usual.values())
    return {"kind": result.kind, "unit": usual, "units": units, "text": display.text(result)}
