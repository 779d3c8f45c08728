"""The trimmed interpreter, as Node's own WebAssembly engine reads it."""

import json
import re
import subprocess

import pytest

from heatcore_site.errors import BuildError
from heatcore_site.node import node_executable
from heatcore_site.runtime._glue import trimmed
from heatcore_site.runtime._interpreter import build_interpreter
from heatcore_site.runtime._stages import stock

NAMES = """
const { Module } = WebAssembly;
const module = new Module(require("fs").readFileSync(process.argv[1]));
const names = (list) => list.map(({ name }) => name);
console.log(JSON.stringify([names(Module.imports(module)), names(Module.exports(module))]));
"""


def imports_and_exports(wasm):
    printed = subprocess.check_output([node_executable(), "-e", NAMES, wasm])
    return map(set, json.loads(printed))


def test_the_script_offers_what_the_wasm_calls_and_no_graphics():
    built = build_interpreter()
    imports, _ = imports_and_exports(built["wasm"])

    def offered(script):
        table = re.search(r"var wasmImports=\{(.*?)\}", script.read_text())[1]
        return {entry.split(":")[0] for entry in table.split(",")}

    all_offered = offered(stock("pyodide.asm.js"))
    called = {name for name in imports & all_offered if not name.startswith("emscripten_gl")}
    assert {"fd_write", "__syscall_openat"} <= called == offered(built["glue"])
    assert "_alcOpenDevice" in stock("pyodide.asm.js").read_text()
    assert "_alcOpenDevice" not in built["glue"].read_text()


def test_a_script_of_another_shape_stops_the_build():
    with pytest.raises(BuildError, match="start-up script"):
        trimmed(stock("pyodide.asm.js").read_text().replace("wasmTable.length", "n"), "", [], [])


def test_only_exports_that_nothing_calls_are_dropped():
    stock_imports, stock_exports = imports_and_exports(stock("pyodide.asm.wasm"))
    imports, exports = imports_and_exports(build_interpreter()["wasm"])
    assert imports == stock_imports
    assert imports & stock_exports <= exports <= stock_exports
    assert {"malloc", "PyErr_Occurred", "__wasm_call_ctors"} <= exports
    assert "PyList_Sort" in stock_exports - exports
