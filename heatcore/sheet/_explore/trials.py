"""Trying values of one input, within a budget of work."""

import contextvars
import math
import re
import sys
import time
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore._progress import report, reporting
from heatcore.sheet._definition import Definition
from heatcore.sheet._inputs import Number, Value
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._style import System

MOST_TRIALS = 2000
MOST_SECONDS = 15.0
_QUICK_SECONDS = 0.1
_USUAL_TRIALS = 80
# Processor time is not stretched by other programs, but a browser does not measure it.
_clock = time.perf_counter if sys.platform == "emscripten" else time.process_time


class Setting(NamedTuple):
    """A problem with its givens, and the units to show them in."""

    definition: Definition
    given: Mapping[str, Value]
    system: System = "SI"
    units: Mapping[str, str] = {}

    def run(self) -> Sheet:
        return self.definition.run(self.given, self.system, self.units)

    def at(self, name: str, value: float) -> "Setting":
        return self._replace(given={**self.given, name: Value(value)})

    def without(self, name: str) -> "Setting":
        return self._replace(given={key: v for key, v in self.given.items() if key != name})


class Trial(NamedTuple):
    """`regime` differs between trials that took different branches or met different refusals."""

    results: Mapping[str, float]
    regime: Hashable
    refusal: InputError | None = None


SKIPPED = Trial({}, "too costly")


class BudgetSpentError(Exception):
    pass


class _TooCostlyError(Exception):
    pass


class Trials:
    """The outcome for each value tried. It is remembered, so a new target costs little."""

    def __init__(self, setting: Setting, spec: Number) -> None:
        self.setting = setting.without(spec.name)
        self.spec = spec
        self.sheets: dict[str, Sheet] = {}  # For each result, the first sheet that had it.
        self._known: dict[float, Trial] = {}
        self._first: tuple[float, float] | None = None  # The first value worked, and its cost.
        self.restart()

    def restart(self) -> None:
        """Begin a new search, with a new budget."""
        if len(self._known) > MOST_TRIALS:
            self._known.clear()
        self._started, self._count = _clock(), 0
        self._outside = contextvars.copy_context()
        self.be_hasty()

    def be_hasty(self) -> None:
        self._allow(_QUICK_SECONDS)

    def be_patient(self) -> None:
        """Allow trials that were too costly while there was hope of a cheap solution."""
        self._allow(MOST_SECONDS / 8)

    def __call__(self, x: float) -> Trial:
        if x in self._known:
            return self._known[x]
        if not self._affordable[0] <= x <= self._affordable[1]:
            return SKIPPED
        self._count += 1
        self._keep_to_budget()
        began = _clock()
        allowance = max(self._allowance, 4 * self._first[1]) if self._first else math.inf

        def watch(fraction: float) -> None:
            self._keep_to_budget()
            spent = _clock() - began
            if spent > allowance * max(fraction, 0.25):
                raise _TooCostlyError

        try:
            with reporting(watch):
                trial = self._known[x] = self._work(x)
        except _TooCostlyError:
            trial = SKIPPED
        cost = _clock() - began
        if self._first is None:
            self._first = (x, cost) if trial.results else None
        elif trial is SKIPPED or cost > 8 * allowance:
            # Cost grows steadily, as with the number of time steps, so further out is no cheaper.
            self._affordable[x > self._first[0]] = x
        return trial

    def _allow(self, seconds: float) -> None:
        self._allowance = seconds
        self._affordable = [-math.inf, math.inf]

    def _keep_to_budget(self) -> None:
        spent = (_clock() - self._started) / MOST_SECONDS
        if spent > 1 or self._count > MOST_TRIALS:
            raise BudgetSpentError
        self._outside.run(report, max(spent, -math.expm1(-self._count / _USUAL_TRIALS)))

    def _work(self, x: float) -> Trial:
        try:
            sheet = self.setting.at(self.spec.name, x).run()
        except InputError as error:
            wording = "".join(re.findall(r"[a-z]{4,}", error.cause))
            return Trial({}, (error.name, wording), error.with_traceback(None))
        for name in sheet.results:
            self.sheets.setdefault(name, sheet)
        return Trial(sheet.results, hash((*sheet._flags.items(), *sheet._blocks)))
