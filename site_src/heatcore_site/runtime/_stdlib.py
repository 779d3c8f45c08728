"""Pyodide's standard library, compiled and cut to what its start and the sources can reach.

What loads on import is observed, in the real interpreter. What may load later, from inside a
function, is read from the sources.
"""

import json
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from heatcore_site.cache import digest
from heatcore_site.runtime._node import STOCK_NAMES, run_python
from heatcore_site.runtime._reach import library_modules, library_sources, reach
from heatcore_site.runtime._scan import module_name
from heatcore_site.runtime._stages import pyodide, stage, stock
from heatcore_site.runtime._wheel import empty_lock
from heatcore_site.runtime._zip import Files, read_zip, zipped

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

# These are in the wasm.
_FROZEN = {"importlib._bootstrap", "importlib._bootstrap_external", "zipimport"}

_PROBE = """
import sys
lacking = []
for name in {modules!r}:
    try:
        __import__(name)
    except Exception:
        lacking.append(name)
imported = [name for name, module in sys.modules.items() if getattr(module, "__spec__", None)]
import json
print("\\n" + json.dumps([imported, lacking]))
"""


@dataclass(frozen=True)
class Library:
    archive: Path
    lacking: list[str]
    """Of the modules asked for, those that Pyodide cannot import."""


def build_stdlib(required: set[str], possible: set[str], mentions: set[str]) -> Library:
    """A library for code that imports `required`, and those of `possible` that are modules."""
    modules = sorted(required | (possible & library_modules().keys()))
    loaded, lacking = _probe(modules)
    unseen = [name for module in ["builtins", *modules] for name in _FROM_C.get(module, [])]
    # Pyodide makes `print_exception` its exception hook.
    shipped = {*loaded, *reach([*modules, *unseen], {*mentions, "print_exception"})}
    shipped = (shipped & library_modules().keys()) - _FROZEN

    def build(folder: Path) -> None:
        content = zipped(_select(shipped))
        (folder / f"stdlib.{digest(content)}.zip").write_bytes(content)

    return Library(next(stage("stdlib", " ".join(sorted(shipped)), build).iterdir()), lacking)


def _compiled() -> Path:
    def build(folder: Path) -> None:
        (folder / _NAME).write_bytes(zipped(library_sources(), compress=False))
        command = ["py-compile", "--silent", "--keep", "--compression-level", "0", _NAME]
        pyodide(folder, command, strip_docstrings=True)
        (folder / f"{_NAME}.old").unlink()

    return stage("compiled-stdlib", "", build) / _NAME


def _probe(modules: list[str]) -> tuple[list[str], list[str]]:
    """All that is loaded once Pyodide has started and imported `modules`, and those that fail."""

    def run(folder: Path) -> None:
        parts = {part: stock(name) for part, name in STOCK_NAMES.items()} | {"stdlib": _compiled()}
        output = run_python(parts, empty_lock(), _PROBE.format(modules=modules))
        (folder / "probe.json").write_text(output.splitlines()[-1])

    folder = stage("probe", " ".join(modules), run)
    loaded, lacking = json.loads((folder / "probe.json").read_text())
    return loaded, lacking


def _select(modules: Collection[str]) -> Files:
    return {
        file: content
        for file, content in read_zip(_compiled()).items()
        if file.endswith(".pyc") and module_name(file) in modules
    }
