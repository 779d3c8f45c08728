"""Exercises as documents to print. Each HTML file stands alone, with no script and no network."""

import csv
import io
from collections.abc import Callable, Sequence
from html import escape

from heatcore._cli._handouts.markup import document
from heatcore._cli._handouts.question import question
from heatcore._cli._handouts.worked import worked
from heatcore._practice.exercise import Exercise
from heatcore._practice.tolerance import tolerance
from heatcore.units import KINDS, number_plain, to_unit

FILES = {
    "sheets.html": "to print and hand out",
    "key.html": "the worked solutions",
    "answers.csv": "a row for each answer",
}
Variants = Sequence[Sequence[Exercise]]
_NAME_LINE = "<p>Name <span class='blank wide'></span></p>"
_COLUMNS = "variant problem seed result label value unit low high si_value si_unit givens"


def documents(title: str, variants: Variants) -> dict[str, str]:
    texts = (
        _pages(title, variants, question, _NAME_LINE),
        _pages(f"{title}: key", variants, worked, ""),
        _answers(variants),
    )
    return dict(zip(FILES, texts, strict=True))


def _pages(title: str, variants: Variants, show: Callable[[Exercise], str], line: str) -> str:
    def problem(number: int, exercise: Exercise) -> str:
        heading = f"<h2>{number}. {escape(exercise.problem.title)}</h2>"
        return f"<section>{heading}{show(exercise)}</section>"

    pages = (
        f"<article><header><h1>{escape(title)}</h1><b>Variant {number}</b>{line}</header>"
        f"{''.join(problem(*entry) for entry in enumerate(exercises, 1))}</article>"
        for number, exercises in enumerate(variants, 1)
    )
    return document(title, "\n".join(pages))


def _answers(variants: Variants) -> str:
    buffer = io.StringIO()
    buffer.write("\ufeff")  # Excel reads UTF-8 only after a byte-order mark.
    table = csv.writer(buffer)
    table.writerow(_COLUMNS.split())
    for number, exercises in enumerate(variants, 1):
        for exercise in exercises:
            table.writerows([number, *_answer(exercise, name)] for name in exercise.asked)
    return buffer.getvalue()


def _answer(exercise: Exercise, name: str) -> list[object]:
    sheet, answer = exercise.sheet, exercise.asked[name]
    unit, allowed = sheet._display.unit_of(answer), tolerance(sheet, answer)
    value, low, high = (
        number_plain(to_unit(answer.value + step, unit, answer.kind), 5)
        for step in (0, -allowed, allowed)
    )
    return [
        *(exercise.problem.id, exercise.seed, name, sheet._display.plain(answer._label)),
        *(value, unit, low, high, number_plain(answer.value, 10), KINDS[answer.kind].si),
        "; ".join(f"{given}={text}" for given, text in exercise.givens.items()),
    ]
