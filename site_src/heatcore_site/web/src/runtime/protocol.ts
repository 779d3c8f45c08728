/** What the build, the page and the worker tell each other. */

export interface RuntimeFile {
  /** From the site's root. */
  path: string;
  /** In bytes, once any compression by the server is undone. */
  size: number;
  /** As in an `integrity` attribute: `sha256-` and base 64. */
  integrity: string;
}

export type Part = "loader" | "glue" | "wasm" | "stdlib" | "wheel";

/** Written by `heatcore_site.runtime.build_runtime`. */
export interface Manifest {
  files: Record<Part, RuntimeFile>;
  /** Pyodide's lock file. */
  lock: unknown;
}

export interface Boot {
  type: "boot";
  root: string;
  manifest: Manifest;
  /** Trust nothing that the browser has kept: neither its HTTP cache nor a snapshot. */
  fresh: boolean;
  /** Whether a snapshot may be restored. */
  restore: boolean;
}

export type ToWorker = Boot | { type: "call"; request: string } | { type: "idle" };

export type FromWorker =
  | { type: "downloading"; fraction: number }
  | { type: "booting"; restoring: boolean }
  | { type: "ready" }
  | { type: "failed"; message: string }
  | { type: "accepted" }
  | { type: "progress"; fraction: number }
  | { type: "preview"; part: string }
  | { type: "answer"; response: string }
  | { type: "raised"; detail: string; fatal: boolean };
