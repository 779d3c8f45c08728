/** `<heatcore-solids>`: sorts and filters the table of solids, in which each solid is a tbody. */

import { element } from "../html";

/** Case, spaces, hyphens and the two spellings of aluminium make no difference. */
function loosely(text: string): string {
  return text.toLowerCase().replaceAll("inium", "inum").replace(/[-_]/g, " ");
}

class SolidsElement extends HTMLElement {
  private solids: HTMLTableSectionElement[] = [];
  private life = new AbortController();

  connectedCallback(): void {
    this.life = new AbortController();
    this.solids = [...this.querySelectorAll("tbody")];
    element(this, ".hc-data-form").oninput = () => this.filter();
    for (const button of this.querySelectorAll<HTMLButtonElement>("thead button")) {
      button.onclick = () => this.sort(button);
    }
    addEventListener("hashchange", () => this.openLinked(), { signal: this.life.signal });
    this.filter();
    this.openLinked();
  }

  disconnectedCallback(): void {
    this.life.abort();
  }

  private filter(): void {
    const typed = element<HTMLInputElement>(this, "[type=search]").value;
    const words = loosely(typed).split(/\s+/);
    const category = element<HTMLSelectElement>(this, "select").value;
    for (const solid of this.solids) {
      const names = loosely(`${solid.dataset.words} ${solid.dataset.category}`);
      const listed = !category || solid.dataset.category === category;
      solid.hidden = !(listed && words.every((word) => names.includes(word)));
    }
    const shown = this.solids.filter(({ hidden }) => !hidden).length;
    const all = `${this.solids.length} solids`;
    element(this, ".hc-count").textContent =
      shown === this.solids.length ? all : `${shown || "None"} of ${all}`;
  }

  private sort(button: HTMLButtonElement): void {
    const heading = button.closest("th") as HTMLElement;
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of this.querySelectorAll("thead th")) other.ariaSort = null;
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const number = ({ dataset }: HTMLElement): number =>
      // A solid that lacks the value goes last either way.
      JSON.parse(dataset.keys ?? "{}")[button.value] ?? sign * Number.MAX_VALUE;
    const order = (a: HTMLElement, b: HTMLElement) =>
      button.value === "name"
        ? (a.dataset.name ?? "").localeCompare(b.dataset.name ?? "", "en", { numeric: true })
        : number(a) - number(b);
    element(this, "table").append(...this.solids.toSorted((a, b) => sign * order(a, b)));
  }

  private openLinked(): void {
    const solid = this.solids.find(({ id }) => `#${id}` === location.hash);
    if (!solid) return;
    solid.hidden = false;
    element<HTMLDetailsElement>(solid, "details").open = true;
    solid.scrollIntoView({ block: "center" });
  }
}

customElements.define("heatcore-solids", SolidsElement);
