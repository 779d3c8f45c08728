"""The sheet: what a solution writes on, and what `heatcore.solve` returns."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from heatcore._errors import InputError
from heatcore.sheet._block import Block, Display
from heatcore.sheet._diagrams import Circuit, Field, Map, Rung
from heatcore.sheet._expr import Expr, Quantity, Term, as_expr, quantities
from heatcore.sheet._figures import Axis, Figure, Plot
from heatcore.sheet._prose import Column, Equation, Note, Rows, Table
from heatcore.sheet._steps import FormulaStep, RootStep, Step
from heatcore.sheet._verdicts import Check, Comparison, Slip


class Sheet:
    """A worked solution. `print(sheet)` gives its steps as text, and a notebook typesets them.

    A page places each part by its `key`. Labels, titles and sentences are rich text: `$...$` is
    maths and `{key}` quotes a given or a step's result.

    Attributes:
        id: The problem or calculator.
        title: Its title.
        inputs: The inputs in force, in SI.
        results: The results, in SI.
        warnings: Sentences about anything that makes the results doubtful.
    """

    def __init__(
        self,
        id: str,
        title: str,
        inputs: dict[str, float | str],
        givens: Mapping[str, Quantity],
        display: Display,
    ) -> None:
        self.id = id
        self.title = title
        self.inputs = inputs
        self.results: dict[str, float] = {}
        self.warnings: list[str] = []
        self._quantities = dict(givens)
        self._blocks: dict[str, Block] = {}
        self._flags: dict[str, bool] = {}
        self._results: dict[str, Quantity] = {}
        self._answers: list[str] = []
        self._display = display
        display.quantities = self._quantities

    def __str__(self) -> str:
        from heatcore.sheet._text import sheet_text

        return sheet_text(self)

    def __repr__(self) -> str:
        return f"<Sheet {self.id}: {self.results}>"

    def _repr_markdown_(self) -> str:
        from heatcore.sheet._notebook import sheet_markdown

        return sheet_markdown(self)

    def _add(self, key: str, block: Block) -> None:
        if key in self._blocks:
            raise KeyError(f"{self.id} writes {key!r} twice")
        self._blocks[key] = block

    def value(
        self,
        key: str,
        label: str,
        symbol: str,
        value: Term,
        kind: str = "dimensionless",
        *,
        unit: str | None = None,
    ) -> Quantity:
        """Name a value without showing how it was found."""
        quantity = Quantity(symbol, float(value), kind, unit)
        if not math.isfinite(quantity.value):
            # Infinity may be handed on from a given, as from h to Bi, but not made by overflow.
            sources = quantities(as_expr(value))
            if math.isnan(quantity.value) or not any(math.isinf(q.value) for q in sources):
                raise OverflowError(key)
        quantity._key, quantity._label = key, label
        self._quantities[key] = quantity
        return quantity

    def step(
        self,
        key: str,
        label: str,
        symbol: str,
        formula: Expr,
        kind: str = "dimensionless",
        *,
        unit: str | None = None,
        why: str = "",
    ) -> Quantity:
        """Work out a formula, shown in symbols, with numbers put in, and as a result."""
        result = self.value(key, label, symbol, formula, kind, unit=unit)
        self._add(key, FormulaStep(result, why, formula))
        return result

    def root(
        self,
        key: str,
        label: str,
        symbol: str,
        value: float,
        kind: str = "dimensionless",
        *,
        of: Callable[[Quantity], tuple[Term, Term]],
        unit: str | None = None,
        why: str = "",
    ) -> Quantity:
        """Show `value` as the solution of an equation, whose two sides `of` builds from it."""
        result = self.value(key, label, symbol, value, kind, unit=unit)
        self._add(key, RootStep(result, why, *map(as_expr, of(result))))
        return result

    def computed(
        self,
        key: str,
        label: str,
        symbol: str,
        value: float,
        kind: str = "dimensionless",
        *,
        how: str = "",
        unit: str | None = None,
        why: str = "",
    ) -> Quantity:
        """Show a value from a numerical method; `how` is its defining series or integral in TeX."""
        result = self.value(key, label, symbol, value, kind, unit=unit)
        self._add(key, Step(result, why, how))
        return result

    def answer(self, *answers: Quantity) -> None:
        """Make these the results that were asked for, each under its key."""
        self.result(*answers)
        self._answers += [answer._key for answer in answers]

    def result(self, *results: Quantity) -> None:
        """Add results that are useful but were not asked for."""
        for result in results:
            if result.kind == "temperature" and result.value < 0:
                raise ArithmeticError(f"{result._key} is below absolute zero")
            self._results[result._key] = result
            self.results[result._key] = result.value

    def require(self, condition: bool, name: str, cause: str) -> None:
        """Refuse the input `name` unless `condition` holds."""
        if not condition:
            raise InputError(name, self._display.plain(cause))

    def warn(self, *sentences: str) -> None:
        """Add warnings."""
        for sentence in map(self._display.plain, sentences):
            if sentence not in self.warnings:
                self.warnings.append(sentence)

    def unused(self, *names: str) -> None:
        """Drop defaults that the user's givens have made irrelevant."""
        for name in names:
            self.inputs.pop(name, None)

    def flag(self, key: str, truth: bool) -> bool:
        """Record a fact for the page's `{{ if key }}`."""
        self._flags[key] = bool(truth)
        return truth

    def check(
        self,
        key: str,
        title: str,
        left: Quantity,
        relation: Literal["<", "<=", ">", ">="],
        right: Quantity | float,
        *,
        passed: str,
        failed: str,
        warn: bool = True,
    ) -> bool:
        """Test a condition of validity. It is also a flag.

        A failure adds a warning, unless `warn` is False because no result rests on the check.
        """
        check = Check(title, left, relation, right, passed, failed)
        self._add(key, check)
        if warn and not check.passed:
            self.warnings.append(check.sentence(self._display))
        return self.flag(key, check.passed)

    def compare(
        self, key: str, exact: Quantity, shortcuts: Mapping[str, Term | None], label: str = "Exact"
    ) -> None:
        """Set hand methods beside the exact value, with their errors; None means no answer."""
        self._add(key, Comparison(exact, label, shortcuts))

    def slip(
        self, key: str, title: str, right: Quantity, wrong: Callable[[], Term], why: str = ""
    ) -> None:
        """Show what a well-known mistake gives in place of `right`."""
        self._add(key, Slip(title, right, wrong, why))

    def heading(self, key: str, text: str) -> None:
        """Title the parts that follow, where the working is shown in order."""
        self._add(key, Note(text, "heading"))

    def note(self, key: str, text: str) -> None:
        """Add a sentence."""
        self._add(key, Note(text))

    def equation(self, key: str, title: str, *tex: str) -> None:
        """Add lines of TeX that the solution has built."""
        self._add(key, Equation(title, tex))

    def table(self, key: str, caption: str, columns: Sequence[Column], rows: Rows) -> None:
        """Add a table. `rows` is called only when it is shown; cells are SI numbers or text."""
        self._add(key, Table(caption, columns, rows))

    def figure(
        self, key: str, caption: str, x: Axis, y: Axis, draw: Callable[[Plot], None]
    ) -> None:
        """Add a plot. `draw` is called only when it is shown."""
        self._add(key, Figure(caption, x, y, draw))

    def map(self, key: str, caption: str, x: str, y: str, field: Callable[[], Field]) -> None:
        """Add a temperature map with axes labelled `x` and `y`; several frames get a slider."""
        self._add(key, Map(caption, x, y, field))

    def circuit(self, key: str, caption: str, *rungs: Rung) -> None:
        """Draw temperatures and the resistances between them; a list is a parallel group."""
        self._add(key, Circuit(caption, rungs))
