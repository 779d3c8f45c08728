"""`heatcore new`: starts an MkDocs project that uses the plugin."""

import argparse
import json
import os
import re
import shlex
import textwrap
from pathlib import Path

from heatcore._cli._arguments import AddParser
from heatcore._cli._source import EXAMPLE, installed_source, out_of_reach, read_source
from heatcore._errors import InputError

# There `dot-` stands for a dot and `.in` marks a file with blanks, so that tools pass them by.
_TEMPLATE = Path(__file__).with_name("_project")
# A repository made on GitHub often starts with these, and the site needs neither.
_OPTIONAL = ("README.md", ".gitignore")


def register(add_parser: AddParser) -> None:
    parser = add_parser("new", help="start a site of your own, with a live problem")
    parser.add_argument("folder", type=Path, help="where to put it; no file is overwritten")
    parser.add_argument(
        "--source",
        metavar="ADDRESS",
        help=f"where it installs heatcore from, such as {EXAMPLE} (default: as this copy was)",
    )
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    folder: Path = options.folder.expanduser()
    source = installed_source() if options.source is None else read_source(options.source)
    files = _files(folder.resolve().name, source)
    present = [name for name in files if os.path.lexists(folder / name)]
    if in_the_way := [name for name in present if name not in _OPTIONAL]:
        raise InputError(str(folder), f"already has {', '.join(in_the_way)}; nothing was written")
    _write(folder, {name: text for name, text in files.items() if name not in present})

    print(f"Started a site in {folder}:")
    for name in files:
        print(f"  {name}{' (yours, kept)' if name in present else ''}")
    print(f"\nTo see it, with uv installed:\n  cd {shlex.quote(str(folder))}")
    print(f"  uv run mkdocs serve\n\nIt installs heatcore from\n  {source}")
    if why := out_of_reach(source):
        advice = (
            f"That is {why}, so GitHub cannot reach it and the Pages workflow will fail. Before "
            f"you publish, replace it in pyproject.toml with an address like git+{EXAMPLE}"
        )
        print(textwrap.fill(advice, 80, break_long_words=False))


def _files(name: str, source: str) -> dict[str, str]:
    blanks = {"NAME": name or "Heat transfer", "REQUIREMENT": f"heatcore[site] @ {source}"}

    def fill(blank: re.Match[str]) -> str:
        """JSON's strings are valid in YAML and TOML."""
        return json.dumps(blanks[blank[1]], ensure_ascii=False)

    files = {}
    for file in sorted(_TEMPLATE.rglob("*")):
        path = file.relative_to(_TEMPLATE).as_posix()
        if file.is_file() and "__pycache__" not in path:
            text = re.sub("@([A-Z]+)@", fill, file.read_text("utf-8"))
            files[path.replace("dot-", ".").removesuffix(".in")] = text
    return files


def _write(folder: Path, files: dict[str, str]) -> None:
    try:
        for name in files:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            with (folder / name).open("x", encoding="utf-8", errors="replace") as file:
                file.write(text)
    except OSError as error:
        raise InputError(str(error.filename), f"cannot be written ({error.strerror})") from None
