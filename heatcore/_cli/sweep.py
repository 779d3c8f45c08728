"""`heatcore sweep`: results against one input, as CSV."""

import argparse

from heatcore._catalogue import definition
from heatcore._cli._arguments import AddParser, add_goal, add_problem, add_units, read_pairs
from heatcore._cli._progress_line import progress_line
from heatcore._errors import InputError
from heatcore.units import KINDS


def register(add_parser: AddParser) -> None:
    parser = add_parser("sweep", help="tabulate results against one input, as CSV")
    add_problem(parser)
    parser.add_argument("--over", required=True, metavar="INPUT", help="the input to vary")
    parser.add_argument(
        "--from", required=True, dest="start", metavar="VALUE", help="its first value"
    )
    parser.add_argument("--to", required=True, dest="stop", metavar="VALUE", help="its last value")
    parser.add_argument("--points", metavar="N", help="how many values: 41, or from 2 to 1000")
    parser.add_argument("--log", action="store_true", help="space them by a constant ratio")
    parser.add_argument("--results", metavar="A,B", help="the results to print; by default all")
    add_goal(parser)
    add_units(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from heatcore.sheet._explore import sweeping
    from heatcore.sheet._explore.goal import not_a_result, number_input, optional_goal
    from heatcore.sheet._explore.trials import Setting

    found = definition(options.id)
    setting = Setting(found, found.read(read_pairs(options.givens)), options.units)
    spec, goal = number_input(found, options.over), optional_goal(found, options.find, options.so)
    values = sweeping.spread(
        spec,
        sweeping.read_value(spec, "from", options.start),
        sweeping.read_value(spec, "to", options.stop),
        sweeping.read_points(options.points),
        options.log,
    )
    with progress_line():
        table = sweeping.Sweeper(setting, spec, values, goal).table
    names = options.results.replace(",", " ").split() if options.results else table.results
    for name in names:
        if name not in table.results:
            raise InputError("results", not_a_result(found, name, list(table.results)))
    kinds = {name: KINDS[table._kinds[name]] for name in (spec.name, *names)}
    units = {n: k.si if options.units == "SI" else k.choices_us[0] for n, k in kinds.items()}
    print(table._csv(units), end="")
