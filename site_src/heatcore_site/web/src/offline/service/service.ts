/** The service worker. Pages come from the network when there is one; the store is the fallback. */

import type { Deployment, Order, Report } from "../protocol";
import { Store } from "./store";

declare const self: ServiceWorkerGlobalScope;
/** The build puts this in front of the script. */
declare const DEPLOYMENT: Deployment;

/** In milliseconds. A network slower than this loses to a kept page. */
const PATIENCE = 4000;
/** Files whose names change with their content. */
const HASHED = /^assets\/(heatcore\/[^/]+$|heatcore\/(runtime|fonts)\/|.+\.[0-9a-f]{8}\.min\.)/;
const NOT_SAVED = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<title>Offline</title><body style="font: 1.1rem/1.5 system-ui; max-width: 30rem; margin: 4rem auto;
padding: 0 1rem"><main><h1>You are offline</h1><p>This page is not saved on this device. Go back to
the pages that you have seen, or reconnect and press “Save for offline use” at the foot of any page.
</main>`;

const store = new Store(self.registration.scope, DEPLOYMENT);

async function download(event: FetchEvent, path: string, request: Request): Promise<Response> {
  const response = await fetch(request);
  if (store.lists(path)) event.waitUntil(store.offer(path, response.clone()).catch(() => {}));
  return response;
}

async function keptFirst(event: FetchEvent, path: string): Promise<Response> {
  const retrying = event.request.cache === "reload";
  const kept = retrying ? undefined : ((await store.find(path)) ?? (await store.findEarlier(path)));
  return kept ?? download(event, path, event.request);
}

async function networkFirst(event: FetchEvent, path: string): Promise<Response> {
  // A page in the browser's own cache may name files that a new deployment has removed.
  const fresh = download(event, path, new Request(event.request, { cache: "no-cache" }));
  const settled = fresh.catch(() => undefined);
  const kept = await store.find(path);
  if (kept) {
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
    const response = await Promise.race([settled, late]);
    return response && response.status < 500 ? response : kept;
  }
  if (event.request.mode !== "navigate") return fresh;
  const headers = { "Content-Type": "text/html" };
  return (await settled) ?? new Response(NOT_SAVED, { status: 503, headers });
}

async function obey(order: Order, report: (report: Report) => void): Promise<void> {
  if (order.type === "save") {
    await store.fillWhole((fraction) => report({ type: "progress", fraction }));
  } else if (order.type === "keep") {
    const paths = order.addresses.map((address) => store.pathOf(address));
    const listed = paths.filter((path) => store.lists(path));
    await store.fill([...listed, ...(order.live ? DEPLOYMENT.live : [])]);
  }
  report({ type: "done", whole: await store.isWhole() });
}

function explain(error: unknown): string {
  if (error instanceof RangeError) return "The site has just changed. Reload the page.";
  if (error instanceof TypeError) return "The connection failed. What has arrived is kept.";
  return "This device’s storage is full or forbidden.";
}

self.addEventListener("install", (event) => {
  event.waitUntil(store.takeOver().then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  event.waitUntil(Promise.all([store.prune(), self.clients.claim()]));
});

self.addEventListener("fetch", (event) => {
  const path = event.request.method === "GET" ? store.pathOf(event.request.url) : null;
  if (path !== null && HASHED.test(path)) event.respondWith(keptFirst(event, path));
  else if (store.lists(path)) event.respondWith(networkFirst(event, path));
});

self.addEventListener("message", (event) => {
  const report = (message: Report) => event.ports[0]?.postMessage(message);
  event.waitUntil(
    obey(event.data, report).catch((error) => report({ type: "failed", message: explain(error) })),
  );
});
