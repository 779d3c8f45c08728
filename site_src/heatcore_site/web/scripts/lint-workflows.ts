/** Runs actionlint, as built for WebAssembly, on the workflow files named as arguments. */

import { readFileSync } from "node:fs";
import { createLinter } from "actionlint";

for (const path of process.argv.slice(2)) {
  const lint = await createLinter();
  for (const { line, message } of lint(readFileSync(path, "utf8"), path)) {
    console.error(`${path}:${line}: ${message}`);
    process.exitCode = 1;
  }
}
