/** For the build: runs the Python code on standard input in the runtime in the folder given. */

import { existsSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { installer, unpack } from "./archive.ts";

const folder = process.argv[2];
// A finished runtime is installed as in the page. Without a wheel, the library stays a zip file.
const archives = existsSync(join(folder, "wheel")) ? ["python_stdlib.zip", "wheel"] : [];
const [stdlib = [], wheel = []] = await Promise.all(
  archives.map((name) => unpack(readFileSync(join(folder, name)))),
);
for (const name of archives) truncateSync(join(folder, name));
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
    fsInit: installer(stdlib, wheel),
  });
  pyodide.setStdout(writer(process.stdout));
  pyodide.setStderr(writer(process.stderr));
  pyodide.runPython(code);
} catch (error) {
  console.error(error.message ?? error);
  process.exitCode = 1;
}
