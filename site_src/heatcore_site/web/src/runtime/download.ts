/** Fetches the runtime's files side by side, counting their bytes and checking their content. */

import type { Boot, Part, RuntimeFile } from "./protocol";

export type Bytes = Uint8Array<ArrayBuffer>;

/** A fault whose message is written for the reader. */
export class DownloadError extends Error {}

const NAMES: Record<Part, string> = {
  loader: "Python's loader",
  glue: "Python's start-up script",
  wasm: "The Python interpreter",
  stdlib: "Python's standard library",
  wheel: "The heatcore package",
};

export class Downloads {
  readonly #boot: Boot;
  readonly #onProgress: (fraction: number) => void;
  readonly #total: number;
  #received = 0;

  constructor(boot: Boot, onProgress: (fraction: number) => void) {
    this.#boot = boot;
    this.#onProgress = onProgress;
    this.#total = Object.values(boot.manifest.files).reduce((sum, file) => sum + file.size, 0);
  }

  async bytes(part: Part): Promise<Bytes> {
    return this.#read(part, await this.#open(part));
  }

  /** Compiles the interpreter as it arrives. */
  async wasm(): Promise<WebAssembly.Module> {
    const response = await this.#open("wasm");
    const checked = this.#read("wasm", response.clone());
    // Browsers keep compiled code only for a response as it came, but insist on its type.
    const type = "application/wasm";
    const typed =
      response.headers.get("Content-Type") === type
        ? response
        : new Response(response.body, { headers: { "Content-Type": type } });
    const compiled = WebAssembly.compileStreaming(typed).catch(() => undefined);
    const bytes = await checked;
    return (await compiled) ?? WebAssembly.compile(bytes);
  }

  async #open(part: Part): Promise<Response> {
    const url = new URL(this.#boot.manifest.files[part].path, this.#boot.root);
    // Names are hashed, so a kept copy never goes stale. Offline it is worth a try even on a retry.
    const kept = () => fetch(url, { cache: "force-cache" });
    const request = this.#boot.fresh ? fetch(url, { cache: "reload" }).catch(kept) : kept();
    const response = await request.catch(() => {
      throw new DownloadError(`${NAMES[part]} could not be downloaded. Check your connection.`);
    });
    if (response.ok) return response;
    const advice = response.status === 404 ? " If the site has changed, reload the page." : "";
    throw new DownloadError(
      `${NAMES[part]} could not be downloaded (HTTP ${response.status}).${advice}`,
    );
  }

  async #read(part: Part, response: Response): Promise<Bytes> {
    const file: RuntimeFile = this.#boot.manifest.files[part];
    const damaged = new DownloadError(`${NAMES[part]} arrived damaged.`);
    const bytes = new Uint8Array(file.size);
    const reader = response.body?.getReader();
    let length = 0;
    for (;;) {
      const chunk = (await reader?.read().catch(() => undefined))?.value;
      if (!chunk) break;
      if (length + chunk.length > file.size) throw damaged;
      bytes.set(chunk, length);
      length += chunk.length;
      this.#received += chunk.length;
      this.#onProgress(this.#received / this.#total);
    }
    if (length < file.size) {
      throw new DownloadError(`${NAMES[part]} was cut short. Check your connection.`);
    }
    // A page served over plain HTTP has no `crypto.subtle`, and must make do with the length.
    if (crypto.subtle && (await integrityOf(bytes)) !== file.integrity) throw damaged;
    return bytes;
  }
}

export async function integrityOf(bytes: Bytes): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return `sha256-${btoa(String.fromCharCode(...hash))}`;
}
