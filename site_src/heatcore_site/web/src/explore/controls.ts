/** Menus and boxes whose contents depend on what the reader has chosen. */

import { element } from "../html";
import type { NumberSpec } from "../sheet";
import { unitSystem } from "../unit-system";
import { NumberField } from "../widget/fields";
import { type Form, quoted } from "../widget/form";
import type { Measure } from "./protocol";

export type Choice = [value: string, label: string, group?: string];

const UNKNOWN_MEASURE: Measure = { kind: "", unit: { SI: "", US: "" }, units: [] };

/** Leaves a menu alone if it has these choices, as rewriting would close it. */
export function offer(menu: HTMLSelectElement, choices: Choice[], chosen: string): void {
  const key = JSON.stringify(choices);
  if (menu.dataset.choices !== key) {
    menu.dataset.choices = key;
    const sections = [...new Set(choices.map(([, , group]) => group))].map((group) => {
      const options = choices
        .filter((choice) => choice[2] === group)
        .map(([value, label]) => new Option(label, value));
      if (!group) return options;
      const section = Object.assign(document.createElement("optgroup"), { label: group });
      section.append(...options);
      return [section];
    });
    menu.replaceChildren(...sections.flat());
  }
  menu.value = chosen;
}

export function inputChoices(fields: NumberField[]): Choice[] {
  return fields.map(({ spec }) => [spec.name, spec.label, spec.group]);
}

/** Removes a parameter from a link. As with givens, the last of several counts. */
export function take(link: URLSearchParams, name: string): string | null {
  const text = link.getAll(name).at(-1) ?? null;
  link.delete(name);
  return text;
}

/** The number input that a link names. Any choice that it needs and the link omits is added. */
export function linkedInput(form: Form, link: URLSearchParams, name: string): NumberField | null {
  const field = form.fields.get(name);
  if (!(field instanceof NumberField)) return null;
  const implied = (when: NumberSpec["when"]) => {
    for (const [choice, options] of Object.entries(when)) {
      const other = form.fields.get(choice);
      if (!other || link.has(choice)) continue;
      if (!options.includes(other.control.value)) link.set(choice, options[0] ?? "");
      implied(other.spec.when);
    }
  };
  implied(field.spec.when);
  return field;
}

/** A box for a quantity, which reads units and follows the unit switch just as a given's does. */
export class QuantityBox {
  field: NumberField;
  private offered: Measure["units"] = [];
  /** A unit from a link, kept until it is known what the box measures. */
  private linkedUnit: string | null = null;

  constructor(
    private readonly row: HTMLElement,
    private readonly label: string,
    private readonly onEdit: () => void,
  ) {
    this.field = this.make(UNKNOWN_MEASURE);
  }

  get measured(): boolean {
    return this.field.spec.kind !== "";
  }

  /** Empties the box, to hold a quantity of another kind. */
  clear(measure = UNKNOWN_MEASURE): void {
    this.field.control.value = this.field.control.placeholder = "";
    this.linkedUnit = null;
    this.field = this.make(measure);
    this.field.complain(undefined);
  }

  /** Keeps what the box holds. Returns a phrase if a link's unit is not one for this measure. */
  learn(measure: Measure): string[] {
    const { entry, linked } = this.field;
    const unit = this.linkedUnit;
    this.field = this.make(measure);
    if (!linked || !entry || !("text" in entry)) return [];
    this.field.reset();
    return this.open(entry.text, unit);
  }

  open(text: string, unit: string | null): string[] {
    this.linkedUnit = unit;
    const refused = unit !== null && this.measured && !this.field.pick(unit);
    this.field.open(text);
    return refused ? [`${quoted(unit)} is not a unit offered there.`] : [];
  }

  get linkUnit(): string | null {
    return this.measured ? this.field.linkUnit(this.offered) : this.linkedUnit;
  }

  private make({ kind, unit, units }: Measure): NumberField {
    this.offered = units;
    const menu = element<HTMLSelectElement>(this.row, "[data-unit]");
    menu.replaceChildren(...units.map(([name]) => new Option(name || "–", name)));
    menu.value = unit[unitSystem()];
    menu.hidden = units.length < 2;
    const spec: NumberSpec = {
      ...{ type: "number", name: "", label: this.label, group: "", hint: "", when: {} },
      ...{ default: null, symbol: "", kind, whole: false, unit, slider: null },
    };
    return new NumberField(spec, this.row, [...units], this.onEdit);
  }
}
