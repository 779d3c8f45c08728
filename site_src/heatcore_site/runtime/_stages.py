"""What the stages of the runtime's build share: their cache and their tools."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from heatcore_site.cache import cache_root, cached, digest
from heatcore_site.errors import BuildError
from heatcore_site.node import WEB, node_modules

SCRIPTS = WEB / "src" / "runtime"

# The two subcommands of `pyodide`, without the seconds that it takes to load all its others.
_PYODIDE = """
import json, sys
from pyodide_build.cli.py_compile import main as py_compile
from pyodide_lock.cli import main as lockfile
for name, *arguments in json.loads(sys.argv[1]):
    {"py-compile": py_compile, "lockfile": lockfile}[name](arguments, standalone_mode=False)
"""


def stock(name: str) -> Path:
    """A file of Pyodide as npm has it."""
    return node_modules() / "pyodide" / name


@cache
def _recipe() -> str:
    code = [*Path(__file__).parent.rglob("*.py"), SCRIPTS / "node.mjs", SCRIPTS / "archive.ts"]
    return digest(code, stock("package.json"), sys.version)


def stage(name: str, key: str, build: Callable[[Path], None]) -> Path:
    """As `cached`, but also made anew for another Pyodide, Python or way of building."""
    return cached(f"runtime-{name}", digest(_recipe(), key), build)


def digest_files(files: Mapping[str, bytes]) -> str:
    return digest(*(part for name in sorted(files) for part in (name, files[name])))


def pyodide(folder: Path, *commands: list[str], strip_docstrings: bool = False) -> None:
    """Run subcommands of `pyodide` in `folder`, one after another."""
    environment = {
        **os.environ,
        # This stamps compiled files with their source's hash instead of the time.
        "SOURCE_DATE_EPOCH": "315532800",
        "PYTHONHASHSEED": "0",
        # Columns only serve to underline source lines, which are not shipped.
        "PYTHONNODEBUGRANGES": "1",
        # The tools' own bytecode, compiled that way too, is kept out of the environment.
        "PYTHONPYCACHEPREFIX": str(cache_root().resolve() / "runtime-bytecode"),
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONOPTIMIZE": "2" if strip_docstrings else "",
    }
    done = subprocess.run(
        [sys.executable, "-c", _PYODIDE, json.dumps(commands)],
        cwd=folder,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        raise BuildError(f"pyodide-build could not compile the runtime:\n{done.stderr}")
