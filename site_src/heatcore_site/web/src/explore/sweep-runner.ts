/** Running the latest sweep when the reader pauses, without holding up the sheet. */

import { element, subscripted } from "../html";
import { PythonError } from "../runtime/client";
import { ask } from "../site";
import type { SweepReply } from "./protocol";

const PAUSE_MS = 150;
const SLOW_AFTER_MS = 400;
/** Cancelling restarts Python, which takes about this long, so quicker work is left to finish. */
const WORTH_ABORTING_MS = 800;

export interface SweepClient {
  request(): { op: string; id: string; sweep: { input: string } } | null;
  /** Returns the trouble to show in place of the plot, if any. */
  replied(reply: SweepReply): string;
}

export class SweepRunner {
  /** Counts changes, so that a reply can tell it is out of date. */
  private version = 0;
  private timer = 0;
  private running: { since: number; abort: AbortController } | null = null;

  constructor(
    private readonly root: HTMLElement,
    private readonly client: SweepClient,
    signal: AbortSignal,
  ) {
    element(root, "[data-sweep-action=cancel]").onclick = () => this.running?.abort.abort();
    element(root, "[data-sweep-action=again]").onclick = () => this.runSoon();
    signal.addEventListener("abort", () => this.outdate());
  }

  /** What is drawn, and what is being worked, are for givens that have changed. */
  outdate(): void {
    this.version++;
    clearTimeout(this.timer);
    this.show("waiting");
    const { running } = this;
    if (!running) return;
    this.running = null;
    setTimeout(() => running.abort.abort(), running.since + WORTH_ABORTING_MS - performance.now());
  }

  runSoon(): void {
    this.outdate();
    this.timer = window.setTimeout(() => void this.run(), PAUSE_MS);
  }

  private async run(): Promise<void> {
    const request = this.client.request();
    if (!request) return;
    const { version } = this;
    const abort = new AbortController();
    const since = performance.now();
    const current = () => version === this.version;
    const onProgress = (fraction: number) => {
      if (current() && performance.now() - since > SLOW_AFTER_MS) {
        this.show("working", `Working, ${Math.round(100 * fraction)} %`, fraction);
      }
    };
    this.running = { since, abort };
    try {
      const [reply, { draw }] = await Promise.all([
        ask<SweepReply>(request, { signal: abort.signal, onProgress }),
        import("./sweep-output"),
      ]);
      if (!current()) return;
      this.running = null;
      const trouble = this.client.replied(reply);
      if (!current()) return;
      if (reply.swept) draw(this.root, reply.swept, `${request.id}-${request.sweep.input}.csv`);
      this.show(reply.swept ? "done" : "refused", trouble);
    } catch (error) {
      if (!current()) return;
      this.running = null;
      const known = error instanceof PythonError;
      if (!known) console.error(error);
      this.show("stopped", known ? error.message : "The plot could not be drawn.");
    }
  }

  private show(state: string, text = "", fraction = 0): void {
    this.root.dataset.sweep = state;
    const line = element(this.root, ".hc-sweep-status span");
    // Progress has its bar; only the outcome is worth announcing.
    line.ariaLive = state === "working" ? "off" : "polite";
    line.innerHTML = subscripted(text);
    element<HTMLProgressElement>(this.root, "progress").value = fraction;
  }
}
