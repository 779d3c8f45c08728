"""Solving a sheet for one of its inputs."""

import math
from collections.abc import Hashable

from heatcore._errors import InputError
from heatcore._progress import stretch
from heatcore.sheet._explore.curve import Curve
from heatcore.sheet._explore.goal import SO, Goal, UnreadGoalError, not_a_result
from heatcore.sheet._explore.search import MOST_SOLUTIONS, Search
from heatcore.sheet._explore.survey import Survey
from heatcore.sheet._explore.trials import SKIPPED, BudgetSpentError, Setting, Trials
from heatcore.sheet._explore.wording import Wording
from heatcore.sheet._expr import Quantity
from heatcore.sheet._sheet import Sheet


class Backwards:
    """A goal, read against the sheet that it is for. Then `solve` fills in `values`.

    Args:
        trials: May have served an earlier goal with the same unknown.
        goal: What is asked.
        near: Settle for the one solution nearest to this, as along a sweep.
        symbols: Whether messages are for a page.
    """

    def __init__(
        self, trials: Trials, goal: Goal, *, near: float | None = None, symbols: bool = False
    ) -> None:
        self.goal, self._trials, self._near = goal, trials, near
        self.values: list[float] = []
        self.warnings: list[str] = []
        with stretch(0, 0):
            self._survey = Survey(trials.setting, goal.unknown, near)
        trials.restart()
        sheet = first_sheet(trials, self._survey, goal.result)
        result = sheet._results[goal.result]
        self.target = goal.target(result.kind)
        height = abs(result.value) if math.isfinite(result.value) else 1.0
        self._curve = Curve(self._model, float(self.target.value), self._survey.size, height)
        self._curve.at(float(sheet.inputs.get(goal.unknown.name, self._survey.usual)))
        self.say = Wording(self._curve, sheet, goal.unknown, goal.result, self.target.unit, symbols)

    def solve(self) -> "Backwards":
        curve, say = self._curve, self.say
        try:
            self._search()
            whole = all(point.regime != SKIPPED.regime for point in curve.points)
        except BudgetSpentError:
            whole = False
        if self.target.warning:
            self.warnings.append(f"The target {self.target.warning}.")
        if not whole:
            self.warnings.append(say.cut_short())
        roots = curve.roots()
        if (cause := say.independent()) or not roots:
            cause = cause or self._why_none(whole)
            raise InputError(SO, ". ".join([cause, *self.warnings]).removesuffix("."))
        if curve.plateaus():
            self.warnings.append(f"Also, {say.plateau()}.")
        if (near := self._near) is not None:
            roots = [min(roots, key=lambda x: abs(x - near) / (abs(x) + abs(near) or 1))]
        if len(roots) > MOST_SOLUTIONS:
            self.warnings.append(say.too_many())
        self.values = roots[:MOST_SOLUTIONS]
        return self

    def sheet(self, index: int) -> Sheet:
        """The sheet worked at one solution, with the unknown as its first answer."""
        spec = self.goal.unknown
        with stretch(1, 1):
            sheet = self._trials.setting.at(spec.name, self.values[index]).run()
        found = Quantity(spec.symbol, self.values[index], spec.kind)
        found._key, found._typed = spec.name, True
        which = f": {index + 1} of {len(self.values)} that fit" if len(self.values) > 1 else ""
        found._label = f"{spec.label} (found{which})"
        sheet._results[spec.name] = found
        sheet._answers.insert(0, spec.name)
        sheet.warnings += self.warnings
        return sheet

    def _model(self, x: float) -> tuple[float | None, Hashable]:
        trial = self._trials(x)
        return trial.results.get(self.goal.result), trial.regime

    def _search(self) -> None:
        curve, survey = self._curve, self._survey
        search = Search(curve, survey.landmarks)
        for wave in survey.waves():
            for x in wave:
                curve.at(x)
                if self._near is not None and next(curve.crossings(), None):
                    search.polish()
                    if curve.roots():
                        return
            search.polish()
        search.refine()
        if curve.roots():
            return
        self._trials.be_patient()
        for x in sorted(curve.forget(SKIPPED.regime), key=lambda x: abs(x - survey.usual)):
            curve.at(x)
            search.polish()
            if curve.roots():
                self._trials.be_hasty()
        if not curve.roots() and self._near is None:
            search.thorough = True
            for x in survey.comb(1):
                curve.at(x)
        search.refine()

    def _why_none(self, whole: bool) -> str:
        say = self.say
        if self._curve.plateaus():
            return f"{say.plateau()}, as near as can be computed, so that does not fix it"
        if not whole and any(self._curve.crossings()) and not self._curve.jumps():
            return f"there was not time to find the value of {say.unknown} that gives {say.aim}"
        return say.unreachable()


def first_sheet(trials: Trials, survey: Survey, result: str | None = None) -> Sheet:
    """A sheet that has the result, or any result, for whatever value of the unknown gives one."""

    def found() -> Sheet | None:
        return (
            next(iter(trials.sheets.values()), None)
            if result is None
            else trials.sheets.get(result)
        )

    def model(x: float) -> tuple[float | None, Hashable]:
        trial = trials(x)
        return (1.0 if found() else None), trial.regime

    curve = Curve(model, 0.0, survey.size, 1.0)
    tried = [x for wave in survey.waves() for x in wave]
    try:
        for x in tried:
            if curve.at(x) and (sheet := found()):
                return sheet
        if not trials.sheets:
            Search(curve, ()).look_for_window(survey.comb(5))
        refusal = trials(tried[0]).refusal
    except BudgetSpentError:
        refusal = InputError(SO, "the search was cut short, as this model is too slow to work")
    if sheet := found():
        return sheet
    if refusal and not trials.sheets:
        raise refusal
    cause = not_a_result(trials.setting.definition, result or "", list(trials.sheets))
    raise UnreadGoalError(SO, cause)


def solutions(setting: Setting, goal: Goal) -> list[Sheet]:
    name = goal.unknown.name
    backwards = Backwards(Trials(setting, goal.unknown), goal).solve()
    if name in setting.given:
        backwards.warnings.append(f"{name}: is the unknown, so the value given was not used")
    return [backwards.sheet(index) for index in range(len(backwards.values))]
