"""The trimmed interpreter, as Node's own WebAssembly engine reads it."""

import json
import subprocess

from heatcore_site.node import node_executable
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


def test_only_exports_that_nothing_calls_are_dropped():
    stock_imports, stock_exports = imports_and_exports(stock("pyodide.asm.wasm"))
    imports, exports = imports_and_exports(build_interpreter()["wasm"])
    assert imports == stock_imports
    assert imports & stock_exports <= exports <= stock_exports
    assert {"malloc", "PyErr_Occurred", "__wasm_call_ctors"} <= exports
    assert "PyList_Sort" in stock_exports - exports
