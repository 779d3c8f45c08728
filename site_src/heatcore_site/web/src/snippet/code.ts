/** The lines of Python that reproduce a page. */

/** An SI number, or text that `heatcore` reads. */
export type Argument = number | string;

export interface Call {
  id: string;
  givens: [name: string, value: Argument][];
  /** The inputs that are in force without having been given. */
  defaults: string[];
  find?: { unknown: string; result: string; target: Argument; index: number; count: number };
  sweep?: { input: string; ends: number[]; points: number; log: boolean; whole: boolean };
}

const WIDTH = 60;

/** JSON's strings are Python's too. What cannot be seen is spelled out. */
function literal(value: Argument): string {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : '"inf"';
  return JSON.stringify(value).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (unseen) => `\\U${unseen.codePointAt(0)?.toString(16).padStart(8, "0")}`,
  );
}

function invoked(start: string, parts: string[]): string {
  const line = `${start}(${parts.join(", ")})`;
  return line.length <= WIDTH ? line : `${start}(\n${parts.map((p) => `    ${p},\n`).join("")})`;
}

function keywords({ givens }: Call, ...without: (string | undefined)[]): string[] {
  return givens
    .filter(([name]) => !without.includes(name))
    .map(([name, value]) => `${name}=${literal(value)}`);
}

function goal({ result, target }: NonNullable<Call["find"]>): string {
  return `{${literal(result)}: ${literal(target)}}`;
}

function solving(call: Call): string[] {
  const { id, find } = call;
  if (!find) return [invoked("sheet = heatcore.solve", [literal(id), ...keywords(call)])];
  const parts = [literal(id), literal(find.unknown), goal(find), ...keywords(call, find.unknown)];
  return [invoked("sheets = heatcore.find", parts), `sheet = sheets[${find.index}]`];
}

function sweeping(call: Call): string[] {
  const { id, sweep } = call;
  if (!sweep) return [];
  const find = call.find?.unknown === sweep.input ? undefined : call.find;
  const spacing = sweep.log ? "geomspace" : "linspace";
  const range = `numpy.${spacing}(${[...sweep.ends, sweep.points].map(literal).join(", ")})`;
  return [
    "",
    `values = ${sweep.whole ? `numpy.unique(${range}.round())` : range}  # in SI`,
    ...(find && find.count > 1 ? ["# Where several values fit, this starts from the lowest."] : []),
    invoked("table = heatcore.sweep", [
      ...[literal(id), literal(sweep.input), "values"],
      ...(find ? [`find=${literal(find.unknown)}`, `so=${goal(find)}`] : []),
      ...keywords(call, sweep.input, call.find?.unknown),
    ]),
    "print(table.csv())",
  ];
}

export function pythonFor(call: Call): string {
  const defaults = call.defaults.filter((name) => name !== call.find?.unknown);
  return [
    "import heatcore",
    ...(call.sweep ? ["import numpy"] : []),
    "",
    ...(defaults.length ? [`# Left at their defaults: ${defaults.join(", ")}`] : []),
    ...solving(call),
    "print(sheet)",
    ...sweeping(call),
  ].join("\n");
}
