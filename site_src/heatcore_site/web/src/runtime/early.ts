/** A worker that is started before the page's modules have loaded, and handed to them later. */

import type { Manifest, ToWorker } from "./protocol";

interface Early {
  worker: Worker;
  /** What it has said so far. */
  events: (MessageEvent | ErrorEvent)[];
}

const shared = globalThis as { heatcoreEarly?: Early };

export function spawn(script: URL): Worker {
  return new Worker(script, { type: "module", name: "heatcore" });
}

export function startEarly(root: string, settings: { worker: string; manifest: Manifest }): void {
  if (typeof WebAssembly !== "object") return;
  try {
    const early: Early = { worker: spawn(new URL(settings.worker, root)), events: [] };
    early.worker.onmessage = (event) => early.events.push(event);
    early.worker.onerror = (event) => {
      event.preventDefault();
      early.events.push(event);
    };
    const { manifest } = settings;
    const boot: ToWorker = { type: "boot", root, manifest, fresh: false, restore: true };
    early.worker.postMessage(boot);
    shared.heatcoreEarly = early;
  } catch {
    // The ordinary start will meet the same fault, and report it.
  }
}

export function takeEarly(): Early | undefined {
  const early = shared.heatcoreEarly;
  delete shared.heatcoreEarly;
  return early;
}
