/** The switch between several values that fit: beside the target, and again under the answers. */

import { element, escaped } from "../html";

export class Solutions {
  private readonly switches: HTMLElement[];

  constructor(host: HTMLElement, root: HTMLElement, onPick: (index: number) => void) {
    const first = element(root, ".hc-solutions");
    const second = first.cloneNode(true) as HTMLElement;
    host.querySelector('[data-slot="answers"]')?.after(second);
    this.switches = [first, second];
    for (const group of this.switches) {
      group.onclick = ({ target }) => {
        if (target instanceof HTMLButtonElement) onPick(Number(target.value));
      };
    }
  }

  show(label: string, solutions: [unknown, string][], index: number): void {
    const buttons = solutions.map(
      ([, text], number) =>
        `<button type="button" class="hc-button" value="${number}">${escaped(text)}</button>`,
    );
    const html = `<span>${solutions.length} values fit:</span>${buttons.join("")}`;
    for (const group of this.switches) {
      group.hidden = solutions.length < 2;
      group.ariaLabel = `${label}: the values that fit`;
      // Rewriting the same buttons would take the focus from the one just pressed.
      if (group.dataset.shown !== html) group.innerHTML = group.dataset.shown = html;
      for (const button of group.querySelectorAll("button")) {
        button.setAttribute("aria-pressed", String(button.value === String(index)));
      }
    }
  }
}
