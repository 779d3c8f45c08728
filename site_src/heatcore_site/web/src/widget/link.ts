/** Keeping a widget's state in the page's address, so that reload, back and forward keep it too. */

import { FOREIGN } from "../wishes";

/** Browsers ignore a flood of history updates, which a dragged slider would be. */
const SAVE_EVERY_MS = 150;

/** The address that each page was last given in this tab. */
const written = new Map<string, string>();
const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
if (arrival?.type === "reload" || arrival?.type === "back_forward") {
  written.set(location.pathname, location.search);
}

export class Link {
  /** Whether the address holds what this reader typed, which must not be dropped even if bad. */
  readonly revisited = !!location.search && written.get(location.pathname) === location.search;
  private readonly page = location.pathname;
  /** Of several widgets on a page, the first has the address. */
  private readonly owner: boolean;
  private timer = 0;
  private writtenAt = Number.NEGATIVE_INFINITY;

  constructor(
    host: HTMLElement,
    private readonly signal: AbortSignal,
    private readonly save: (link: URLSearchParams) => void,
  ) {
    this.owner = host.hasAttribute("data-first");
    const flush = () => this.timer && this.write();
    document.addEventListener("click", flush, { capture: true, signal });
    window.addEventListener("pagehide", flush, { signal });
  }

  opened(): URLSearchParams {
    const link = new URLSearchParams(this.owner ? location.search : "");
    return new URLSearchParams([...link].filter(([name]) => !FOREIGN.test(name)));
  }

  address(): string {
    const link = new URLSearchParams();
    this.save(link);
    const url = new URL(location.href);
    url.search = link.toString();
    return url.href;
  }

  saveSoon(): void {
    this.saveLater();
    this.catchUp();
  }

  /** For when there is more urgent work: a history update keeps the browser busy for a frame. */
  saveLater(): void {
    clearTimeout(this.timer);
    if (this.owner) this.timer = window.setTimeout(() => this.write(), SAVE_EVERY_MS);
  }

  /** Makes a save that is waiting, unless there has only just been one. */
  catchUp(): void {
    if (this.timer && performance.now() - this.writtenAt >= SAVE_EVERY_MS) this.write();
  }

  private write(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    if (this.signal.aborted || location.pathname !== this.page) return;
    try {
      if (this.address() === location.href) return;
      history.replaceState(history.state, "", this.address());
      this.writtenAt = performance.now();
      written.set(this.page, location.search);
    } catch {
      // Safari refuses when there have been too many; the next edit saves again.
    }
  }
}
