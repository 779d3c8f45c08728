"""Clean environments, outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from uv import find_uv_bin

ROOT = Path(__file__).parents[2]
UV = find_uv_bin()
_LEAKS = ("VIRTUAL_ENV", "PYTHONPATH")


def run(*command, cwd, check=True):
    """With nothing of this checkout's environment on the path."""
    own = str(Path(sys.prefix) / "bin")
    path = os.pathsep.join(p for p in os.environ["PATH"].split(os.pathsep) if p != own)
    clean = {name: value for name, value in os.environ.items() if name not in _LEAKS}
    done = subprocess.run(
        command, cwd=cwd, env=clean | {"PATH": path}, capture_output=True, text=True
    )
    assert not (check and done.returncode), done.stdout + done.stderr
    return done


def environment(folder, version):
    """Returns its folder of programs."""
    pyenv = Path(os.environ.get("PYENV_ROOT", "~/.pyenv")).expanduser()
    python = next(pyenv.glob(f"versions/{version}.*/bin/python"), version)
    if sys.version.startswith(f"{version}."):
        python = sys.executable
    made = run(UV, "venv", "--python", python, "env", cwd=folder, check=False)
    if made.returncode and python == version:
        pytest.skip(f"Python {version} is not installed and uv cannot fetch it: {made.stderr}")
    assert not made.returncode, made.stderr
    return folder / "env" / ("Scripts" if os.name == "nt" else "bin")


def install(programs, *arguments):
    run(UV, "pip", "install", "--python", programs.parent, *arguments, cwd=programs)
