/** The status line, the notice about a link, and what is announced. */

import { element, subscripted } from "../html";

export interface Message {
  text: string;
  /** Shows a progress bar; NaN where the length of the work is unknown. */
  progress?: number;
  action?: "retry" | "cancel" | "show";
}

const ANNOUNCE_AFTER_MS = 700;

export class Status {
  private announced = "";
  private announcing = 0;

  constructor(protected readonly host: HTMLElement) {}

  say({ text, progress, action }: Message): void {
    const line = element(this.host, ".hc-status-text");
    const html = subscripted(text);
    if (line.innerHTML !== html) line.innerHTML = html;
    const bar = element<HTMLProgressElement>(this.host, ".hc-status progress");
    bar.hidden = progress === undefined;
    if (progress === undefined || Number.isNaN(progress)) bar.removeAttribute("value");
    else bar.value = progress;
    for (const button of this.host.querySelectorAll<HTMLElement>(".hc-status [data-action]")) {
      button.hidden = button.dataset.action !== action;
    }
  }

  /** Lists what a link held that was not used. */
  notice(unused: string[]): void {
    const notice = element(this.host, ".hc-notice");
    notice.hidden = unused.length === 0;
    const items = unused.slice(0, 12).map((phrase) => {
      const item = document.createElement("li");
      item.textContent = phrase;
      return item;
    });
    element(notice, "ul").replaceChildren(...items);
  }

  /** Tells a screen reader once the reader pauses, and only if it is news. */
  announce(text: string, { silently = false } = {}): void {
    clearTimeout(this.announcing);
    if (silently) this.announced = text;
    if (text === this.announced) return;
    this.announcing = window.setTimeout(() => {
      this.announced = text;
      element(this.host, ".hc-announcer").textContent = text;
    }, ANNOUNCE_AFTER_MS);
  }
}
