/** One input of the form: its box, unit menu, slider and message. */

import { element, subscripted } from "../html";
import { boxText, inUnit, sliderPosition, sliderValue } from "../numbers";
import type { ChoiceSpec, Entry, JsonNumber, NumberSpec, Reading, Unit } from "../sheet";
import { unitSystem } from "../unit-system";

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export abstract class Field<Spec extends NumberSpec | ChoiceSpec = NumberSpec | ChoiceSpec> {
  /** What the reader gave; null leaves the input to its default. */
  entry: Entry | null = null;
  /** Whether the entry came with the link, and so is dropped if it cannot be read. */
  linked = false;
  abstract readonly control: HTMLInputElement | HTMLSelectElement;

  constructor(
    readonly spec: Spec,
    readonly row: HTMLElement,
    private readonly onEdit: () => void,
  ) {}

  protected edit(entry: Entry | null): void {
    this.entry = entry;
    this.linked = false;
    this.onEdit();
  }

  abstract reset(): void;
  /** Takes a value from a link, where a bare number is SI. */
  abstract open(text: string): void;
  /** The entry as a link holds it. */
  abstract linkText(): string | null;
  /** Takes note of how Python read the entry. */
  abstract accept(reading: Reading): void;

  complain(cause: string | undefined): void {
    element(this.row, ".hc-message").innerHTML = subscripted(
      cause ? `${this.spec.label} ${cause}`.replace(/[^.?]$/, "$&.") : this.spec.hint,
    );
    if (cause) this.control.setAttribute("aria-invalid", "true");
    else this.control.removeAttribute("aria-invalid");
  }
}

export class ChoiceField extends Field<ChoiceSpec> {
  readonly control = element<HTMLSelectElement>(this.row, "select");

  constructor(spec: ChoiceSpec, row: HTMLElement, onEdit: () => void) {
    super(spec, row, onEdit);
    const chosen = () => (this.control.value ? { text: this.control.value } : null);
    if (this.control.value !== (spec.default ?? "")) this.entry = chosen();
    this.control.onchange = () => this.edit(chosen());
  }

  reset(): void {
    this.entry = null;
    this.control.value = this.spec.default ?? "";
  }

  open(text: string): void {
    this.entry = { text };
    this.linked = true;
    if (this.spec.options.some(([value]) => value === text)) this.control.value = text;
  }

  linkText(): string | null {
    return this.entry && "text" in this.entry ? this.entry.text : null;
  }

  accept({ value }: Reading): void {
    this.entry = { text: String(value) };
    this.control.value = String(value);
  }
}

export class NumberField extends Field<NumberSpec> {
  readonly control = element<HTMLInputElement>(this.row, "input[name]");
  /** The unit that the reader picked, in place of the usual one. */
  picked: string | null = null;
  /** The value in SI; null while it is unread, unreadable or left out. */
  si: number | null = this.defaultValue();
  /** A unit typed into the box. It becomes the picked one when the reader leaves the box. */
  private typedUnit: string | null = null;
  private readonly menu = this.row.querySelector<HTMLSelectElement>("[data-unit]");
  private readonly slider = this.row.querySelector<HTMLInputElement>("[type=range]");

  constructor(
    spec: NumberSpec,
    row: HTMLElement,
    private readonly units: Unit[],
    onEdit: () => void,
  ) {
    super(spec, row, onEdit);
    if (this.control.value === this.control.defaultValue) {
      this.show();
    } else {
      // Typed before this script arrived, beside the unit that the static page shows.
      this.pick(this.menu?.value ?? "");
      this.entry = this.typed();
      this.si = null;
    }
    this.control.oninput = () => {
      this.si = this.typedUnit = null;
      this.edit(this.typed());
    };
    this.control.onblur = () => this.keepTypedUnit();
    if (this.menu) this.menu.onchange = () => this.convertTo(this.menu?.value ?? "");
    if (this.slider) this.slider.oninput = () => this.slide(Number(this.slider?.value));
  }

  get unit(): Unit {
    const text = this.picked ?? this.spec.unit[unitSystem()];
    return this.units.find(([name]) => name === text) ?? ["", 1, 0];
  }

  reset(): void {
    this.entry = this.picked = this.typedUnit = null;
    this.si = this.defaultValue();
    this.show();
  }

  open(text: string): void {
    this.entry = { text };
    this.linked = true;
    this.si = PLAIN_NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
    this.control.value = text;
    this.show();
  }

  /** Takes a value that was worked out rather than typed. */
  give(si: JsonNumber): void {
    this.entry = { si };
    this.si = Number(si);
    this.linked = false;
    this.show();
  }

