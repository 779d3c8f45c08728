"""`heatcore variants`: printable sheets with fresh numbers, their key, and a table of answers."""

import argparse
from pathlib import Path

from heatcore._catalogue import definition, modules
from heatcore._cli._arguments import AddParser, add_units
from heatcore._errors import InputError
from heatcore.sheet._definition import Definition

MOST_VARIANTS = 500


def register(add_parser: AddParser) -> None:
    parser = add_parser("variants", help="write printable variants of problems, with a key")
    parser.add_argument("ids", nargs="+", metavar="id", help="the problems on each sheet")
    parser.add_argument("-n", "--count", type=int, default=10, help="how many (default: 10)")
    parser.add_argument("--seed", default="1", help="another gives other numbers (default: 1)")
    parser.add_argument(
        "-o", "--out", type=Path, default=Path("variants"), help="the folder (default: variants)"
    )
    parser.add_argument("--title", default="Heat transfer", help="the heading of each sheet")
    parser.add_argument("--force", action="store_true", help="replace the files of an earlier run")
    add_units(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    # Imported here, so that the other commands start without Markdown.
    from heatcore._cli._handouts import FILES, documents
    from heatcore._practice.exercise import distinct_exercises, read_seed

    if not 1 <= options.count <= MOST_VARIANTS:
        raise InputError("--count", f"must be from 1 to {MOST_VARIANTS}, not {options.count}")
    problems, seed = [_problem(id) for id in options.ids], read_seed(options.seed)
    if len(set(problems)) < len(problems):
        raise InputError("id", "names a problem twice")
    folder: Path = options.out.expanduser()
    try:
        if not options.force and (present := [n for n in FILES if (folder / n).exists()]):
            cause = f"{folder} already has {', '.join(present)}; add --force to replace them"
            raise InputError("--out", cause)
        columns = [distinct_exercises(p, seed, options.count, options.units) for p in problems]
        texts = documents(options.title, list(zip(*columns, strict=True)))
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in texts.items():
            (folder / name).write_bytes(text.encode(errors="replace"))
    except OSError as error:
        raise InputError("--out", f"cannot write to {folder}: {error.strerror}") from None
    for name, purpose in FILES.items():
        print(f"{folder / name}  {purpose}")
    for column in columns:
        if (different := len({str(e.givens) for e in column})) < options.count:
            print(f"Note: {column[0].problem.id} gave only {different} different sets of givens.")


def _problem(id: str) -> Definition:
    found = definition(id)
    if not modules().get(found.id, "").startswith("heatcore.problems."):
        raise InputError("id", f"“{found.id}” is a calculator, and has no statement to print")
    return found
