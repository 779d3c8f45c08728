"""Run in the browser's Python during the build: works each of a site's own problems.

Its last line of output is the faults as JSON, each with a file's name, a line (or 0) and a cause.
"""

import importlib
import json
import sys
import time
from collections.abc import Iterator, Mapping
from types import CodeType

from heatcore._errors import InputError
from heatcore.sheet._definition import Definition
from heatcore.sheet._form import form_view
from heatcore.sheet._inputs import Choice
from heatcore.sheet._view import sheet_view

Fault = tuple[str, int, str]
_FOLDER = "heatcore/problems/own/"
_MOST_OPTIONS = 12


class _EndlessError(BaseException):
    """Not an `Exception`, which the loop might catch."""


class _Deadline:
    """Stops a loop in the author's files. This Python has neither threads nor signals."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.restart()
        monitoring = sys.monitoring
        monitoring.use_tool_id(monitoring.DEBUGGER_ID, "heatcore")
        monitoring.register_callback(monitoring.DEBUGGER_ID, monitoring.events.JUMP, self._jumped)
        monitoring.set_events(monitoring.DEBUGGER_ID, monitoring.events.JUMP)

    def restart(self) -> None:
        self._due = time.monotonic() + self.seconds

    def _jumped(self, code: CodeType, *_: int) -> object:
        if _FOLDER not in code.co_filename:
            return sys.monitoring.DISABLE
        if time.monotonic() > self._due:
            raise _EndlessError(f"this loop is still running after {self.seconds:g} s")
        return None


def _fault(file: str, error: BaseException, when: str = "") -> Fault:
    """Placed at the innermost line that the author wrote."""
    if isinstance(error, InputError) and error.__cause__:
        error = error.__cause__
    line, trace = 0, error.__traceback__
    while trace:
        _, own, name = trace.tb_frame.f_code.co_filename.partition(_FOLDER)
        if own:
            file, line = name.removesuffix("c"), trace.tb_lineno
        trace = trace.tb_next
    cause = f"{type(error).__name__}: {error}"
    if isinstance(error, InputError | _EndlessError):
        cause = str(error)
    elif isinstance(error, OSError):
        cause += " (a browser has no files of yours but the Python ones, and no system to call)"
    return file, line, f"{when}, {cause}" if when else cause


def _settings(found: Definition) -> Iterator[tuple[Mapping[str, object], bool]]:
    """Givens to try, and whether the problem may refuse them."""
    yield from ((case, False) for case in ({}, *found.cases))
    for name, spec in found.inputs.items():
        if isinstance(spec, Choice):
            yield from (({name: option}, True) for option in list(spec.options())[:_MOST_OPTIONS])


def _try(file: str, deadline: _Deadline) -> Fault | None:
    when = ""
    try:
        deadline.restart()
        module = importlib.import_module(_FOLDER.replace("/", ".") + file.removesuffix(".py"))
        found = getattr(module, "solve", None)
        if not isinstance(found, Definition):
            for other in vars(module).values():
                if isinstance(other, Definition) and other.solution.__module__ == module.__name__:
                    line = other.solution.__code__.co_firstlineno
                    return file, line, "the function under @problem must be named `solve`"
            return None  # A helper.
        json.dumps(form_view(found), allow_nan=False)
        for givens, refusable in _settings(found):
            pairs = ", ".join(f"{name}={value}" for name, value in givens.items())
            when = f"with {pairs or 'the default givens'}"
            deadline.restart()
            try:
                sheet = found.run(found.read(givens))
            except InputError as error:
                if refusable and not error.__cause__:
                    continue
                raise
            if not givens:
                for block in sheet._blocks.values():
                    block.view(sheet._display)
            json.dumps(sheet_view(found, sheet), allow_nan=False)
    except BaseException as error:
        return _fault(file, error, when)
    return None


def main(files: list[str], seconds: float) -> None:
    deadline = _Deadline(seconds)
    faults = [fault for file in files if (fault := _try(file, deadline))]
    print("\n" + json.dumps(faults))
