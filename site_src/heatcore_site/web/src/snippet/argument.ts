/** What a box holds, as an argument in Python. */

import { boxText, inUnit } from "../numbers";
import type { Unit } from "../sheet";
import { type Field, NumberField } from "../widget/fields";
import type { Argument } from "./code";

const EXACT_DIGITS = 14;
const TIDY_DIGITS = 10;

export function exact(si: number): number {
  return Number(si.toPrecision(EXACT_DIGITS));
}

/** In the reader's unit where that is exact and short, else in SI. Unread text stays as typed. */
export function argument(field: Field, offered: Unit[]): Argument {
  if (!(field instanceof NumberField) || field.si === null) return field.linkText() ?? "";
  const typed = field.linkUnit(offered);
  const unit = offered.find(([name]) => name === typed) ?? field.unit;
  const number = inUnit(field.si, unit);
  const tidy = boxText(number, TIDY_DIGITS);
  if (unit[0] && Math.abs(Number(tidy) - number) <= 1e-12 * Math.abs(number)) {
    return `${tidy} ${unit[0]}`;
  }
  const si = exact(field.si);
  return field.spec.kind === "temperature" ? `${si} K` : si;
}
