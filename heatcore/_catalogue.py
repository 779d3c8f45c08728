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
    import pkgutil

    packages = [
        (f"heatcore.problems.{topic.name}", os.path.join(folder, topic.name))  # noqa: PTH118
        for folder in heatcore.problems.__path__
        for topic in pkgutil.iter_modules([folder])
        if topic.ispkg and not topic.name.startswith("_")
    ]
    packages.append(("heatcore.calculators", heatcore.calculators.__path__[0]))
    return {
        module.name.replace("_", "-"): f"{package}.{module.name}"
        for package, folder in packages
        for module in pkgutil.iter_modules([folder])
        if not module.name.startswith("_")
    }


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
