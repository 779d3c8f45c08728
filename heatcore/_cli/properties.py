"""`heatcore properties`: a material at a temperature, or the list of materials."""

import argparse

from heatcore._catalogue import definition
from heatcore._cli._arguments import AddParser, add_output, print_sheet
from heatcore._errors import InputError


def register(add_parser: AddParser) -> None:
    parser = add_parser("properties", help="look up a material, or list them all")
    parser.add_argument("material", nargs="?", help='such as air or "AISI 304"')
    parser.add_argument("T", nargs="*", help='the temperature, such as "77 °C"')
    add_output(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from heatcore.properties import find_material, materials

    if options.material is None:
        width = max(len(material.id) for material in materials())
        for material in materials():
            print(f"{material.id:<{width}}  {material.name}, {_span(material.T_range)}")
        return
    if not options.T:
        material = find_material(options.material)
        raise InputError("T", f"is missing; {material.name} is known {_span(material.T_range)}")
    found = definition("properties")
    given = found.read({"material": options.material, "T": " ".join(options.T).removeprefix("T=")})
    print_sheet(found.run(given, options.units), options.json)


def _span(ends: tuple[float, float]) -> str:
    low, high = ends
    return f"at {low:g} K" if low == high else f"from {low:g} to {high:g} K"
