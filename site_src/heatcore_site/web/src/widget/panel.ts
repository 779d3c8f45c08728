/** The frame around the givens: the drawer, the status line and what is announced. */

import { element, subscripted } from "../html";

export interface Message {
  text: string;
  /** Shows a progress bar; NaN where the length of the work is unknown. */
  progress?: number;
  action?: "retry" | "cancel" | "show";
}

const ANNOUNCE_AFTER_MS = 700;

export class Panel {
  private readonly toggle: HTMLElement;
  private announced = "";
  private announcing = 0;

  constructor(private readonly host: HTMLElement) {
    this.toggle = element(host, ".hc-toggle");
    this.toggle.onclick = () => this.setOpen(!host.hasAttribute("data-open"));
    element(host, ".hc-panel").onkeydown = ({ key }) => {
      if (key !== "Escape" || !this.toggle.offsetParent) return;
      this.setOpen(false);
      this.toggle.focus();
    };
  }

  /** Brings a control into reach, opening the drawer if there is one. */
  reveal(control: HTMLElement): void {
    this.setOpen(true);
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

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

  async copy(button: HTMLElement, text: string): Promise<void> {
    const fallback = element<HTMLInputElement>(this.host, ".hc-copy-by-hand");
    try {
      await navigator.clipboard.writeText(text);
      button.dataset.label ??= button.textContent ?? "";
      button.textContent = "Copied";
      this.announce("Copied.");
      setTimeout(() => {
        button.textContent = button.dataset.label ?? "";
      }, 1500);
    } catch {
      fallback.hidden = false;
      fallback.value = text;
      fallback.onblur = () => fallback.toggleAttribute("hidden", true);
      this.reveal(fallback);
    }
  }

  private setOpen(open: boolean): void {
    this.host.toggleAttribute("data-open", open);
    this.toggle.setAttribute("aria-expanded", String(open));
  }
}
