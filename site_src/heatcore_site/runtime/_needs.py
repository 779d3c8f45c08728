"""What the sources need of the browser's Python, and the refusal of what it cannot give."""

import encodings
import re
import sys
from collections.abc import Collection

from heatcore_site.errors import BuildError, shown
from heatcore_site.runtime._scan import COMPUTED, Import, module_name, scan
from heatcore_site.runtime._sources import OWN, Sources, is_left_out

_OWN_PACKAGE = module_name(OWN + "__init__.py")
_SHORT_TEXT = re.compile(rb"""["']([A-Za-z][\w-]{2,19})["']""")


def scan_sources(sources: Sources) -> tuple[list[Import], set[str]]:
    """Every import in the sources, and every name that they mention."""
    imports: list[Import] = []
    mentions: set[str] = set()
    for file in sorted(name for name in sources.files if name.endswith(".py")):
        try:
            found = scan(file, sources.files[file])
        except SyntaxError as error:
            where = f"{shown(sources.origins[file])}, line {error.lineno}"
            raise BuildError(f"{where}: {error.msg}") from None
        imports += found.imports
        mentions.update(*found.mentions.values())
    return imports, mentions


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
    bare = OWN + "__init__.py" not in sources.origins
    faults = [
        f"{shown(sources.origins[found.file])}, line {found.line}: imports "
        f"{'a computed name' if module == COMPUTED else module}, {fault}."
        for found in imports
        # heatcore's own modules know how to do without what they guard.
        if found.file.startswith(OWN) or not found.guarded
        for module in found.candidates
        if (fault := _fault(module, found, shipped, lacking, bare))
    ]
    if faults:
        raise BuildError("\n".join(faults))


def _fault(
    module: str, found: Import, shipped: set[str], lacking: Collection[str], bare: bool
) -> str | None:
    if module == COMPUTED:
        return "which the build cannot check: use `import`" if found.file.startswith(OWN) else None
    named = module == found.module
    if is_left_out(module):
        reported = not named and is_left_out(found.module)
        return None if reported else "a part of heatcore that does not run in the browser"
    if module in lacking:
        return "which the browser's Python lacks"
    # With no `__init__.py` from the author, a name taken from their package can only be a file.
    a_file = found.module == _OWN_PACKAGE and bare
    if not (named or a_file) or is_standard(module) or module in shipped:
        return None
    if module.partition(".")[0] == "heatcore":
        return "which does not exist" if found.file.startswith(OWN) else None
    if module_name(f"{OWN}{module}.py") in shipped:
        return f"which must be imported as `from . import {module}`"
    return "which the browser lacks: a page has only the standard library and heatcore"
