"""Which modules of Pyodide's standard library can come to be imported, read from its sources.

Following every import inside every function would double the download: `os.popen` alone brings in
`subprocess`, and `importlib.invalidate_caches` all of `email`. So a public function's imports
count only if code that can run mentions its name.
"""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from heatcore_site.runtime._node import STOCK_NAMES
from heatcore_site.runtime._scan import Scan, module_name, scan
from heatcore_site.runtime._stages import stock
from heatcore_site.runtime._zip import Files, read_zip

# The library keeps its command lines and self-tests in these.
_SCRIPT_FUNCTIONS = {"main", "_main", "test", "_test", "_test_generator", "_parse_args"}


@cache
def library_sources() -> Files:
    start = Path(__file__).with_name("_sitecustomize.py").read_bytes()
    return read_zip(stock(STOCK_NAMES["stdlib"])) | {"sitecustomize.py": start}


@cache
def library_modules() -> dict[str, str]:
    """Each module's file."""
    return {module_name(file): file for file in library_sources() if file.endswith(".py")}


def reach(modules: Iterable[str], mentions: Iterable[str]) -> set[str]:
    """All that is within reach of code that imports `modules` and mentions these names."""
    reached, mentioned = _known(modules), set(mentions)
    while True:
        before = len(reached), len(mentioned)
        for imports, names in map(_scan, sorted(reached)):
            for function in names:
                if _can_run(function, mentioned):
                    mentioned.update(names[function])
            live = [each for each in imports if _can_run(each.function, mentioned)]
            reached |= _known(name for each in live for name in each.candidates)
        if (len(reached), len(mentioned)) == before:
            return reached


def _can_run(function: str, mentioned: set[str]) -> bool:
    if function in _SCRIPT_FUNCTIONS:
        return False
    # Special methods and private helpers are called in ways that no reading shows, such as from C.
    return not function or function.startswith("_") or function in mentioned


def _known(names: Iterable[str]) -> set[str]:
    """Those that are modules of the library, with the packages that hold them."""
    split = [name.split(".") for name in names]
    nested = {".".join(parts[: end + 1]) for parts in split for end in range(len(parts))}
    return nested & library_modules().keys()


@cache
def _scan(module: str) -> Scan:
    file = library_modules()[module]
    return scan(file, library_sources()[file])
