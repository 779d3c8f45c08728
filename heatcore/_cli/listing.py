"""`heatcore list`: the problems and calculators, or one's inputs."""

import argparse

from heatcore._catalogue import definition, is_calculator, modules
from heatcore._cli._arguments import AddParser
from heatcore.sheet._inputs import Choice, Input, Number, either
from heatcore.units import quantity_text

_MOST_OPTIONS = 30


def register(add_parser: AddParser) -> None:
    parser = add_parser("list", help="name the problems and calculators, or one's inputs")
    parser.add_argument("id", nargs="?", help="list the inputs of this one")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    if options.id:
        rows = [_describe(spec) for spec in definition(options.id).inputs.values()]
    else:
        rows = [
            (id, "calculator" if is_calculator(id) else definition(id).topic, definition(id).title)
            for id in modules()
        ]
    first, second = (max(len(row[column]) for row in rows) for column in (0, 1))
    for row in rows:
        print(f"{row[0]:<{first}}  {row[1]:<{second}}  {row[2]}")


def _describe(spec: Input) -> tuple[str, str, str]:
    default, about = "-" if spec.default is None else str(spec.default), spec.label
    if isinstance(spec, Number) and spec.default is not None:
        default = quantity_text(spec.default, spec.unit("SI"), spec.kind, 6)
    if isinstance(spec, Choice) and len(spec.options()) <= _MOST_OPTIONS:
        about += f": {either(spec.options())}"
    for name, options in spec.when.items():
        about += f" (when {name} is {either(options)})"
    return spec.name, default, about
