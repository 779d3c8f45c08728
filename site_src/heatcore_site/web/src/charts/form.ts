/** The chart reader's boxes. A menu says which are given; the others show what is found. */

import { element } from "../html";

export class Form {
  /** Whether every box holds the same reading, with nothing typed since. */
  private solved = false;
  private readonly boxes: Map<string, HTMLInputElement>;
  private readonly menu: HTMLSelectElement;
  private readonly keep: HTMLInputElement;
  /** The boxes given in each of the menu's modes. The first mode reads forwards. */
  private readonly modes: string[][];
  /** The box that picks the curve, and the one that moves along it. */
  private readonly curve: string;
  private readonly abscissa: string;

  constructor(host: HTMLElement, edited: () => void) {
    const boxes = [...host.querySelectorAll<HTMLInputElement>("input[name]")];
    this.boxes = new Map(boxes.map((box) => [box.name, box]));
    this.menu = element(host, "select");
    this.keep = element(host, "[type=checkbox]");
    this.modes = [...this.menu.options].map(({ value }) => value.split(" "));
    [this.curve = "", this.abscissa = ""] = this.boxes.keys();
    this.menu.onchange = () => {
      this.give([]);
      edited();
    };
    for (const box of boxes) {
      box.oninput = () => {
        this.give([box.name]);
        edited();
      };
    }
  }

  /** The axis that pointing moves along, or null if it may change the curve too. */
  get along(): "x" | "y" | null {
    if (!this.keep.checked) return null;
    return this.given.includes(this.abscissa) ? "x" : "y";
  }

  private get given(): string[] {
    return this.modes[this.menu.selectedIndex] ?? [];
  }

  /** Pointing starts from the forward values where it can: they need no rounded solving. */
  givens({ pointing = false } = {}): Record<string, string> {
    const names = (pointing && this.solved && this.modes[0]) || this.given;
    return Object.fromEntries(names.map((name) => [name, this.boxes.get(name)?.value ?? ""]));
  }

  /**
   * Takes in a link, and anything typed before this script arrived.
   * Returns whether there is something to read, and phrases for what was not used.
   */
  open(link: URLSearchParams): { changed: boolean; unused: string[] } {
    const typed = [...this.boxes.values()].filter((box) => box.value !== box.defaultValue);
    const linked = [...new Set(link.keys())];
    const names = [...typed.map(({ name }) => name), ...linked.filter((n) => this.boxes.has(n))];
    this.give(names);
    const unused = [];
    for (const name of linked) {
      const box = this.boxes.get(name);
      if (!box) unused.push(`“${name.slice(0, 40)}” is not an input here.`);
      else if (!this.given.includes(name)) unused.push(`${name} follows from the others.`);
      else if (!typed.includes(box)) box.value = link.get(name) ?? "";
    }
    return { changed: names.length > 0, unused };
  }

  /** After pointing every box follows; after typing, only those that are found. */
  fill(texts: Record<string, string>, pointed: boolean): void {
    for (const [name, box] of this.boxes) {
      if (pointed || !this.given.includes(name)) box.value = texts[name] ?? "";
    }
    this.solved = true;
  }

  /** Marks the boxes at fault, and returns sentences that name them. */
  blame(errors: Record<string, string>): string {
    for (const [name, box] of this.boxes) box.ariaInvalid = name in errors ? "true" : null;
    const sentences = Object.entries(errors).map(([name, cause]) =>
      `${this.boxes.get(name)?.ariaLabel ?? name} ${cause}`.replace(/[^.?]$/, "$&."),
    );
    return sentences.join(" ");
  }

  summary(): string {
    return [...this.boxes.values()].map((box) => `${box.ariaLabel} ${box.value}.`).join(" ");
  }

  /** Moves to the mode that takes most of `names` as given, staying put if none does better. */
  private give(names: string[]): void {
    const fit = (mode: string[]) => names.filter((name) => mode.includes(name)).length;
    const best = this.modes.reduce((so, mode) => (fit(mode) > fit(so) ? mode : so), this.given);
    this.menu.selectedIndex = this.modes.indexOf(best);
    for (const [name, box] of this.boxes) {
      box.closest("label")?.toggleAttribute("data-found", !best.includes(name));
    }
    if (names.includes(this.curve)) this.keep.checked = true;
    if (!best.includes(this.curve)) this.keep.checked = false;
    this.solved = false;
  }
}
