/** Dividing a solution's page into the question, the hints, and what waits for the end. */

const HELD = "data-held";
const WORKING = '[data-slot="working"]';
const SOLVING = `[data-slot^="block:"], [data-slot="warnings"], ${WORKING}`;
const NOT_THE_AUTHORS =
  ".hc-practice-bar, .hc-notice, .hc-exercise, .hc-next, .hc-sweep, .hc-python";

function holds(part: Element, selector: string): boolean {
  return part.matches(selector) || part.querySelector(selector) !== null;
}

export class Hints {
  /** What the student always sees. */
  readonly question: Element[];
  private readonly solution: Element[];
  private readonly steps: Element[][];

  constructor(body: HTMLElement) {
    const parts = [...body.children].filter((part) => !part.matches(NOT_THE_AUTHORS));
    const analysis = parts.findIndex((part) => part.matches("h2#analysis"));
    const start = analysis < 0 ? startOfWorking(parts) : analysis;
    this.question = parts.slice(0, start);
    const rest = parts.slice(start);
    const end = rest.findIndex(
      (part, index) =>
        holds(part, '[data-slot="answers"], [data-slot="warnings"]') ||
        (analysis >= 0 && index > 0 && part.matches("h2")),
    );
    const unpacked = (part: Element) => (part.matches(WORKING) ? [...part.children] : [part]);
    this.solution = rest.flatMap(unpacked);
    this.steps = stepsOf(rest.slice(0, end < 0 ? undefined : end).flatMap(unpacked));
  }

  get count(): number {
    return this.steps.length;
  }

  /** Shows the first few steps and nothing after them. Returns where the last of them begins. */
  open(count: number): Element | undefined {
    const shown = this.steps.slice(0, count);
    const open = new Set(shown.flat());
    for (const part of this.solution) part.toggleAttribute(HELD, !open.has(part));
    return shown.at(-1)?.find((part) => part.getClientRects().length > 0);
  }

  openAll(): void {
    for (const part of this.solution) part.removeAttribute(HELD);
  }
}

/** On a page with no Analysis: the first part of the sheet, with any heading just above it. */
function startOfWorking(parts: Element[]): number {
  let start = parts.findIndex((part) => holds(part, SOLVING));
  if (start < 0) return parts.length;
  while (parts[start - 1]?.matches("h2, h3, h4")) start--;
  return start;
}

/** A step runs from one subheading to the next, or where there are none, to the next formula. */
function stepsOf(parts: Element[]): Element[][] {
  const headed = parts.some((part) => part.matches("h3"));
  const steps: Element[][] = [];
  let step: Element[] = [];
  for (const part of parts) {
    if (headed && part.matches("h3") && step.some((earlier) => earlier.matches("h3"))) {
      steps.push(step);
      step = [];
    }
    step.push(part);
    if (!headed && holds(part, ".hc-step, .hc-check")) {
      steps.push(step);
      step = [];
    }
  }
  return headed ? [...steps, step] : steps;
}
