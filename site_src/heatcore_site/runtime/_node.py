"""Runs Python code in a runtime's own files, under Node."""

import json
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from heatcore_site.errors import BuildError
from heatcore_site.node import node_executable
from heatcore_site.runtime._stages import SCRIPTS

STOCK_NAMES = {
    "loader": "pyodide.mjs",
    "glue": "pyodide.asm.js",
    "wasm": "pyodide.asm.wasm",
    "stdlib": "python_stdlib.zip",
}
_TIMEOUT = 180


def run_python(parts: Mapping[str, Path], lock: object, code: str) -> str:
    """What `code` prints. `parts` are as in a manifest; the wheel may be left out."""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for part, path in parts.items():
            shutil.copyfile(path, folder / STOCK_NAMES.get(part, part))
        (folder / "pyodide-lock.json").write_text(json.dumps(lock))
        (folder / "package.json").write_text('{"type": "commonjs"}')
        try:
            done = subprocess.run(
                # A short run is over before the optimising compiler would pay for itself.
                [
                    node_executable(),
                    "--no-warnings",
                    "--liftoff-only",
                    SCRIPTS / "node.mjs",
                    folder,
                ],
                input=code,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=_TIMEOUT,
            )
        except subprocess.TimeoutExpired:
            raise BuildError(f"The browser's Python did not finish in {_TIMEOUT} s.") from None
    if done.returncode:
        raise BuildError(f"This fails in the browser's Python:\n{done.stderr.strip()}")
    return done.stdout
