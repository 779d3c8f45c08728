/** The page's handle on Python, which runs in a worker that is replaced when it hangs or dies. */

import { spawn, takeEarly } from "./early";
import type { FromWorker, Manifest, ToWorker } from "./protocol";
import { Watchdog } from "./watchdog";

export type { Manifest };

export type Status =
  | { phase: "idle" }
  | { phase: "loading"; fraction: number }
  | { phase: "ready" }
  | { phase: "failed"; message: string };

/** In milliseconds. */
const TIMEOUTS = {
  /** With no byte arriving. */
  stall: 15_000,
  /** From the last byte to a ready interpreter. */
  boot: 45_000,
  /** For a worker that is not busy to take up a call. */
  accept: 2_000,
  /** For a calculation to finish or report progress. */
  runaway: 10_000,
  /** With no call, before the worker does its housekeeping. */
  idle: 1_500,
};

export interface Config {
  /** The absolute URL of the site's root. */
  root: string;
  /** The worker's script, from the root. */
  worker: string;
  manifest: Manifest;
  timeouts?: Partial<typeof TIMEOUTS>;
}

export interface CallOptions {
  onProgress?: (fraction: number) => void;
  onPreview?: (part: string) => void;
  signal?: AbortSignal;
}

/** Why a call has no answer. After `unavailable` use `retry`; after the rest just call again. */
export type Fault = "unavailable" | "cancelled" | "runaway" | "crashed" | "raised";

export class PythonError extends Error {
  override readonly name = "PythonError";

  constructor(
    readonly kind: Fault,
    /** For the reader. */
    message: string,
    /** For a bug report, such as a traceback. */
    readonly detail = "",
  ) {
    super(message);
  }
}

interface Call extends Omit<CallOptions, "signal"> {
  request: string;
  /** Whether it has already met a dead worker. */
  resent: boolean;
  settle(outcome: string | PythonError): void;
}

/** The share of the progress bar that the download takes; the rest is the interpreter's start. */
const DOWNLOAD_SHARE = 0.95;

export class Python {
  readonly #config: Config;
  readonly #root: string;
  readonly #timeouts: typeof TIMEOUTS;
  readonly #listeners = new Set<(status: Status) => void>();
  readonly #watchdog = new Watchdog();
  #status: Status = { phase: "idle" };
  #worker: Worker | undefined;
  /** Counts workers stopped, so that a launch that had to wait can tell it is no longer wanted. */
  #generation = 0;
  #restoring = false;
  #queue: Call[] = [];
  #running: Call | undefined;

  constructor(config: Config) {
    this.#config = config;
    this.#root = config.root.replace(/\/?$/, "/");
    this.#timeouts = { ...TIMEOUTS, ...config.timeouts };
  }

  get status(): Status {
    return this.#status;
  }

