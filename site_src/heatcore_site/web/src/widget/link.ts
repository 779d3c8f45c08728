/** Keeping a widget's state in the page's address, so that reload, back and forward keep it too. */

/** Browsers ignore a flood of history updates, which a dragged slider would be. */
const SAVE_EVERY_MS = 150;
/** The theme's search highlighting, and what other sites add to links to count clicks. */
const FOREIGN = /^(q|utm_\w+|fbclid|gclid)$/;

export class Link {
  private readonly page = location.pathname;
  /** Of several widgets on a page, the first has the address. */
  private readonly owner: boolean;
  private timer = 0;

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
    if (this.owner) this.timer ||= window.setTimeout(() => this.write(), SAVE_EVERY_MS);
  }

  private write(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    if (this.signal.aborted || location.pathname !== this.page) return;
    try {
      if (this.address() !== location.href) history.replaceState(history.state, "", this.address());
    } catch {
      // Safari refuses when there have been too many; the next edit saves again.
    }
  }
}
