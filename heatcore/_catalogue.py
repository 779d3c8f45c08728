"""Finding a problem or calculator by its id, without importing any other."""

import importlib
import os
from functools import cache

import heatcore.calculators
import heatcore.problems
from heatcore._errors import InputError
from heatcore.sheet._definition import Definition
from heatcore.sheet._givens import suggest
from heatcore.sheet._inputs import one_line

LOOK_UP = "look-up:"


@cache
def modules() -> dict[str, str]:
    """The module of each id: the problems, topic by topic, then the calculators."""
    packages = [
        (f"heatcore.problems.{topic}", f"{folder}/{topic}")
        for folder in heatcore.problems.__path__
        for topic in _public_names(folder, ("",))
    ]
    packages.append(("heatcore.calculators", heatcore.calculators.__path__[0]))
    return {
        module.replace("_", "-"): f"{package}.{module}"
        for package, folder in packages
        for module in _public_names(folder, ("", "py", "pyc"))
    }


def _public_names(folder: str, suffixes: tuple[str, ...]) -> list[str]:
    """Several times as quick as `pkgutil`, which matters to a browser's first answer."""
    entries = (entry.partition(".") for entry in sorted(os.listdir(folder)))  # noqa: PTH208
    return [name for name, _, suffix in entries if suffix in suffixes and name and name[0] != "_"]


def is_calculator(id: str) -> bool:
    return modules().get(id, "").startswith("heatcore.calculators.")


def definition(id: str) -> Definition:
    typed = str(id).strip().lower().replace("_", "-")
    if typed.startswith(LOOK_UP):
        from heatcore import _look_ups

        return _look_ups.definition(typed.removeprefix(LOOK_UP))
    if typed not in modules():
        hint = suggest(typed, list(modules()), "`heatcore list` names them all")
        raise InputError("id", f"no problem or calculator is called “{one_line(str(id))}”; {hint}")
    found = getattr(importlib.import_module(modules()[typed]), "solve", None)
    if not isinstance(found, Definition):
        raise InputError("id", f"“{typed}” has no function `solve` marked with @problem")
    return found
