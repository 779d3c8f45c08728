/** The worker's entry point: starts Python, then answers calls one at a time. */

import type { PyodideAPI } from "pyodide";
import { type Bytes, DownloadError, Downloads } from "./download";
import { gather, start } from "./interpreter";
import type { Boot, FromWorker, ToWorker } from "./protocol";
import { SnapshotStore } from "./snapshot";

/** The least time between two reports of progress, in milliseconds. */
const REPORT_INTERVAL = 50;
/** In bytes. Memory that a large calculation has swollen is not worth keeping. */
const LARGEST_SNAPSHOT = 40e6;

let handle: (
  request: string,
  progress: (fraction: number) => void,
  preview: (part: string) => void,
) => string;
let whenIdle: (() => void) | undefined;

function post(message: FromWorker): void {
  self.postMessage(message);
}

function reporter(type: "downloading" | "progress"): (fraction: number) => void {
  let last = Number.NEGATIVE_INFINITY;
  return (fraction) => {
    const now = performance.now();
    if (now - last < REPORT_INTERVAL && (fraction < 1 || type === "progress")) return;
    last = now;
    post({ type, fraction });
  };
}

async function boot(message: Boot): Promise<void> {
  const store = new SnapshotStore(message);
  const gathered = gather(new Downloads(message, reporter("downloading")));
  const [parts, snapshot] = await Promise.all([
    gathered,
    message.restore ? store.load(gathered) : undefined,
  ]);
  post({ type: "booting", restoring: snapshot !== undefined });
  const pyodide = await start(parts, message.manifest.lock, snapshot);
  pyodide.runPython("from heatcore._bridge import handle");
  if (!snapshot) whenIdle = () => takeSnapshot(pyodide, store);
  handle = pyodide.globals.get("handle");
  post({ type: "ready" });
}

/** Taken in the first pause, so that it delays no answer and holds what the first ones imported. */
function takeSnapshot(pyodide: PyodideAPI, store: SnapshotStore): void {
  try {
    const snapshot = pyodide.makeMemorySnapshot() as Bytes;
    if (snapshot.length <= LARGEST_SNAPSHOT) void store.save(snapshot);
  } catch (error) {
    console.warn("Python's memory could not be kept for later visits.", error);
  }
}

function answer(request: string): void {
  post({ type: "accepted" });
  const preview = (part: string) => post({ type: "preview", part });
  try {
    post({ type: "answer", response: String(handle(request, reporter("progress"), preview)) });
  } catch (error) {
    // Whatever went wrong must not be handed on to later visits.
    whenIdle = undefined;
    // Anything but a Python exception, such as a stack overflow, leaves the interpreter unusable.
    const raised = error instanceof Error && error.name === "PythonError";
    post({ type: "raised", detail: raised ? error.message : String(error), fatal: !raised });
  }
}

function explain(error: unknown): string {
  if (error instanceof DownloadError) return error.message;
  console.error(error);
  const cause = String(error).trim().split("\n").at(-1);
  return `Python could not start in this browser (${cause}).`;
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "call") {
    answer(data.request);
  } else if (data.type === "boot") {
    boot(data).catch((error) => post({ type: "failed", message: explain(error) }));
  } else {
    whenIdle?.();
    whenIdle = undefined;
  }
};
