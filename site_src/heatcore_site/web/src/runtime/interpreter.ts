/** Starts Pyodide from files that are already in hand. */

import type { Lockfile, loadPyodide, PyodideAPI } from "pyodide";
import { type Entry, installer, unpack } from "./archive";
import type { Bytes, Downloads } from "./download";

export interface Parts {
  load: typeof loadPyodide;
  wasm: WebAssembly.Module;
  stdlib: Entry[];
  wheel: Entry[];
}

export async function gather(downloads: Downloads): Promise<Parts> {
  const [wasm, stdlib, wheel, loader] = await Promise.all([
    downloads.wasm(),
    downloads.bytes("stdlib").then(unpack),
    downloads.bytes("wheel").then(unpack),
    downloads.bytes("loader").then(evaluate),
    // This defines a global, which tells the loader not to fetch it.
    downloads.bytes("glue").then(evaluate),
  ]);
  return { load: loader.loadPyodide, wasm, stdlib, wheel };
}

async function evaluate(script: Bytes): Promise<{ loadPyodide: typeof loadPyodide }> {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  try {
    return await import(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

export function start(parts: Parts, lock: unknown, snapshot?: Bytes): Promise<PyodideAPI> {
  return new Promise((resolve, reject) => {
    // Pyodide has no option for either file but a URL, and hangs if the wasm fails. So, in this
    // worker alone, its two requests get nothing, and the parts are handed over in other ways.
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const instance = WebAssembly.instantiate(parts.wasm, imports);
      instance.catch(reject);
      return { module: parts.wasm, instance: await instance };
    };
    const options = {
      indexURL: new URL(".", location.href).href,
      lockFileContents: lock as Lockfile,
      fsInit: installer(parts.stdlib, parts.wheel),
      ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true }),
    };
    parts.load(options).then(resolve, reject);
  });
}