  /** Returns false if the menu has no such unit. */
  pick(unit: string): boolean {
    if (!this.units.some(([name]) => name === unit)) return false;
    this.picked = unit === this.spec.unit[unitSystem()] ? null : unit;
    return true;
  }

  /** The unit to put in a link: one picked or typed, if the menu will have it next time. */
  linkUnit(offered: Unit[]): string | null {
    const unit = this.typedUnit ?? this.picked;
    return offered.some(([name]) => name === unit) ? unit : null;
  }

  linkText(): string | null {
    if (!this.entry) return null;
    if (this.si !== null) {
      // A small bare temperature would be queried as a slip for Celsius.
      const cold = this.spec.kind === "temperature" && this.si < 250;
      return boxText(this.si, 14) + (cold ? " K" : "");
    }
    if (!("text" in this.entry)) return null;
    const { text, unit } = this.entry;
    return unit && /^[^a-df-z°%"']+$/i.test(text) ? `${text} ${unit}` : text;
  }

  accept({ value, unit }: Reading): void {
    this.si = Number(value);
    if (unit && !this.units.some(([name]) => name === unit[0])) {
      this.units.push(unit);
      this.menu?.add(new Option(unit[0]));
    }
    this.typedUnit = unit && unit[0] !== this.unit[0] ? unit[0] : null;
    if (this.menu) this.menu.value = this.typedUnit ?? this.unit[0];
    if (document.activeElement !== this.control) this.keepTypedUnit();
    if (this.linked) this.show();
    else if (this.entry && "text" in this.entry) this.showSlider();
  }

  /** After the site's unit switch: the same value, in the other system's unit. */
  followSystem(): void {
    if (this.entry && "text" in this.entry && !this.settle()) {
      this.pick(this.entry.unit ?? this.unit[0]);
      return;
    }
    this.picked = this.typedUnit = null;
    this.show();
  }

  private defaultValue(): number | null {
    return this.spec.default === null ? null : Number(this.spec.default);
  }

  private typed(): Entry | null {
    const text = this.control.value;
    return text.trim() === "" && this.spec.default === null ? null : { text, unit: this.unit[0] };
  }

  private keepTypedUnit(): void {
    if (this.typedUnit !== null) this.pick(this.typedUnit);
    this.typedUnit = null;
  }

  /** Replaces typed text by the value that was read from it, if there is one yet. */
  private settle(): boolean {
    if (
      this.entry &&
      "text" in this.entry &&
      this.si === null &&
      PLAIN_NUMBER.test(this.entry.text)
    ) {
      const { text, unit } = this.entry;
      const [, factor, offset] = this.units.find(([name]) => name === unit) ?? ["", 1, 0];
      this.si = Number(text) * factor + offset;
    }
    if (this.si === null) return false;
    if (this.entry) this.entry = { si: Number.isFinite(this.si) ? this.si : "Infinity" };
    return true;
  }

  /** The quantity stays and its number changes. Text that is not yet a quantity stays as typed. */
  private convertTo(unit: string): void {
    const settled = this.settle();
    this.typedUnit = null;
    this.pick(unit);
    this.show();
    this.edit(settled ? this.entry : this.typed());
  }

  private slide(position: number): void {
    if (!this.spec.slider) return;
    const [unit, factor, offset] = this.unit;
    const exact = inUnit(sliderValue(this.spec.slider, position), this.unit);
    const wholeSteps =
      this.spec.whole || (this.spec.kind === "temperature" && Math.abs(exact) < 1e3);
    const number = wholeSteps ? Math.round(exact) : Number(exact.toPrecision(3));
    this.si = Number((number * factor + offset).toPrecision(14));
    this.control.value = boxText(number);
    this.slider?.setAttribute("aria-valuetext", `${this.control.value} ${unit}`);
    if (this.menu) this.menu.value = unit;
    this.edit({ si: this.si });
  }

  show(): void {
    if (this.si !== null) this.control.value = boxText(inUnit(this.si, this.unit));
    else if (!this.entry) this.control.value = "";
    if (this.menu) this.menu.value = this.unit[0];
    this.showSlider();
  }

  private showSlider(): void {
    if (!this.slider || !this.spec.slider || this.si === null) return;
    this.slider.value = String(sliderPosition(this.spec.slider, this.si));
    const text = `${boxText(inUnit(this.si, this.unit))} ${this.unit[0]}`;
    this.slider.setAttribute("aria-valuetext", text);
  }
}
