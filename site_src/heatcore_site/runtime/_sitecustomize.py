"""Shipped as `sitecustomize`: spares Pyodide's start the imports that a page never uses.

Its event loop and package installer bring in some eighty modules (asyncio, logging, subprocess,
tempfile, zipfile and more). Stand-ins take their place until the start is over, after which an
import from the standard library finds the real module.
"""

import gc
import sys

_kept: list[object] = []


class _Folder:
    """Stands for a `Path`. A plain text would reach JavaScript without its `__str__`."""

    def __init__(self, path: str) -> None:
        self._path = path

    def __str__(self) -> str:
        return self._path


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
        "SITE_PACKAGES": _Folder("/lib/python{}.{}/site-packages".format(*sys.version_info)),
        "DSO_DIR": _Folder("/usr/lib"),
        # The last thing that the start calls.
        "init_loaded_packages": _withdraw,
    },
}


if sys.platform == "emscripten":
    gc.disable()
    sys.modules.update({name: _stand_in(name, members) for name, members in _STAND_INS.items()})
