"""Pyodide's start-up script, without the library that only compiled extensions would call.

Half of it is WebGL, SDL, OpenAL and the like, which a browser would parse and link at every
start. Here the references that hold them are cut, and esbuild drops what nothing else uses.
"""

import re
from collections.abc import Collection

from heatcore_site.errors import BuildError
from heatcore_site.node import esbuild

_BODY = re.compile(r"(?s)(.*?var moduleRtn;)(.*)(return moduleRtn;.*)")
_WASM_ALIAS = re.compile(r'var _(\w+)=Module\["_\1"\]=wasmExports\["\1"\];')
_LIBRARY_ALIAS = re.compile(r'(?<=[;}])Module\["(\w+)"\]=\1;')
_SIGNATURE = re.compile(r'(?<=[;}])_?(\w+)\.sig="\w+";')
_OFFERED = re.compile(r"(?<=var wasmImports=\{)[^{}]*(?=\})")
_BASE = re.compile(r"var _(__\w+_base)=new WebAssembly.Global\(\{[^}]*mutable:false\},(\d+)\)")
_MEMBER = re.compile(r'(?:\.|\[")(\w+)')
# The wasm holds their addresses, only to hand them to an extension that asks.
_WEBGL = "emscripten_gl"
_PATCHES = {
    "if(!value&&!entry.required)": (
        f'if(!value&&(!entry.required||symName.startsWith("{_WEBGL}")))'
    ),
    # These two give each export an address, after indexing the 6000 functions that have one.
    "GOT[symName].value=addFunction(value)": "",
    "updateTableMap(0,wasmTable.length)": "",
}


def names_in(script: str) -> set[str]:
    """The words of a script, but for those that only give an export of the wasm a name."""
    return set(re.findall(r"\w+", _WASM_ALIAS.sub("", script)))


def bases(script: str) -> dict[str, int]:
    """Where the script places the wasm's data and its table of functions."""
    return {name: int(value) for name, value in _BASE.findall(script)}


def trimmed(glue: str, loader: str, imports: Collection[str], exports: Collection[str]) -> str:
    """The script for a wasm that has just these imports and exports."""
    wanted = {name for name in imports if not name.startswith(_WEBGL)}
    parts = _BODY.fullmatch(glue)
    # With the patches, a function that the wasm both imports and exports would get two addresses.
    if not parts or any(glue.count(old) != 1 for old in _PATCHES) or wanted & set(exports):
        raise BuildError("Pyodide's start-up script is not the one that the build can trim.")
    head, body, tail = parts.groups()
    for old, new in _PATCHES.items():
        body = body.replace(old, new)
    body = _WASM_ALIAS.sub(lambda alias: alias[0] * (alias[1] in exports), body)
    body = _OFFERED.sub(
        lambda offered: ",".join(e for e in offered[0].split(",") if e.split(":")[0] in wanted),
        body,
    )
    members = set(_MEMBER.findall(loader + _LIBRARY_ALIAS.sub("", body)))
    body = _LIBRARY_ALIAS.sub(lambda alias: alias[0] * (alias[1] in members), body)
    body = _SIGNATURE.sub(lambda signature: signature[0] * (signature[1] in wanted), body)
    # A direct `eval` might name anything, so nothing could be dropped. Only extensions reach one.
    body = re.sub(r"\beval\(", "(0,eval)(", body)
    # esbuild shakes only a module's top level, so the function's body is passed off as that.
    options = ["--format=esm", "--tree-shaking=true", "--minify-whitespace"]
    return head + esbuild(*options, script=body + "export{}") + tail
