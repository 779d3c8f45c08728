"""Shipped as `sitecustomize`: makes Pyodide's imports quick, and spares it the unused ones.

Its event loop and package installer bring in some eighty modules (asyncio, logging, subprocess,
tempfile, zipfile and more). Stand-ins take their place until the start is over, after which an
import from the standard library finds the real module.
"""

import gc
import os
import sys
from _collections_abc import Sequence
from _frozen_importlib import ModuleSpec as Spec
from _frozen_importlib_external import SourcelessFileLoader

_LIBRARY = "/lib/python{}.{}".format(*sys.version_info)
_SITE_PACKAGES = f"{_LIBRARY}/site-packages"
_kept: list[object] = []


class _Folder:
    """Stands for a `Path`. A plain text would reach JavaScript without its `__str__`."""

    def __init__(self, path: str) -> None:
        self._path = path

    def __str__(self) -> str:
        return self._path


class _Finder:
    """Goes straight to a shipped module. The usual search costs as much as running most of them."""

    def __init__(self) -> None:
        self._listings: dict[str, set[str]] = {}

    def find_spec(self, name: str, path: Sequence[str] | None, _: object = None) -> Spec | None:
        stem = name.rpartition(".")[2]
        for folder in (_LIBRARY, _SITE_PACKAGES) if path is None else path:
            package = f"{folder}/{stem}"
            if self._holds(folder, f"{stem}.pyc"):
                return self._spec(name, f"{package}.pyc", None)
            if self._holds(folder, stem) and self._holds(package, "__init__.pyc"):
                return self._spec(name, f"{package}/__init__.pyc", [package])
        return None

    def _holds(self, folder: str, entry: str) -> bool:
        if folder not in self._listings and folder.startswith(_LIBRARY):
            self._listings[folder] = set(os.listdir(folder))  # noqa: PTH208
        return entry in self._listings.get(folder, ())

    @staticmethod
    def _spec(name: str, file: str, path: list[str] | None) -> Spec:
        spec = Spec(name, SourcelessFileLoader(name, file), origin=file)
        spec.submodule_search_locations = path
        spec.has_location = True
        return spec


def _stand_in(name: str, members: dict[str, object]) -> object:
    module = type(sys)(name)
    vars(module).update(members, __all__=[])
    return module


def _hold_references() -> None:
    # A memory snapshot is refused unless Python holds just these objects, taken in this order.
    _kept.append(__import__("pyodide_js._api")._api.scheduleCallback)
    _kept.append(__import__("pyodide_js").loadedPackages)


def _withdraw() -> None:
    # What the start made lives for ever, so no later collection need look at it.
    gc.freeze()
    gc.set_threshold(20_000)  # What heatcore imports is no garbage either.
    gc.enable()
    # Pyodide's own stay, as it looks for them again when it restores a snapshot.
    for name in ("asyncio", "importlib.resources"):
        if not hasattr(sys.modules.get(name), "__file__"):
            sys.modules.pop(name, None)


_STAND_INS: dict[str, dict[str, object]] = {
    "asyncio": {},
    "importlib.resources": {"abc": _stand_in("importlib.resources.abc", {})},
    # This works out a signature for the help text of each of Pyodide's methods.
    "_pyodide.docstring": {"get_cmeth_docstring": lambda _: ""},
    "pyodide.webloop": {"_initialize_event_loop": _hold_references},
    "pyodide._package_loader": {
        "SITE_PACKAGES": _Folder(_SITE_PACKAGES),
        "DSO_DIR": _Folder("/usr/lib"),
        # The last thing that the start calls.
        "init_loaded_packages": _withdraw,
    },
}


if sys.platform == "emscripten":
    gc.disable()
    sys.meta_path.insert(2, _Finder())  # After the built-in and the frozen modules.
    sys.modules.update({name: _stand_in(name, members) for name, members in _STAND_INS.items()})
