"""`heatcore solve`: the worked steps as text, or the results as JSON."""

import argparse

from heatcore._catalogue import definition
from heatcore._cli._arguments import AddParser, add_problem, add_units, print_json, read_pairs


def register(add_parser: AddParser) -> None:
    parser = add_parser("solve", help="work a problem or calculator")
    add_problem(parser)
    add_units(parser)
    parser.add_argument("--json", action="store_true", help="print inputs and results, in SI")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    found = definition(options.id)
    sheet = found.run(found.read(read_pairs(options.givens)), options.units)
    if options.json:
        print_json({"inputs": sheet.inputs, "results": sheet.results, "warnings": sheet.warnings})
    else:
        print(sheet)
