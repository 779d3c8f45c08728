/**
 * The memory of a started interpreter, kept on the device to shorten later visits. It is only ever
 * a short cut: storage that is forbidden, full, slow or damaged reads as "no snapshot".
 */

import { type Bytes, integrityOf } from "./download";
import type { Boot } from "./protocol";

const INTEGRITY = "X-Integrity";
/** Milliseconds. Past this, an ordinary start would have been as quick. */
const PATIENCE = 1500;

export class SnapshotStore {
  /** One cache a site, so that two sites on a host leave each other alone. */
  readonly #cacheName: string;
  readonly #key: string;

  constructor({ root, manifest }: Boot) {
    // A snapshot holds references into the browser's engine, whose features change with releases.
    const parts = [...Object.values(manifest.files).map((file) => file.path), navigator.userAgent];
    this.#cacheName = `heatcore-snapshot ${root}`;
    this.#key = new URL(`snapshot?${encodeURIComponent(parts.join())}`, root).href;
  }

  /** The wait counts from when the `rest` is in hand, since a slow device is slow at both. */
  load(rest: Promise<unknown>): Promise<Bytes | undefined> {
    const late = rest.then(() => new Promise<undefined>((done) => setTimeout(done, PATIENCE)));
    return Promise.race([this.#read().catch(() => undefined), late]);
  }

  /** Takes the place of any older snapshot of this site. */
  async save(snapshot: Bytes): Promise<void> {
    try {
      await caches.delete(this.#cacheName);
      const headers = { [INTEGRITY]: await integrityOf(snapshot) };
      const cache = await caches.open(this.#cacheName);
      await cache.put(this.#key, new Response(snapshot, { headers }));
    } catch {
      // The next visit starts in the ordinary way.
    }
  }

  async #read(): Promise<Bytes | undefined> {
    const response = await caches.match(this.#key, { cacheName: this.#cacheName });
    if (!response) return undefined;
    const snapshot = new Uint8Array(await response.arrayBuffer());
    return (await integrityOf(snapshot)) === response.headers.get(INTEGRITY) ? snapshot : undefined;
  }
}
