"""Arguments and output that several subcommands share."""

import argparse
import json
import re
from collections.abc import Callable, Sequence

from heatcore._errors import InputError
from heatcore.sheet import Sheet
from heatcore.sheet._inputs import one_line

AddParser = Callable[..., argparse.ArgumentParser]


def add_problem(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", help="a problem or calculator, as `heatcore list` names it")
    parser.add_argument("givens", nargs="*", metavar="NAME=VALUE", help='such as "T_i=450 °C"')


def add_units(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--units", type=str.upper, choices=["SI", "US"], default="SI", help="the units to print in"
    )


def add_output(parser: argparse.ArgumentParser) -> None:
    add_units(parser)
    parser.add_argument("--json", action="store_true", help="print inputs and results, in SI")


def add_goal(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--find", metavar="INPUT", help="solve backwards for this input")
    parser.add_argument("--so", metavar="RESULT=VALUE", help='its target, as "T_centre=50 °C"')


def read_pairs(words: Sequence[str]) -> dict[str, str]:
    """`NAME=VALUE` words. A unit that the shell has split off goes back with its number."""
    pairs: dict[str, str] = {}
    name = ""
    for word in words:
        if "=" in word:
            name, value = (part.strip() for part in word.split("=", 1))
            if name in pairs:
                raise InputError(one_line(name), "is given twice")
            pairs[name] = value
        elif name and not word[:1].isdigit():
            pairs[name] += f" {word}"
        else:
            raise InputError(one_line(word), "is not of the form NAME=VALUE")
    return pairs


def sheet_data(sheet: Sheet) -> dict[str, object]:
    return {"inputs": sheet.inputs, "results": sheet.results, "warnings": sheet.warnings}


def print_sheet(sheet: Sheet, as_json: bool) -> None:
    if as_json:
        print_json(sheet_data(sheet))
    else:
        print(sheet)


def print_json(data: object) -> None:
    """JSON has no infinity, but 1e999 is valid and is read as one."""
    text = json.dumps(data, indent=2)
    print(re.sub(r"(?m)(?<= )(-?)Infinity(?=,?$)", r"\g<1>1e999", text))
