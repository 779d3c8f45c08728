/** The JSON that `heatcore._bridge` exchanges with the page. */

export type System = "SI" | "US";
/** JSON has no infinity, so it travels as a word that `Number` reads. */
export type JsonNumber = number | "Infinity";
/** A unit's text, then the factor and offset that take it to SI. */
export type Unit = [text: string, factor: number, offset: number];

export interface Step {
  type: "step";
  title: string;
  why: string;
  symbol: string;
  symbols: string;
  numbers?: string;
  results: string[];
  implicit?: boolean;
}

export interface Check {
  type: "check";
  title: string;
  passed: boolean;
  tex: string;
  verdict: string;
}

export interface Comparison {
  type: "comparison";
  title: string;
  symbol: string;
  rows: string[][];
}

export interface Slip {
  type: "slip";
  title: string;
  why: string;
  symbol: string;
  right: string;
  wrong: string | null;
  error: string;
}

export interface Note {
  type: "note" | "heading";
  text: string;
}

export interface Equation {
  type: "equation";
  title: string;
  tex: string[];
}

export interface Table {
  type: "table";
  caption: string;
  headings: string[];
  rows: string[][];
}

export interface Circuit {
  type: "circuit";
  caption: string;
  rungs: { node: boolean; parts: { label: string; symbol: string; text: string }[] }[];
}

export interface Axis {
  label: string;
  unit: string;
  log: boolean;
  limits: [number, number] | null;
}

export interface Mark {
  type: "line" | "faint" | "dots" | "point" | "level" | "mark" | "band";
  label: string;
  x: (number | null)[];
  y: (number | null)[];
  frame: number | null;
}

export interface Figure {
  type: "figure";
  caption: string;
  x: Axis;
  y: Axis;
  frames: string[];
  marks: Mark[];
}

export interface TemperatureMap {
  type: "map";
  caption: string;
  x: Axis;
  y: Axis;
  colour: Axis;
  xs: number[];
  ys: number[];
  point: [x: number, y: number] | null;
  nodes: boolean;
  frames: string[];
  values: (number | null)[][][];
}

export type Block =
  Step | Check | Comparison | Slip | Note | Equation | Table | Circuit | Figure | TemperatureMap;

export interface Given {
  name: string;
  label: string;
  group: string;
  symbol: string;
  text: string;
  value: JsonNumber | string;
  assumed: boolean;
  /** Whether it was solved for, rather than given. */
  found?: boolean;
}

export interface Result {
  name: string;
  label: string;
  symbol: string;
  kind: string;
  unit: string;
  value: JsonNumber;
  text: string;
  second: string | null;
  answer: boolean;
}

export interface Sheet {
  values: Record<string, { text: string; symbol: string }>;
  flags: Record<string, boolean>;
  blocks: Record<string, Block>;
  givens: Given[];
  results: Result[];
  warnings: string[];
}

interface FieldSpec {
  name: string;
  label: string;
  group: string;
  hint: string;
  when: Record<string, string[]>;
}

export interface Slider {
  low: number;
  high: number;
  log: boolean;
}

export interface NumberSpec extends FieldSpec {
  type: "number";
  default: JsonNumber | null;
  symbol: string;
  kind: string;
  whole: boolean;
  unit: Record<System, string>;
  slider: Slider | null;
}

export interface ChoiceSpec extends FieldSpec {
  type: "choice";
  default: string | null;
  options: [value: string, label: string, section: string][];
}

export interface FormSpec {
  fields: (NumberSpec | ChoiceSpec)[];
  units: Record<string, Unit[]>;
}

/** Text as typed beside a unit (SI if there is none), or an exact value. */
export type Entry = { text: string; unit?: string } | { si: JsonNumber };

export interface Request {
  op: string;
  id: string;
  system: System;
  givens: Record<string, Entry>;
  units: Record<string, string>;
}

export interface Reading {
  value: JsonNumber | string;
  unit?: Unit;
}

export interface Reply {
  read?: Record<string, Reading>;
  errors: Record<string, string>;
  /** The inputs in `errors` that are bad by themselves, whatever the others are. */
  unread?: string[];
  sheet?: Sheet;
}
