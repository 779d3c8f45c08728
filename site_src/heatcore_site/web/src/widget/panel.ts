/** The frame around the givens: the drawer, the status line and what is announced. */

import { element } from "../html";
import { Status } from "./status";

export type { Message } from "./status";

export class Panel extends Status {
  private readonly toggle: HTMLElement;

  constructor(host: HTMLElement) {
    super(host);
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

  /** Shuts the drawer, if there is one, to show the page behind it. */
  close(): void {
    this.setOpen(false);
  }

  /** `select` readies the text for copying by hand, where the clipboard is refused. */
  async copy(button: HTMLElement, text: string, select = () => this.offer(text)): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      button.dataset.label ??= button.textContent ?? "";
      button.textContent = "Copied";
      this.announce("Copied.");
      setTimeout(() => {
        button.textContent = button.dataset.label ?? "";
      }, 1500);
    } catch {
      select();
    }
  }

  private offer(text: string): void {
    const box = element<HTMLInputElement>(this.host, ".hc-copy-by-hand");
    box.hidden = false;
    box.value = text;
    box.onblur = () => box.toggleAttribute("hidden", true);
    this.reveal(box);
  }

  private setOpen(open: boolean): void {
    this.host.toggleAttribute("data-open", open);
    this.toggle.setAttribute("aria-expanded", String(open));
  }
}
