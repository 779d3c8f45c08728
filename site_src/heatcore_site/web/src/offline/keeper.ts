/** The page's side of the service worker: tells it what has been seen, so that it is kept. */

import { offline, python, root } from "../site";
import type { Order, Report } from "./protocol";

/** In milliseconds. Keeping waits so long, to take nothing from what the reader is waiting for. */
const DELAY = 400;

const seen = new Set<string>();
let registration: Promise<ServiceWorkerRegistration> | undefined;
let timer = 0;

export const possible = offline && "serviceWorker" in navigator;

async function activeWorker(): Promise<ServiceWorker> {
  registration ??= navigator.serviceWorker.register(`${root}service-worker.js`);
  try {
    // `ready` will not do, as it may stand for another site's worker further up the path.
    const own = await registration;
    const coming = own.installing ?? own.waiting;
    while (coming && coming.state !== "activated" && coming.state !== "redundant") {
      await new Promise((resolve) => coming.addEventListener("statechange", resolve));
    }
    if (!own.active) throw new Error("The service worker could not be installed.");
    return own.active;
  } catch (error) {
    registration = undefined;
    throw error;
  }
}

export async function send(order: Order, listener: (report: Report) => void): Promise<void> {
  const worker = await activeWorker().catch(() => null);
  if (!worker) {
    listener({
      type: "failed",
      message: "There is no connection, or storage is full or forbidden.",
    });
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Report>) => listener(data);
  worker.postMessage(order, [port2]);
}

export function keep(...addresses: string[]): void {
  if (!possible) return;
  for (const address of addresses) seen.add(address);
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    // The worker may have missed the files of a first visit, so they are named to it.
    const live = python.status.phase === "ready";
    if (python.status.phase === "loading") return;
    if ("opening" in document.documentElement.dataset) return keep();
    void send({ type: "keep", addresses: [...seen], live }, () => {});
    seen.clear();
  }, DELAY);
}

if (possible) {
  const loaded = new PerformanceObserver((list) => keep(...list.getEntries().map((e) => e.name)));
  loaded.observe({ type: "resource", buffered: true });
  python.subscribe(() => keep());
}
