"""A site's own problems: finding their files, and trying them before a reader's browser does."""

import io
import json
import re
import tokenize
from collections.abc import Sequence
from pathlib import Path

from heatcore._catalogue import modules
from heatcore_site.errors import BuildError, shown
from heatcore_site.reading import decoded
from heatcore_site.runtime import Runtime, verify_runtime

_TRIAL = Path(__file__).parent / "runtime" / "_trial.py"
_SECONDS = 30


def own_files(folder: Path) -> list[Path]:
    """Raises `BuildError` for a file whose name cannot be an id, or whose text cannot be read."""
    # Editors and macOS leave hidden files that end in .py.
    files = sorted(f for f in folder.glob("*.py") if not f.name.startswith((".", "#")))
    taken = dict.fromkeys(modules(), "one of heatcore's own")
    for file in files:
        id = file.stem.replace("_", "-")
        if not re.fullmatch(r"[a-z0-9_-]+", file.stem):
            raise BuildError(
                f"{shown(file)}: the name is the problem's id, so write it in small letters, "
                "digits and underscores, as in hot_wire.py."
            )
        if id in taken:
            raise BuildError(f"{shown(file)}: the id “{id}” is taken by {taken[id]}. Rename it.")
        taken[id] = shown(file)
        _check_encoding(file)
    return files


def _check_encoding(file: Path) -> None:
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(file.read_bytes()).readline)
    except (SyntaxError, OSError):
        encoding = "utf-8"
    decoded(file, encoding)


def try_in_browser(files: Sequence[Path], runtime: Runtime) -> None:
    """Work each problem in the runtime that readers will get. Raises `BuildError` if any fails."""
    by_name = {file.name: file for file in files}
    code = f"{_TRIAL.read_text('utf-8')}\nmain({list(by_name)!r}, {_SECONDS})"
    faults = json.loads(verify_runtime(runtime, code).splitlines()[-1])
    if faults:
        messages = (_message(by_name[name], line, cause) for name, line, cause in faults)
        raise BuildError("\n".join(dict.fromkeys(messages)))


def _message(file: Path, line: int, cause: str) -> str:
    lines = file.read_text("utf-8-sig", errors="replace").split("\n")
    # A name in a caption, or a kind, is looked up long after the line that holds it has run.
    if not line and (key := re.search(r"KeyError: '(\w+)'", cause)):
        quoted = re.compile(rf"""[{{"']{key[1]}[}}"']""")
        line = next((n for n, text in enumerate(lines, 1) if quoted.search(text)), 0)
        cause = cause.replace(key[0], f"nothing is called “{key[1]}”")
    if not line:
        return f"{shown(file)}: {cause}"
    return f"{shown(file)}, line {line}: {cause}\n    {lines[line - 1].strip()}"
