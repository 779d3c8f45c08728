/** `<heatcore-chart>`. Its script is fetched only by pages that have a chart. */

import { element } from "../html";
import { reloadIfForeign } from "../site";

class ChartElement extends HTMLElement {
  private life = new AbortController();

  connectedCallback(): void {
    if (reloadIfForeign(this)) return;
    this.life = new AbortController();
    const { signal } = this.life;
    import("./reader").then(
      ({ Reader }) => signal.aborted || new Reader(this, signal),
      () => this.offerReload(),
    );
  }

  disconnectedCallback(): void {
    this.life.abort();
  }

  /** A browser remembers a failed import until the page is loaded again. */
  private offerReload(): void {
    this.dataset.state = "error";
    element(this, ".hc-status-text").textContent = "The chart reader could not be downloaded.";
    const retry = element(this, "[data-action=retry]");
    retry.hidden = false;
    retry.onclick = () => location.reload();
  }
}

customElements.define("heatcore-chart", ChartElement);
