const TICKS = 10;

/**
 * A time-out that counts ticks, not the clock, so that a phone waking from sleep or a page coming
 * back from the history is not mistaken for a hang.
 */
export class Watchdog {
  #timer: ReturnType<typeof setInterval> | undefined;

  /** Replaces whatever was awaited before. */
  arm(milliseconds: number, expire: () => void): void {
    this.disarm();
    let ticks = 0;
    this.#timer = setInterval(() => {
      if (++ticks < TICKS) return;
      this.disarm();
      expire();
    }, milliseconds / TICKS);
  }

  disarm(): void {
    clearInterval(this.#timer);
  }
}
