"""`heatcore solve`: the worked steps as text, or the results as JSON."""

import argparse

from heatcore._catalogue import definition
from heatcore._cli._arguments import (
    AddParser,
    add_goal,
    add_output,
    add_problem,
    print_json,
    print_sheet,
    read_pairs,
    sheet_data,
)
from heatcore.sheet import Sheet


def register(add_parser: AddParser) -> None:
    parser = add_parser("solve", help="work a problem or calculator")
    add_problem(parser)
    add_goal(parser)
    add_output(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    found = definition(options.id)
    given = found.read(read_pairs(options.givens))
    if options.find is None and options.so is None:
        print_sheet(found.run(given, options.units), options.json)
        return
    from heatcore._cli._progress_line import progress_line
    from heatcore.sheet._explore.backwards import solutions
    from heatcore.sheet._explore.goal import optional_goal
    from heatcore.sheet._explore.trials import Setting

    goal = optional_goal(found, options.find, options.so)
    assert goal is not None
    with progress_line():
        sheets = solutions(Setting(found, given, options.units), goal)
    name = goal.unknown.name
    if options.json:
        print_json(sheet_data(sheets[0]) | {"solutions": [s._results[name].value for s in sheets]})
    else:
        print(*sheets, _summary(sheets, name, goal.result), sep="\n\n")


def _summary(sheets: list[Sheet], unknown: str, result: str) -> str:
    def text(sheet: Sheet, name: str) -> str:
        return " ".join(f"{name} = {sheet._display.text(sheet._results[name])}".split())

    count = "One value gives" if len(sheets) == 1 else f"{len(sheets)} values give"
    return f"{count} {text(sheets[0], result)}: {'; '.join(text(s, unknown) for s in sheets)}"
