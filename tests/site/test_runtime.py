"""The runtime is built from a small stand-in for heatcore, and run under Node."""

import base64
import hashlib
import json
import random
import zipfile

import pytest

from heatcore_site.errors import BuildError
from heatcore_site.runtime import _sources, _wheel, build_runtime, verify_runtime

PACKAGE = {
    "__init__.py": "import dataclasses, json, re\n",
    "__main__.py": "import argparse\n",
    "_cli/__init__.py": "import argparse\n",
    "arrays/__init__.py": "import numpy\n",
    "data/table.csv": "T,k\n300,15\n",
    "problems/__init__.py": "",
    "grid.py": (
        "def fast():\n"
        "    try:\n"
        "        from heatcore.arrays import grid\n"
        "    except ImportError:\n"
        "        return False\n"
    ),
}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in files]


def names_in(runtime, part):
    with zipfile.ZipFile(runtime.files[runtime.manifest["files"][part]["path"]]) as archive:
        return set(archive.namelist())


@pytest.fixture
def package(tmp_path, monkeypatch):
    folder = tmp_path / "heatcore"
    write(folder, PACKAGE)
    monkeypatch.setattr(_sources, "package_folder", lambda: folder)
    return folder


def test_the_installed_heatcore_imports_whole_in_the_runtime():
    code = """
import importlib, pkgutil, sys, heatcore
for module in pkgutil.walk_packages(heatcore.__path__, "heatcore."):
    importlib.import_module(module.name)
print(sys.platform, "heatcore._bridge" in sys.modules)
"""
    assert verify_runtime(build_runtime(), code) == "emscripten True\n"


def test_the_manifest_describes_the_files(package):
    runtime = build_runtime()
    manifest = json.loads(json.dumps(runtime.manifest))
    assert {entry["path"] for entry in manifest["files"].values()} == set(runtime.files)
    for entry in manifest["files"].values():
        content = runtime.files[entry["path"]].read_bytes()
        assert entry["path"].startswith("assets/heatcore/runtime/")
        assert entry["size"] == len(content)
        assert base64.b64decode(entry["integrity"][7:]) == hashlib.sha256(content).digest()
    wheel = runtime.files[manifest["files"]["wheel"]["path"]].read_bytes()
    assert manifest["lock"]["packages"]["heatcore"]["sha256"] == hashlib.sha256(wheel).hexdigest()


def test_the_wheel_has_bytecode_and_data_but_nothing_native(package):
    assert {name for name in names_in(build_runtime(), "wheel") if ".dist-info" not in name} == {
        "heatcore/__init__.pyc",
        "heatcore/data/table.csv",
        "heatcore/grid.pyc",
        "heatcore/problems/__init__.pyc",
    }


def test_the_library_leaves_out_what_nothing_reaches(package):
    unused = {"argparse.pyc", "asyncio/__init__.pyc", "email/__init__.pyc", "subprocess.pyc"}
    assert not unused & names_in(build_runtime(), "stdlib")


def test_an_edit_renames_only_the_wheel(package):
    before = build_runtime()
    write(package, {"problems/ball.py": "import json\nD = 0.012\n"})
    after = build_runtime()
    assert set(after.files) - set(before.files) == {after.manifest["files"]["wheel"]["path"]}


def test_the_wheel_is_reproducible(package, tmp_path, monkeypatch):
    def uncached(name, key, build):
        (tmp_path / "again").mkdir()
        build(tmp_path / "again")
        return tmp_path / "again"

    before = build_runtime()
    monkeypatch.setattr(_wheel, "stage", uncached)
    monkeypatch.setenv("PATH", "")
    assert build_runtime().manifest == before.manifest


