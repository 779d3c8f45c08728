/** For the build: runs the Python code on standard input in the runtime in the folder given. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { install, unpack } from "./wheel.ts";

const folder = process.argv[2];
const wheel = join(folder, "wheel");
const entries = existsSync(wheel) ? await unpack(readFileSync(wheel)) : [];
const code = await text(process.stdin);

function writer(stream) {
  return {
    write(bytes) {
      stream.write(bytes.slice());
      return bytes.length;
    },
  };
}

try {
  const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
  const pyodide = await loadPyodide({
    indexURL: folder,
    env: { PYTHONUNBUFFERED: "1" },
    fsInit: async (fs, { sitePackages }) => install(entries, fs, sitePackages),
  });
  pyodide.setStdout(writer(process.stdout));
  pyodide.setStderr(writer(process.stderr));
  pyodide.runPython(code);
} catch (error) {
  console.error(error.message ?? error);
  process.exitCode = 1;
}
