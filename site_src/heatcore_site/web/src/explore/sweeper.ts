/** The controls of a sweep, and its part of the link. */

import { element } from "../html";
import { boxText, inUnit } from "../numbers";
import { exact } from "../snippet/argument";
import type { Call } from "../snippet/code";
import type { NumberField } from "../widget/fields";
import { quoted } from "../widget/form";
import type { Widget } from "../widget/widget";
import { inputChoices, linkedInput, offer, QuantityBox, take } from "./controls";
import type { End, SweepReply, SweepRequest, Swept } from "./protocol";

const ENDS: End[] = ["from", "to"];
const PARAMETERS = /^(plot|sweep\.(points|scale|(from|to)(\.unit)?))$/;

export class Sweeper {
  private input: NumberField | null = null;
  private result = "";
  /** The range that was last plotted. */
  private plotted: Call["sweep"];
  /** What came with the link, and so is dropped if it cannot be used. */
  private readonly linked = new Set<string>();
  private readonly inputMenu: HTMLSelectElement;
  private readonly resultMenu: HTMLSelectElement;
  private readonly scale: HTMLSelectElement;
  private readonly points: HTMLInputElement;
  private readonly ends: Record<End, QuantityBox>;

  constructor(
    private readonly widget: Widget,
    private readonly root: HTMLDetailsElement,
    onEdit: () => void,
  ) {
    this.inputMenu = element(root, "[name=sweep]");
    this.resultMenu = element(root, "[name=plot]");
    this.scale = element(root, '[name="sweep.scale"]');
    this.points = element(root, '[name="sweep.points"]');
    const edited = () => {
      this.linked.clear();
      onEdit();
    };
    const box = (end: End, label: string) =>
      new QuantityBox(element(root, `[data-end="${end}"]`), label, edited);
    this.ends = { from: box("from", "The start"), to: box("to", "The end") };
    this.points.oninput = this.scale.onchange = edited;
    this.inputMenu.onchange = () => {
      this.choose(widget.form.fields.get(this.inputMenu.value) as NumberField);
      edited();
    };
    this.resultMenu.onchange = () => {
      this.result = this.resultMenu.value;
      edited();
    };
    root.ontoggle = () => {
      this.followForm();
      onEdit();
    };
  }

  get active(): boolean {
    return this.root.open;
  }

  asked(): SweepRequest | null {
    if (!this.active || !this.input) return null;
    return {
      input: this.input.spec.name,
      result: this.result,
      from: this.ends.from.field.entry,
      to: this.ends.to.field.entry,
      points: this.points.value,
      scale: this.scale.value,
    };
  }

  open(link: URLSearchParams): string[] {
    const name = take(link, "sweep");
    const keys = [...new Set(link.keys())].filter((key) => PARAMETERS.test(key));
    const parts = new Map(keys.map((key) => [key.replace("sweep.", ""), take(link, key) ?? ""]));
    if (name === null) return keys.map((key) => `${quoted(key)} needs “sweep” to name an input.`);
    const field = linkedInput(this.widget.form, link, name);
    if (!field) return [`${quoted(name)} is not an input that can be swept.`];
    this.choose(field);
    for (const key of ["sweep", ...parts.keys()]) this.linked.add(key);
    this.result = parts.get("plot") ?? "";
    this.points.value = parts.get("points") ?? "";
    const unused = ENDS.flatMap((end) => {
      const text = parts.get(end);
      return text ? this.ends[end].open(text, parts.get(`${end}.unit`) ?? null) : [];
    });
    this.scale.value = parts.get("scale") ?? "linear";
    if (!this.scale.value) {
      unused.push(`${quoted(parts.get("scale") ?? "")} is not linear, log or log-log.`);
      this.scale.value = "linear";
    }
    this.reveal();
    return unused;
  }

  save(link: URLSearchParams): void {
    const asked = this.asked();
    if (!asked) return;
    const parts: [string, string | null][] = [
      ["sweep", asked.input],
      ["plot", asked.result],
      ...ENDS.flatMap((end): [string, string | null][] => [
        [`sweep.${end}`, this.ends[end].field.linkText()],
        [`sweep.${end}.unit`, asked[end] && this.ends[end].linkUnit],
      ]),
      ["sweep.points", asked.points.trim()],
      ["sweep.scale", asked.scale === "linear" ? null : asked.scale],
    ];
    for (const [name, text] of parts) if (text) link.set(name, text);
  }

  describe(call: Call): void {
    if (this.active && this.plotted?.input === this.input?.spec.name) call.sweep = this.plotted;
  }

  reset(): void {
    this.root.open = false;
    this.input = null;
    this.result = this.points.value = "";
    this.scale.value = "linear";
    this.linked.clear();
  }

  reveal(): void {
    this.root.open = true;
    this.root.scrollIntoView({ block: "start" });
  }

  followSystem(): void {
    for (const end of ENDS) this.ends[end].field.followSystem();
  }

  /** Keeps to the inputs that apply. The first plot is against time, if there is one. */
  followForm(): void {
    if (!this.active) return;
    const fields = this.widget.form.numbers;
    if (!this.input || !fields.includes(this.input)) {
      if (this.input && this.linked.has("sweep")) {
        this.widget.report(`${quoted(this.input.spec.name)} does not apply here.`);
      }
      const given = fields.filter(({ si, row }) => si !== null && !row.hasAttribute("data-found"));
      const first = given.find(({ spec }) => spec.name === "t") ?? given[0] ?? fields[0];
      if (first) this.choose(first);
    }
    offer(this.inputMenu, inputChoices(fields), this.input?.spec.name ?? "");
  }

  /** Returns false if part of a link was dropped, so that the sweep must be asked for again. */
  accept({ errors, read = {}, swept }: SweepReply): boolean {
    const dropped = ([...ENDS, "points"] as const).filter(
      (n) => errors[n] && this.linked.delete(n),
    );
    for (const name of dropped) {
      this.widget.report(`${quoted(`sweep.${name}`)}: ${errors[name]}.`);
      if (name === "points") this.points.value = "";
      else this.ends[name].field.reset();
    }
    if (dropped.length) return false;
    for (const end of ENDS) {
      const { field } = this.ends[end];
      const reading = read[end];
      if (reading) field.accept(reading);
      field.complain(errors[end]);
      if (swept) field.control.placeholder = boxText(inUnit(swept.ends[end], field.unit), 4);
    }
    this.points.ariaInvalid = errors.points ? "true" : null;
    element(this.root, "[data-points] .hc-message").textContent = errors.points
      ? `Points ${errors.points}.`
      : "";
    this.plotted = swept && this.range(swept);
    if (!swept) return true;
    if (this.linked.delete("plot") && swept.result !== this.result) {
      this.widget.report(`${quoted(this.result)} is not a result that can be plotted.`);
    }
    this.result = swept.result;
    offer(this.resultMenu, swept.results, swept.result);
    return true;
  }

  private range({ ends, points }: Swept): Call["sweep"] {
    if (!this.input) return undefined;
    const { name: input, whole } = this.input.spec;
    const log = this.scale.value !== "linear";
    return { input, ends: ENDS.map((end) => exact(ends[end])), points, log, whole };
  }

  private choose(field: NumberField): void {
    const { kind, unit } = field.spec;
    this.input = field;
    for (const end of ENDS) {
      this.ends[end].clear({ kind, unit, units: this.widget.form.spec.units[kind] ?? [] });
    }
  }
}
