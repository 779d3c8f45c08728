/** `<heatcore-sheet>`. A custom element wakes on instant navigation too, where no load event fires. */

import { reloadIfForeign } from "../site";
import { Widget } from "./widget";

class SheetElement extends HTMLElement {
  private life = new AbortController();

  connectedCallback(): void {
    if (reloadIfForeign(this)) return;
    this.life = new AbortController();
    new Widget(this, this.life.signal);
  }

  disconnectedCallback(): void {
    this.life.abort();
  }
}

customElements.define("heatcore-sheet", SheetElement);
