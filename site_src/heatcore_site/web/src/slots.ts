/** Slots are the places in a page that a sheet fills, named as `kind:argument`. */

import type { Block, Given, Result, Sheet } from "./sheet";

export type Content =
  | Block
  | { type: "nothing" }
  | { type: "value"; text: string; symbol?: string }
  | { type: "givens"; rows: Given[] }
  | { type: "answers"; results: Result[]; doubtful: boolean }
  | { type: "headline"; symbol: string; text: string }
  | { type: "warnings"; warnings: string[] };

const NOTHING: Content = { type: "nothing" };
const PROPERTIES = "Properties";

/** The part of a sheet that a slot shows. */
export function contentOf(sheet: Sheet, slot: string): Content {
  const [kind, key = ""] = slot.split(":");
  const given = sheet.givens.find(({ name }) => name === key);
  const value = sheet.values[key] ?? given;
  switch (kind) {
    case "value":
      return { type: "value", text: value?.text ?? "–" };
    case "label":
      return value ? { type: "value", text: value.text, symbol: value.symbol } : NOTHING;
    case "givens":
    case "properties": {
      const names = key.split(",");
      const rows = sheet.givens.filter(({ name, group }) =>
        key ? names.includes(name) : (group === PROPERTIES) === (kind === "properties"),
      );
      return { type: "givens", rows };
    }
    case "answers":
      return { type: "answers", results: sheet.results, doubtful: sheet.warnings.length > 0 };
    case "headline": {
      const first = sheet.results[0];
      const symbol = sheet.values[first?.name ?? ""]?.symbol;
      return first && symbol ? { type: "headline", symbol, text: first.text } : NOTHING;
    }
    case "warnings":
      return { type: "warnings", warnings: sheet.warnings };
    default:
      return sheet.blocks[key] ?? NOTHING;
  }
}

/** The slots of the working in order: every block that the page has not placed itself. */
export function workingSlots(sheet: Sheet, placed: string[]): string[] {
  return Object.keys(sheet.blocks)
    .filter((key) => !placed.includes(`block:${key}`))
    .map((key) => `titled:${key}`);
}

/** Whether `{{ if condition }}` holds: a flag, or `name=option`; a leading `!` negates. */
export function holds(sheet: Sheet, condition: string): boolean {
  if (condition.startsWith("!")) return !holds(sheet, condition.slice(1));
  const [key = "", options] = condition.split("=");
  if (options === undefined) return sheet.flags[key] ?? false;
  const chosen = sheet.givens.find(({ name }) => name === key)?.value;
  return options.split(",").includes(String(chosen));
}
