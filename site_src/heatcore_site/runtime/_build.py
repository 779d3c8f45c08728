"""Puts the runtime together and describes it for the page."""

import base64
import hashlib
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from heatcore_site.cache import digest
from heatcore_site.errors import BuildError
from heatcore_site.runtime._interpreter import build_interpreter
from heatcore_site.runtime._needs import is_standard, possible_codecs, refuse_missing, scan_sources
from heatcore_site.runtime._node import run_python
from heatcore_site.runtime._sources import read_sources
from heatcore_site.runtime._stages import stage
from heatcore_site.runtime._stdlib import build_stdlib
from heatcore_site.runtime._wheel import build_wheel, empty_lock

_SITE_FOLDER = "assets/heatcore/runtime"


@dataclass(frozen=True)
class Runtime:
    files: dict[str, Path]
    """Each path in the site, and the cached file to copy there."""
    manifest: dict[str, Any]
    """For the page, as `Manifest` in web/src/runtime/protocol.ts."""


def build_runtime(extra_modules: Sequence[Path] = ()) -> Runtime:
    """Build the runtime from the installed `heatcore`.

    Args:
        extra_modules: An outside author's files, which become `heatcore.problems.own`.

    Raises:
        BuildError: If a file is not valid Python or imports what a browser lacks.
    """
    _check_python()
    sources = read_sources(extra_modules)
    imports, mentions = scan_sources(sources)
    standard = [found for found in imports if is_standard(found.module)]
    library = build_stdlib(
        required={found.module for found in standard},
        possible={name for found in standard for name in found.candidates}
        | possible_codecs(sources),
        mentions=mentions,
    )
    refuse_missing(sources, imports, library.lacking)
    wheel, lock = build_wheel(sources.files)

    parts = build_interpreter()
    names = {part: f"{path.stem}.{digest(path)}{path.suffix}" for part, path in parts.items()}
    parts |= {"stdlib": library.archive, "wheel": wheel}
    entries = {part: _describe(path, names.get(part, path.name)) for part, path in parts.items()}
    files = {entries[part]["path"]: path for part, path in parts.items()}
    return Runtime(files, {"files": entries, "lock": lock})


def verify_runtime(runtime: Runtime, code: str) -> str:
    """Run `code` in this very runtime, under Node, and return what it prints.

    Raises:
        BuildError: With the traceback, if the code raises.
    """
    entries = runtime.manifest["files"]
    parts = {part: runtime.files[entry["path"]] for part, entry in entries.items()}

    def run(folder: Path) -> None:
        (folder / "output").write_bytes(run_python(parts, runtime.manifest["lock"], code).encode())

    folder = stage("output", digest(*sorted(runtime.files), code), run)
    return (folder / "output").read_bytes().decode()


def _check_python() -> None:
    needed = ".".join(empty_lock()["info"]["python"].split(".")[:2])
    running = f"{sys.version_info.major}.{sys.version_info.minor}"
    if running != needed:
        raise BuildError(
            f"The site is compiled for Pyodide's Python {needed}, so it needs that, not {running}."
        )


def _describe(file: Path, name: str) -> dict[str, Any]:
    content = file.read_bytes()
    integrity = "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
    return {"path": f"{_SITE_FOLDER}/{name}", "size": len(content), "integrity": integrity}
