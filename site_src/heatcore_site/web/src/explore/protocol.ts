/** The JSON of the requests `find` and `sweep`. */

import type { Entry, Figure, JsonNumber, Reading, System, Table, Unit } from "../sheet";

/** What a box measures, and the units to offer beside it. */
export interface Measure {
  kind: string;
  unit: Record<System, string>;
  units: Unit[];
}

export interface FindRequest {
  unknown: string;
  /** Empty leaves the choice to Python. */
  result: string;
  /** Without one, the sheet is worked forwards. */
  target: Entry | null;
  /** Which of several solutions to work the sheet at. */
  index: number;
}

export interface ResultOption extends Measure {
  name: string;
  label: string;
  text: string;
}

export interface FindReply {
  result: string;
  results: ResultOption[];
  target?: Reading;
  /** Whether the result or its target is bad in itself, rather than out of reach. */
  unread?: boolean;
  solutions?: [value: JsonNumber, text: string][];
  index?: number;
}

export type End = "from" | "to";

export interface SweepRequest extends Record<End, Entry | null> {
  input: string;
  result: string;
  points: string;
  scale: string;
}

export interface Swept {
  result: string;
  results: [name: string, label: string][];
  ends: Record<End, number>;
  points: number;
  figure: Figure;
  table: Table;
  notes: string[];
  csv: string;
}

export interface SweepReply {
  errors: Record<string, string>;
  read?: Partial<Record<End, Reading>>;
  swept?: Swept;
}
