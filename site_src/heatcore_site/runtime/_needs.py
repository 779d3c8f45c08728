"""What the sources need of the browser's Python, and the refusal of what it cannot give."""

import ast
import encodings
import json
import re
import sys
from collections.abc import Collection
from pathlib import Path

from heatcore_site.cache import digest
from heatcore_site.errors import BuildError
from heatcore_site.runtime._imports import Import, find_imports, module_name
from heatcore_site.runtime._sources import OWN, Sources, is_left_out
from heatcore_site.runtime._stages import stage

_SHORT_TEXT = re.compile(rb"""["']([A-Za-z][\w-]{2,19})["']""")


def imports_of(sources: Sources) -> list[Import]:
    """The imports of every file, each of which is parsed only when it has changed."""
    return [
        found
        for file in sorted(sources.files)
        if file.endswith(".py")
        for found in _imports_in(file, sources)
    ]


def _imports_in(file: str, sources: Sources) -> list[Import]:
    def scan(folder: Path) -> None:
        try:
            tree = ast.parse(sources.files[file], file)
        except SyntaxError as error:
            raise BuildError(f"{sources.origins[file]}, line {error.lineno}: {error.msg}") from None
        (folder / "imports.json").write_text(json.dumps(find_imports(file, tree)))

    folder = stage("imports", digest(file, sources.files[file]), scan)
    return [Import(*row) for row in json.loads((folder / "imports.json").read_text())]


def is_standard(module: str) -> bool:
    return module.partition(".")[0] in sys.stdlib_module_names


def possible_codecs(sources: Sources) -> set[str]:
    """The module that each short text in the sources would load, were it a codec's name."""
    texts = {
        encodings.normalize_encoding(text.decode().lower())
        for file, content in sources.files.items()
        if file.endswith(".py")
        for text in _SHORT_TEXT.findall(content)
    }
    return {f"encodings.{encodings.aliases.aliases.get(text, text)}" for text in texts}


def refuse_missing(sources: Sources, imports: list[Import], lacking: Collection[str]) -> None:
    """Raise for each import that would fail in a browser, whose Python has none of `lacking`."""
    shipped = {module_name(file) for file in sources.files if file.endswith(".py")}
    faults = [
        f"{sources.origins[found.file]}, line {found.line}: imports {module}, {fault}."
        for found in imports
        # heatcore's own modules know how to do without what they guard.
        if found.file.startswith(OWN) or not found.guarded
        for module in found.candidates
        if (fault := _fault(module, found, shipped, lacking))
    ]
    if faults:
        raise BuildError("\n".join(faults))


def _fault(module: str, found: Import, shipped: set[str], lacking: Collection[str]) -> str | None:
    named = module == found.module
    if is_left_out(module):
        reported = not named and is_left_out(found.module)
        return None if reported else "a part of heatcore that does not run in the browser"
    if module in lacking:
        return "which the browser's Python lacks"
    if not named or is_standard(module) or module in shipped:
        return None
    if module.partition(".")[0] == "heatcore":
        return "which does not exist" if found.file.startswith(OWN) else None
    if module_name(f"{OWN}{module}.py") in shipped:
        return f"which must be imported as `from . import {module}`"
    return "which the browser lacks: a page has only the standard library and heatcore"
