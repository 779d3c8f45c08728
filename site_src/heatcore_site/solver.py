"""Solves problems for the build, in a process of its own so that edited Python is read afresh.

Its argument, if any, is a folder that holds the package `own`, with a site's own problems.
"""

import contextlib
import json
import sys
import traceback
from typing import Any

import heatcore.problems
from heatcore._catalogue import definition, is_calculator, modules
from heatcore._errors import InputError
from heatcore.sheet._definition import Definition
from heatcore.sheet._explore.backwards import Backwards
from heatcore.sheet._explore.goal import number_input, optional_goal
from heatcore.sheet._explore.trials import Setting, Trials
from heatcore.sheet._form import form_view
from heatcore.sheet._view import sheet_view

_EXPLORING = ("find", "so", "sweep", "plot")


def _definition(id: str) -> Definition:
    try:
        return definition(id)
    except InputError as error:
        if id.lower().replace("_", "-") in modules():
            raise
        own = f"{id.replace('-', '_')}.py, directly in the folder of the plugin's option `problems`"
        raise InputError(
            "id", f"{error.cause}\n    A problem of your own would be {own}."
        ) from None


def _summary(id: str) -> dict[str, Any]:
    found = _definition(id)
    about = {name: getattr(found, name) for name in ("id", "title", "topic", "methods", "summary")}
    return about | {"calculator": is_calculator(found.id)}


def _problem(found: Definition) -> dict[str, Any]:
    sheets = [found.run(found.read(case)) for case in ({}, *found.cases)]
    # The live page survives a block that cannot be drawn; the build must not.
    for block in sheets[0]._blocks.values():
        block.view(sheets[0]._display)
    return _summary(found.id) | {
        "own": found.solution.__module__.startswith("heatcore.problems.own."),
        "form": form_view(found),
        "sheet": sheet_view(found, sheets[0]),
        "values": sorted({*found.inputs, *(key for s in sheets for key in s._quantities)}),
        "flags": sorted({key for sheet in sheets for key in sheet._flags}),
        "blocks": {
            key: type(block).__name__ for sheet in sheets for key, block in sheet._blocks.items()
        },
    }


def _try(found: Definition, link: dict[str, str]) -> list[str]:
    """Refuse a link with a name that the sheet lacks. Its numbers may be refused on purpose."""
    given = found.read({n: v for n, v in link.items() if n.partition(".")[0] not in _EXPLORING})
    if goal := optional_goal(found, link.get("find"), link.get("so")):
        Backwards(Trials(Setting(found, given), goal.unknown), goal)
    if "sweep" in link:
        number_input(found, link["sweep"])
    return list(given)


def _answer(job: dict[str, Any]) -> Any:
    if job["type"] == "catalogue":
        return [_summary(id) for id in job.get("ids") or modules()]
    found = _definition(job["id"])
    if job["type"] == "try":
        return _try(found, job["givens"])
    return _problem(found)


def main() -> None:
    heatcore.problems.__path__.extend(sys.argv[1:])
    for line in sys.stdin:
        try:
            with contextlib.redirect_stdout(sys.stderr):
                reply = {"done": _answer(json.loads(line))}
        except InputError as error:
            cause = "".join(traceback.format_exception(error.__cause__)) if error.__cause__ else ""
            reply = {"failed": f"{error}\n{cause}".strip()}
        except Exception:
            reply = {"failed": traceback.format_exc()}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
