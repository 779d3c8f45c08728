"""Pyodide's standard library, compiled and cut to what its start and the sources can reach.

What loads on import is observed, in the real interpreter. What may load later, from inside a
function, is read from the sources.
"""

import ast
import json
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from heatcore_site.cache import digest
from heatcore_site.runtime._imports import Import, find_imports, module_name
from heatcore_site.runtime._node import STOCK_NAMES, run_python
from heatcore_site.runtime._stages import Files, pyodide, read_zip, stage, stock, zipped
from heatcore_site.runtime._wheel import empty_lock

_NAME = STOCK_NAMES["stdlib"]

# The interpreter imports these from C, where no reading of Python can find them.
_FROM_C = {
    "builtins": [
        "_pylong",
        "copyreg",
        "traceback",
        "warnings",
        "encodings.ascii",
        "encodings.latin_1",
        "encodings.raw_unicode_escape",
        "encodings.unicode_escape",
        "encodings.utf_8_sig",
    ],
    "datetime": ["_strptime"],
    "time": ["_strptime"],
}

_PROBE = """
import sys
started, lacking = list(sys.modules), []
for name in {modules!r}:
    try:
        __import__(name)
    except Exception:
        lacking.append(name)
imported = list(sys.modules)
import json
print("\\n" + json.dumps([imported, lacking]))
"""


@dataclass(frozen=True)
class Library:
    archive: Path
    lacking: list[str]
    """Of the modules asked for, those that Pyodide cannot import."""


def build_stdlib(required: set[str], possible: set[str]) -> Library:
    """A library for importing all of `required`, and those of `possible` that are modules."""
    modules = sorted(required | (possible & _modules().keys()))

    def build(folder: Path) -> None:
        loaded, lacking = _probe(modules)
        used = [*modules, *(name for m in ["builtins", *modules] for name in _FROM_C.get(m, []))]
        content = zipped(_select({*loaded, *_reach(used)}))
        (folder / f"stdlib.{digest(content)}.zip").write_bytes(content)
        (folder / "lacking.json").write_text(json.dumps(lacking))

    folder = stage("stdlib", " ".join(modules), build)
    return Library(next(folder.glob("*.zip")), json.loads((folder / "lacking.json").read_text()))


@cache
def _sources() -> Files:
    return read_zip(stock(_NAME))


@cache
def _modules() -> dict[str, str]:
    """Each module's file."""
    return {module_name(file): file for file in _sources() if file.endswith(".py")}


def _compiled() -> Path:
    def build(folder: Path) -> None:
        (folder / _NAME).write_bytes(zipped(_sources(), compress=False))
        command = ["py-compile", "--silent", "--keep", "--compression-level", "0", _NAME]
        pyodide(folder, command, strip_docstrings=True)
        (folder / f"{_NAME}.old").unlink()

    return stage("compiled-stdlib", "", build) / _NAME


def _probe(modules: list[str]) -> tuple[list[str], list[str]]:
    """All that is loaded once Pyodide has started and imported `modules`, and those that fail."""
    parts = {part: stock(name) for part, name in STOCK_NAMES.items()} | {"stdlib": _compiled()}
    output = run_python(parts, empty_lock(), _PROBE.format(modules=modules))
    loaded, lacking = json.loads(output.splitlines()[-1])
    return loaded, lacking


def _reach(modules: Iterable[str]) -> set[str]:
    """`modules` and all that they import, at once or later, however indirectly."""
    reached: set[str] = set()
    waiting = list(modules)
    while waiting:
        module = waiting.pop()
        if module in reached or module not in _modules():
            continue
        reached.add(module)
        waiting.append(module.rpartition(".")[0])
        waiting += (name for found in _imports_in(module) for name in found.candidates)
    return reached


@cache
def _imports_in(module: str) -> list[Import]:
    file = _modules()[module]
    return find_imports(file, ast.parse(_sources()[file]), library=True)


def _select(modules: Collection[str]) -> Files:
    return {
        file: content
        for file, content in read_zip(_compiled()).items()
        if file.endswith(".pyc") and module_name(file) in modules
    }
