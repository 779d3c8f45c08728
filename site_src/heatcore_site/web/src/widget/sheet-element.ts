/** `<heatcore-sheet>`. A custom element wakes on instant navigation too, where no load event fires. */

import { build } from "../site";
import { Widget } from "./widget";

class SheetElement extends HTMLElement {
  private life = new AbortController();

  connectedCallback(): void {
    // A page from a newer deployment was swapped in, and must not meet the older Python.
    if (this.dataset.build !== build) {
      location.reload();
      return;
    }
    this.life = new AbortController();
    new Widget(this, this.life.signal);
  }

  disconnectedCallback(): void {
    this.life.abort();
  }
}

customElements.define("heatcore-sheet", SheetElement);
