/** Asking Python for the latest state only: edits made meanwhile wait, and the last one wins. */

import { PythonError } from "../runtime/client";
import type { Reply, Sheet } from "../sheet";
import { ask, python } from "../site";

/** Restarting Python takes about this long, so quicker work is left to finish. */
const WORTH_ABORTING_MS = 800;

export interface Client<Answer = Reply> {
  request(): { op: string };
  /** The sheet ahead of the reply, with only the blocks that the request named as `first`. */
  previewed?(part: Sheet): void;
  /** `latest` is false if there has been another edit since the request. */
  replied(reply: Answer, latest: boolean): void;
  failed(error: PythonError): void;
  progressed(fraction: number): void;
}

export class Solver<Answer = Reply> {
  private wanted = false;
  private running: { since: number; abort: AbortController } | null = null;

  constructor(private readonly client: Client<Answer>) {}

  get busy(): boolean {
    return this.wanted || this.running !== null;
  }

  want(): void {
    this.wanted = true;
    this.next();
  }

  cancel(): void {
    this.wanted = false;
    this.running?.abort.abort();
  }

  /** Call again when Python becomes ready. */
  next(): void {
    if (!this.wanted || python.status.phase !== "ready") return;
    if (this.running) this.abortIfSlow();
    else void this.run();
  }

  private abortIfSlow(): void {
    if (this.wanted && this.running && performance.now() - this.running.since > WORTH_ABORTING_MS) {
      this.running.abort.abort();
    }
  }

  private async run(): Promise<void> {
    this.wanted = false;
    const abort = new AbortController();
    this.running = { since: performance.now(), abort };
    const slow = setTimeout(() => this.abortIfSlow(), WORTH_ABORTING_MS + 1);
    const options = {
      signal: abort.signal,
      onProgress: (fraction: number) => this.client.progressed(fraction),
      onPreview: (part: string) => this.client.previewed?.(JSON.parse(part)),
    };
    try {
      const reply = await ask<Answer>(this.client.request(), options);
      this.running = null;
      this.client.replied(reply, !this.wanted);
    } catch (error) {
      this.running = null;
      if (!(error instanceof PythonError)) throw error;
      if (!this.wanted) this.client.failed(error);
    } finally {
      clearTimeout(slow);
      this.next();
    }
  }
}