  /** Calls `listener` on every later change of status. Returns the way to stop. */
  subscribe(listener: (status: Status) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Starts loading, unless that has been done. */
  start(): void {
    if (this.#status.phase === "idle") void this.#launch();
  }

  /** After a failure, loads everything afresh. */
  retry(): void {
    if (this.#status.phase === "failed") void this.#launch({ fresh: true, restore: false });
    else this.start();
  }

  /** Runs `heatcore._bridge.handle` after all earlier calls. Rejects with a `PythonError`. */
  call(request: string, { signal, ...listeners }: CallOptions = {}): Promise<string> {
    if (signal?.aborted) return Promise.reject(cancelled());
    if (this.#status.phase === "failed") {
      return Promise.reject(new PythonError("unavailable", this.#status.message));
    }
    return new Promise((resolve, reject) => {
      const abort = () => this.#cancel(call);
      const settle = (outcome: string | PythonError) => {
        signal?.removeEventListener("abort", abort);
        if (typeof outcome === "string") resolve(outcome);
        else reject(outcome);
      };
      const call: Call = { request, ...listeners, resent: false, settle };
      signal?.addEventListener("abort", abort);
      this.#queue.push(call);
      this.start();
      this.#sendNext();
    });
  }

  async #launch({ fresh = false, restore = true } = {}): Promise<void> {
    this.#stop();
    if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
      this.#fail("Python needs WebAssembly, which this browser lacks or has switched off.");
      return;
    }
    const generation = this.#generation;
    this.#expectBytes(0);
    const url = new URL(this.#config.worker, this.#root);
    if (fresh) await refresh(url);
    if (generation !== this.#generation) return;
    const early = takeEarly();
    try {
      this.#worker = early?.worker ?? spawn(url);
    } catch {
      this.#fail("Python could not start, as this browser does not let the page run a worker.");
      return;
    }
    this.#worker.onmessage = (event: MessageEvent<FromWorker>) => this.#receive(event.data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      if (this.#status.phase === "ready") this.#replace(crashed(event.message));
      else this.#fail("Python could not start: its worker script is missing or damaged.");
    };
    const { manifest } = this.#config;
    if (!early) this.#send({ type: "boot", root: this.#root, manifest, fresh, restore });
    // After the caller has finished setting up, as any message of the worker's would be.
    await null;
    for (const event of early?.events ?? []) {
      if (generation !== this.#generation) return;
      if (event instanceof MessageEvent) this.#receive(event.data);
      else this.#worker?.onerror?.(event);
    }
  }

  #receive(message: FromWorker): void {
    switch (message.type) {
      case "downloading":
        this.#expectBytes(message.fraction);
        break;
      case "booting":
        this.#restoring = message.restoring;
        this.#watchdog.arm(this.#timeouts.boot, () => this.#fail("Python hung while starting."));
        break;
      case "ready":
        this.#restoring = false;
        this.#setStatus({ phase: "ready" });
        this.#sendNext();
        break;
      case "failed":
        this.#fail(message.message);
        break;
      case "accepted":
        this.#expectProgress();
        break;
      case "progress":
        this.#expectProgress();
        this.#running?.onProgress?.(message.fraction);
        break;
      case "preview":
        this.#running?.onPreview?.(message.part);
        break;
      case "answer":
        this.#finish(message.response);
        break;
      case "raised":
        if (message.fatal) this.#replace(crashed(message.detail));
        else this.#finish(raised(message.detail));
    }
  }

  #expectBytes(fraction: number): void {
    this.#watchdog.arm(this.#timeouts.stall, () =>
      this.#fail("The download of Python has stalled. Check your connection."),
    );
    this.#setStatus({ phase: "loading", fraction: fraction * DOWNLOAD_SHARE });
  }

  #expectProgress(): void {
    const { runaway } = this.#timeouts;
    const message = `The calculation was stopped after ${runaway / 1000} s without progress.`;
    this.#watchdog.arm(runaway, () => this.#replace(new PythonError("runaway", message)));
  }

  #sendNext(): void {
    if (this.#status.phase !== "ready" || this.#running) return;
    const call = this.#queue.shift();
    if (!call) {
      this.#watchdog.arm(this.#timeouts.idle, () => this.#send({ type: "idle" }));
      return;
    }
    this.#running = call;
    this.#watchdog.arm(this.#timeouts.accept, () => this.#resend(call));
    this.#send({ type: "call", request: call.request });
  }

  /** The worker died unseen, as a phone's may in the background. The call is not to blame. */
  #resend(call: Call): void {
    if (call.resent) {
      this.#replace(crashed());
      return;
    }
    call.resent = true;
    this.#running = undefined;
    this.#queue.unshift(call);
    void this.#launch();
  }

  #finish(outcome: string | PythonError): void {
    this.#running?.settle(outcome);
    this.#running = undefined;
    this.#sendNext();
  }

  #cancel(call: Call): void {
    if (call === this.#running) {
      this.#replace(cancelled());
      return;
    }
    this.#queue = this.#queue.filter((queued) => queued !== call);
    call.settle(cancelled());
  }

  /** Gives up the running call and the worker. Queued calls go to the next worker. */
  #replace(error: PythonError): void {
    this.#running?.settle(error);
    this.#running = undefined;
    void this.#launch();
  }

  #fail(message: string): void {
    if (this.#restoring) {
      void this.#launch({ restore: false });
      return;
    }
    this.#stop();
    for (const call of this.#queue.splice(0)) call.settle(new PythonError("unavailable", message));
    this.#setStatus({ phase: "failed", message });
  }

  #stop(): void {
    this.#generation++;
    this.#restoring = false;
    this.#watchdog.disarm();
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #send(message: ToWorker): void {
    this.#worker?.postMessage(message);
  }

  #setStatus(status: Status): void {
    this.#status = status;
    for (const listener of [...this.#listeners]) {
      // A listener may itself have changed the status, and the rest have then heard the newer one.
      if (this.#status !== status) return;
      try {
        listener(status);
      } catch (error) {
        reportError(error);
      }
    }
  }
}

/** Replaces the HTTP cache's copy, as `new Worker` cannot be told to bypass it. */
async function refresh(url: URL): Promise<void> {
  await fetch(url, { cache: "reload" })
    .then((response) => response.arrayBuffer())
    .catch(() => undefined);
}

function cancelled(): PythonError {
  return new PythonError("cancelled", "The calculation was cancelled.");
}

function crashed(detail?: string): PythonError {
  return new PythonError("crashed", "Python stopped unexpectedly and was restarted.", detail);
}

function raised(traceback: string): PythonError {
  const cause = traceback.trim().split("\n").at(-1);
  return new PythonError("raised", `The calculation failed (${cause}).`, traceback);
}
