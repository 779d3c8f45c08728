/** Practice progress as it is kept on the device. The manual's page on practice gives the format. */

import { recall, remember } from "../storage";

const NAME = "practice";
const VERSION = 1;
const STATES = ["started", "shown", "solved"] as const;

export interface Typed {
  text: string;
  unit: string;
}

export interface Attempt {
  state: (typeof STATES)[number];
  hints: number;
  answers: Record<string, Typed>;
}

type Entries = Record<string, unknown>;

function entries(value: unknown): Entries {
  return value && typeof value === "object" && !Array.isArray(value) ? { ...value } : {};
}

/** Null where a later release has written, whose record this one must leave alone. */
function stored(): Entries | null {
  const record = recall(NAME);
  if (typeof record.version === "number" && record.version > VERSION) return null;
  return record.version === VERSION ? record : {};
}

function attemptIn(value: unknown): Attempt | null {
  const { state, hints, answers } = entries(value);
  const known = STATES.find((name) => name === state);
  if (!known) return null;
  const typed = Object.entries(entries(answers)).flatMap(([name, answer]) => {
    const { text, unit } = entries(answer);
    return typeof text === "string" && typeof unit === "string" ? [[name, { text, unit }]] : [];
  });
  return {
    state: known,
    hints: Number.isInteger(hints) ? Math.max(0, Number(hints)) : 0,
    answers: Object.fromEntries(typed),
  };
}

/** A problem's attempts by seed. A damaged one is left out, and costs the others nothing. */
export function attempts(problem: string): Map<string, Attempt> {
  const seeds = Object.entries(entries(entries(stored()?.problems)[problem]));
  return new Map(
    seeds.flatMap(([seed, value]) => {
      const attempt = attemptIn(value);
      return attempt ? [[seed, attempt] as const] : [];
    }),
  );
}

/** Returns whether progress is being kept. An exercise's first outcome stands. */
export function keep(problem: string, seed: string, attempt: Attempt): boolean {
  const record = stored();
  if (!record) return false;
  if ((attempts(problem).get(seed)?.state ?? "started") !== "started") return true;
  const problems = entries(record.problems);
  const kept = attempt.state === "started" ? attempt : { ...attempt, answers: {} };
  problems[problem] = { ...entries(problems[problem]), [seed]: kept };
  return write({ ...record, problems });
}

export function forgetAll(): boolean {
  return stored() !== null && write({ problems: {} });
}

function write(record: Entries): boolean {
  return remember(NAME, { ...record, version: VERSION });
}