def test_own_problems_run_with_their_siblings_and_late_imports(package, tmp_path):
    problem = """
from . import shared
def solve():
    import asyncio, datetime, fractions, importlib.resources, random, warnings
    warnings.warn("far")
    return [
        str(fractions.Fraction(1, 3) + shared.HALF),
        random.Random("seed").random(),
        datetime.datetime.strptime("2001", "%Y").year,
        list("€".encode("cp1252")),
        asyncio.iscoroutine(1),
        (importlib.resources.files("heatcore") / "data/table.csv").read_text(),
    ]
"""
    shared = "from fractions import Fraction\nHALF = Fraction(1, 2)\n"
    runtime = build_runtime(write(tmp_path, {"pipe.py": problem, "shared.py": shared}))
    output = verify_runtime(runtime, "from heatcore.problems.own import pipe; print(pipe.solve())")
    native = random.Random("seed").random()
    assert output == f"{['5/6', native, 2001, [128], False, PACKAGE['data/table.csv']]}\n"


@pytest.mark.parametrize(
    ("line", "module"),
    [
        ("import numpy as np", "numpy"),
        ("from scipy.special import j0", "scipy.special"),
        ("from heatcore import arrays", "heatcore.arrays"),
        ("from ...arrays import grid", "heatcore.arrays"),
        ("importlib.import_module('pint')", "pint"),
        ("import ssl, sqlite3, tkinter", "ssl"),
        ("import ssl, sqlite3, tkinter", "sqlite3"),
        ("import ssl, sqlite3, tkinter", "tkinter"),
        ("from .absent import k", "heatcore.problems.own.absent"),
        ("from . import absent", "heatcore.problems.own.absent"),
    ],
)
def test_what_the_browser_lacks_is_refused(package, tmp_path, line, module):
    files = write(tmp_path, {"pipe.py": f"def solve():\n    if True:\n        {line}\n"})
    with pytest.raises(BuildError) as raised:
        build_runtime(files)
    assert f"{files[0]}, line 3: imports {module}, " in str(raised.value)


@pytest.mark.parametrize(
    "text", ['"""kept"""\nprint(__doc__)', "assert not print('kept')"], ids=["doc", "assert"]
)
def test_docstrings_and_assertions_stay_for_those_who_use_them(package, tmp_path, text):
    runtime = build_runtime(write(tmp_path, {"pipe.py": text}))
    assert verify_runtime(runtime, "import heatcore.problems.own.pipe") == "kept\n"


def test_a_sibling_imported_absolutely_is_told_how(package, tmp_path):
    with pytest.raises(BuildError, match=r"from \. import shared"):
        build_runtime(write(tmp_path, {"pipe.py": "import shared\n", "shared.py": ""}))


def test_imports_for_type_checkers_are_allowed(package, tmp_path):
    text = "TYPE_CHECKING = False\nif TYPE_CHECKING:\n    import numpy\n"
    runtime = build_runtime(write(tmp_path, {"pipe.py": text}))
    assert "heatcore/problems/own/pipe.pyc" in names_in(runtime, "wheel")


@pytest.mark.parametrize("text", ["\nimport heatcore.arrays", "def f():\n import heatcore.arrays"])
def test_heatcore_itself_must_guard_its_arrays(package, text):
    write(package, {"grid.py": text})
    with pytest.raises(BuildError, match=r"grid\.py, line 2: imports heatcore\.arrays"):
        build_runtime()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"pipe.py": "\ndef solve(:\n"}, r"pipe\.py, line 2"),
        ({"pipe.py": "\nreturn 1\n"}, r"pipe\.py, line 2"),
        ({"a/pipe.py": "", "b/pipe.py": ""}, "same name"),
        ({"pipe.txt": ""}, "must be named"),
    ],
)
def test_unusable_files_are_refused(package, tmp_path, files, message):
    with pytest.raises(BuildError, match=message):
        build_runtime(write(tmp_path, files))


def test_a_failure_in_the_runtime_shows_its_traceback(package):
    with pytest.raises(BuildError, match=r"(?s)line 2.*ZeroDivisionError"):
        verify_runtime(build_runtime(), "import heatcore\n1 / 0")
