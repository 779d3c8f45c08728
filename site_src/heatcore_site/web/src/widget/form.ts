/** The form of givens: which inputs apply, and what goes to Python and into a link. */

import { element } from "../html";
import type { FormSpec, Reply, Request } from "../sheet";
import { ChoiceField, type Field, NumberField } from "./fields";

const UNIT_SUFFIX = ".unit";

export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

export class Form {
  readonly fields = new Map<string, Field>();

  constructor(
    host: HTMLElement,
    readonly spec: FormSpec,
    onEdit: () => void,
  ) {
    const edited = () => {
      this.showApplicable();
      onEdit();
    };
    for (const field of spec.fields) {
      const row = element(host, `[data-field="${field.name}"]`);
      this.fields.set(
        field.name,
        field.type === "choice"
          ? new ChoiceField(field, row, edited)
          : new NumberField(field, row, [...(spec.units[field.kind] ?? [])], edited),
      );
    }
  }

  get numbers(): NumberField[] {
    return this.applicable().filter((field) => field instanceof NumberField);
  }

  get edited(): boolean {
    return (
      this.applicable().some(({ entry }) => entry) ||
      this.numbers.some(({ picked }) => picked !== null)
    );
  }

  applicable(): Field[] {
    return [...this.fields.values()].filter((field) => this.applies(field));
  }

  request(): Pick<Request, "givens" | "units"> {
    const givens = this.applicable().flatMap(({ spec, entry }) =>
      entry ? [[spec.name, entry]] : [],
    );
    const units = this.numbers.flatMap(({ spec, picked }) =>
      picked === null ? [] : [[spec.name, picked]],
    );
    return { givens: Object.fromEntries(givens), units: Object.fromEntries(units) };
  }

  reset(): void {
    for (const field of this.fields.values()) field.reset();
    this.showApplicable();
  }

  followSystem(): void {
    for (const field of this.fields.values())
      if (field instanceof NumberField) field.followSystem();
  }

  save(link: URLSearchParams): void {
    for (const field of this.applicable()) {
      const text = field.linkText();
      if (text !== null) link.set(field.spec.name, text);
      const unit =
        field instanceof NumberField
          ? field.linkUnit(this.spec.units[field.spec.kind] ?? [])
          : null;
      if (unit !== null) link.set(field.spec.name + UNIT_SUFFIX, unit);
    }
  }

  /** Takes the givens of a link. Returns a phrase for each parameter that was not used. */
  open(link: URLSearchParams): string[] {
    const unused: string[] = [];
    const opened: Field[] = [];
    for (const name of new Set(link.keys())) {
      const [text = "", ...repeats] = link.getAll(name).reverse();
      const field = this.fields.get(name);
      const owner = this.fields.get(name.slice(0, -UNIT_SUFFIX.length));
      if (repeats.length) unused.push(`${quoted(name)} is there more than once; the last counts.`);
      if (field) opened.push(field);
      else if (!(name.endsWith(UNIT_SUFFIX) && owner instanceof NumberField)) {
        unused.push(`${quoted(name)} is not an input of this page.`);
      } else if (owner.pick(text)) owner.show();
      else unused.push(`${quoted(text)} is not a unit offered for ${owner.spec.name}.`);
    }
    for (const field of opened) field.open(link.getAll(field.spec.name).at(-1) ?? "");
    this.chooseToFit(opened, link);
    for (const { spec } of opened.filter(
      (field) => !this.applies(field) && !this.undecided(field),
    )) {
      unused.push(
        `${quoted(spec.name)} does not apply with this ${Object.keys(spec.when).join(" and ")}.`,
      );
    }
    this.showApplicable();
    return unused;
  }

  /** Drops what came with the link and could not be read. Returns a phrase for each. */
  dropUnread({ unread = [], errors }: Reply): string[] {
    const dropped = unread.flatMap((name) => {
      const field = this.fields.get(name);
      if (!field?.linked) return [];
      const phrase = `${quoted(`${name}=${field.linkText()}`)}: ${errors[name]}.`;
      field.reset();
      return [phrase];
    });
    this.showApplicable();
    return dropped;
  }

  accept({ read = {}, errors, sheet }: Reply): void {
    for (const [name, field] of this.fields) {
      const reading = read[name];
      if (reading) field.accept(reading);
      if (errors[name] || field.control.hasAttribute("aria-invalid")) field.complain(errors[name]);
      if (!sheet) continue;
      field.row.toggleAttribute("data-unused", !sheet.givens.some((given) => given.name === name));
      if (field instanceof NumberField && field.spec.default === null) {
        field.control.placeholder = sheet.values[name]?.text ?? "";
      }
    }
    this.showApplicable();
  }

  /** A link may leave out a choice that its other givens imply. */
  private chooseToFit(dependants: Field[], link: URLSearchParams): void {
    for (const [name, choice] of this.fields) {
      const wanted = dependants.flatMap(({ spec }) => (spec.when[name] ? [spec.when[name]] : []));
      if (!(choice instanceof ChoiceField) || link.has(name)) continue;
      const fitting = [choice.control.value, ...choice.spec.options.map(([value]) => value)].find(
        (option) => wanted.every((options) => options.includes(option)),
      );
      if (fitting === undefined || wanted.length === 0) continue;
      if (fitting !== choice.control.value) choice.open(fitting);
      this.chooseToFit([choice], link);
    }
  }

  /** Whether it hangs on a choice whose spelling Python has yet to read. */
  private undecided({ spec }: Field): boolean {
    return Object.keys(spec.when).some((name) => {
      const choice = this.fields.get(name);
      return choice?.entry && choice.linkText() !== choice.control.value;
    });
  }

  private applies({ spec }: Field): boolean {
    return Object.entries(spec.when).every(([name, options]) => {
      const choice = this.fields.get(name);
      return choice && options.includes(choice.control.value) && this.applies(choice);
    });
  }

  private showApplicable(): void {
    for (const field of this.fields.values()) {
      if (field.row.hidden === this.applies(field)) field.row.hidden = !field.row.hidden;
    }
  }
}
