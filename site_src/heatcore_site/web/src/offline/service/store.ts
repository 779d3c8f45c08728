/**
 * The files of one deployment, kept on the device. Nothing from another deployment gets in, so a
 * kept page always finds the Python that it was built with.
 */

import type { Deployment } from "../protocol";

const AT_ONCE = 4;
const RECORD = "?deployment";
const WHOLE = "?whole";

export class Store {
  /** Two copies of the site on one host share their cache storage, and differ by this. */
  private readonly family: string;
  private readonly name: string;

  constructor(
    private readonly root: string,
    readonly deployment: Deployment,
  ) {
    this.family = `heatcore-site ${root} `;
    this.name = this.family + deployment.version;
  }

  /** An address as a path from the site's root, or null if it is outside. */
  pathOf(address: string): string | null {
    const { origin, pathname } = new URL(address);
    if (!(origin + pathname).startsWith(this.root)) return null;
    return (origin + pathname).slice(this.root.length).replace(/(^|\/)$/, "$1index.html");
  }

  lists(path: string | null): path is string {
    return path !== null && Object.hasOwn(this.deployment.files, path);
  }

  async find(path: string, cacheName = this.name): Promise<Response | undefined> {
    return caches.match(this.root + path, { cacheName }).catch(() => undefined);
  }

  /** For a page of the last deployment that is still open. */
  async findEarlier(path: string): Promise<Response | undefined> {
    const [last] = await this.earlier().catch(() => []);
    return last ? this.find(path, last) : undefined;
  }

  /** Keeps a response if it belongs to this deployment. Returns whether it did. */
  async offer(path: string, response: Response): Promise<boolean> {
    if (response.status !== 200 || response.redirected) return false;
    const bytes = await response.clone().arrayBuffer();
    // Some hosts add to the HTML that they serve, so a page may also be known by its mark.
    const belongs =
      (await hashOf(bytes)).startsWith(this.deployment.files[path] ?? "?") ||
      (path.endsWith(".html") && new TextDecoder().decode(bytes).includes(this.deployment.build));
    if (belongs) await this.put(path, response);
    return belongs;
  }

  /** Downloads those of the files that are not yet kept. */
  async fill(paths: string[], onProgress?: (fraction: number) => void): Promise<void> {
    const waiting = [...new Set(paths)];
    const total = waiting.length;
    const work = async () => {
      for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
        if (!(await this.find(path))) await this.download(path);
        onProgress?.(1 - waiting.length / total);
      }
    };
    const outcomes = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  async fillWhole(onProgress?: (fraction: number) => void): Promise<void> {
    await this.fill(Object.keys(this.deployment.files), onProgress);
    await this.put(WHOLE, new Response());
  }

  async isWhole(): Promise<boolean> {
    return (await this.find(WHOLE)) !== undefined;
  }

  /** Keeps this deployment's version of all that the last one kept, downloading what changed. */
  async takeOver(): Promise<void> {
    const [last] = await this.earlier();
    const record = last && (await this.find(RECORD, last));
    const wanted = [...this.deployment.shell];
    if (record) {
      const before: Deployment = await record.json();
      for (const [path, hash] of Object.entries(before.files)) {
        const kept = await this.find(path, last);
        if (kept && this.lists(path)) wanted.push(path);
        if (kept && this.deployment.files[path] === hash) await this.put(path, kept);
        if (kept && path.endsWith(".wasm")) wanted.push(...this.deployment.live);
      }
      if (await this.find(WHOLE, last)) await this.fillWhole();
    }
    await this.fill(wanted);
    await this.put(RECORD, new Response(JSON.stringify(this.deployment)));
  }

  /** Deletes all but this deployment and the one before. */
  async prune(): Promise<void> {
    const spared = [this.name, (await this.earlier())[0]];
    for (const name of await caches.keys()) {
      if (name.startsWith(this.family) && !spared.includes(name)) await caches.delete(name);
    }
  }

  /** The caches of other deployments that were set up in full, newest first. */
  private async earlier(): Promise<string[]> {
    const found = [];
    for (const name of await caches.keys()) {
      const other = name.startsWith(this.family) && name !== this.name;
      if (other && (await this.find(RECORD, name))) found.unshift(name);
    }
    return found;
  }

  private async download(path: string): Promise<void> {
    const address = this.root + path.replace(/(^|\/)index\.html$/, "$1");
    // The browser's own copy costs nothing, but may be out of date.
    const first = path.endsWith(".html") ? "no-cache" : "force-cache";
    for (const cache of [first, "reload"] as const) {
      if (await this.offer(path, await fetch(address, { cache }))) return;
    }
    throw new RangeError(`${path} is missing or has changed`);
  }

  private async put(path: string, response: Response): Promise<void> {
    await (await caches.open(this.name)).put(this.root + path, response);
  }
}

async function hashOf(bytes: ArrayBuffer): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
