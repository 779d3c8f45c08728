"""The trimmed interpreter, as Node's own WebAssembly engine reads it."""

import json
import re
import subprocess

import pytest

from heatcore_site.errors import BuildError
from heatcore_site.node import node_executable
from heatcore_site.runtime import _wasm
from heatcore_site.runtime._glue import trimmed
from heatcore_site.runtime._interpreter import build_interpreter
from heatcore_site.runtime._linking import without_dead_code
from heatcore_site.runtime._stages import stock

NAMES = """
const { Module } = WebAssembly;
const module = new Module(require("fs").readFileSync(process.argv[1]));
const names = (list) => list.map(({ name }) => name);
console.log(JSON.stringify([names(Module.imports(module)), names(Module.exports(module))]));
"""
# Memory once the pointers are written, with a different address for each function from a script.
MEMORY = """
const module = new WebAssembly.Module(require("fs").readFileSync(process.argv[1]));
const global = (value, mutable) => new WebAssembly.Global({ value: "i32", mutable }, value);
const memory = new WebAssembly.Memory({ initial: 320, maximum: 65536 });
const known = {
  memory,
  __memory_base: global(1024, false),
  __table_base: global(1, false),
  __indirect_function_table: new WebAssembly.Table({ initial: 9000, element: "anyfunc" }),
};
const imports = {};
WebAssembly.Module.imports(module).forEach(({ module: from, name, kind }, index) => {
  const tag = new WebAssembly.Tag({ parameters: ["i32"] });
  const made = { function: () => {}, global: global(7000 + index, true), tag };
  (imports[from] ??= {})[name] = known[name] ?? made[kind];
});
const hash = () => require("crypto").hash("sha256", new Uint8Array(memory.buffer));
const { exports } = new WebAssembly.Instance(module, imports);
const before = hash();
exports.__wasm_apply_data_relocs();
console.log(before, hash());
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
    assert "_glDrawArrays" in stock("pyodide.asm.js").read_text()
    assert "_glDrawArrays" not in built["glue"].read_text()


def test_a_script_of_another_shape_stops_the_build():
    with pytest.raises(BuildError, match="start-up script"):
        trimmed(stock("pyodide.asm.js").read_text().replace("wasmTable.length", "n"), "", [], [])


def test_a_wasm_that_imports_one_of_its_own_exports_stops_the_build():
    with pytest.raises(BuildError, match="start-up script"):
        trimmed(stock("pyodide.asm.js").read_text(), "", ["malloc"], ["malloc"])


def test_memory_starts_out_as_in_the_stock_interpreter():
    (stock_loaded, stock_linked), (loaded, linked) = (
        subprocess.check_output([node_executable(), "-e", MEMORY, wasm]).split()
        for wasm in (stock("pyodide.asm.wasm"), build_interpreter()["wasm"])
    )
    assert linked == stock_linked != stock_loaded != loaded


def test_only_functions_that_nothing_leads_to_are_emptied():
    def calling(*functions):
        return bytes([0, *(byte for function in functions for byte in (0x10, function)), 0x0B])

    # Function 0 is imported, 1 exported, 4 in the table and 5 run at the start. 6 and 7 are dead.
    calls = [(0, 2), (3,), (2,), (8,), (), (7, 1), (6,), ()]
    bodies = dict(enumerate((calling(*each) for each in calls), 1))
    sections = {
        _wasm.IMPORTS: b"\x01\x01m\x01f\x00\x00",
        _wasm.EXPORTS: b"\x01\x01g\x00\x01",
        _wasm.START: b"\x05",
        _wasm.ELEMENTS: b"\x01\x00\x41\x00\x0b\x01\x04",
        _wasm.CODE: _wasm.code_section(bodies),
    }
    after = _wasm.read_bodies(without_dead_code(sections))
    assert [function for function in bodies if after[function] != bodies[function]] == [6, 7]


def test_emptied_functions_do_not_pass_for_small_ones():
    bodies = _wasm.read_bodies(_wasm.read_module(build_interpreter()["wasm"].read_bytes()))
    # Above a quarter, V8 inlines more, and Python starts more slowly.
    assert sum(len(body) < 50 for body in bodies.values()) <= len(bodies) / 4


def test_only_exports_that_nothing_calls_are_dropped():
    stock_imports, stock_exports = imports_and_exports(stock("pyodide.asm.wasm"))
    imports, exports = imports_and_exports(build_interpreter()["wasm"])
    assert imports == stock_imports
    assert imports & stock_exports <= exports <= stock_exports
    assert {"malloc", "PyErr_Occurred", "__wasm_call_ctors"} <= exports
    assert "PyList_Sort" in stock_exports - exports
