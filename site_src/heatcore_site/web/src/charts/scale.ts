/** Between values on a chart's axes and places in its drawing. */

/** Straight from one knot to the next, in the values or in their logarithms. */
export interface Scale {
  values: number[];
  places: number[];
  log: boolean;
}

export interface Panel {
  x: Scale;
  y: Scale;
}

export interface Pair {
  x: number;
  y: number;
}

/** In the drawing's units. */
const SAMPLE_EVERY = 8;

function interpolate(at: number, from: number[], to: number[]): number {
  const passed = from.slice(1, -1).filter((knot) => knot < at).length;
  const [from0 = 0, from1 = 0] = from.slice(passed);
  const [to0 = 0, to1 = 0] = to.slice(passed);
  return to0 + ((at - from0) / (from1 - from0)) * (to1 - to0);
}

export function placeOf({ values, places, log }: Scale, value: number): number {
  if (!log) return interpolate(value, values, places);
  return interpolate(Math.log(Math.max(value, Number.MIN_VALUE)), values.map(Math.log), places);
}

export function valueAt({ values, places, log }: Scale, place: number): number {
  return log
    ? Math.exp(interpolate(place, places, values.map(Math.log)))
    : interpolate(place, places, values);
}

export function ends(knots: number[]): [number, number] {
  return [Math.min(...knots), Math.max(...knots)];
}

export function clamped(knots: number[], at: number): number {
  const [low, high] = ends(knots);
  return Math.min(high, Math.max(low, at));
}

export function holds(panel: Panel, { x, y }: Pair): boolean {
  return clamped(panel.x.values, x) === x && clamped(panel.y.values, y) === y;
}

export function nearestIn(panel: Panel, { x, y }: Pair): Pair {
  return { x: clamped(panel.x.values, x), y: clamped(panel.y.values, y) };
}

/** Rising values of x, close enough for a smooth curve in every panel. */
export function samples(panels: Panel[]): number[] {
  const values = panels.flatMap(({ x }) => {
    const [left, right] = ends(x.places);
    const length = Math.ceil((right - left) / SAMPLE_EVERY);
    const even = Array.from({ length }, (_, index) => valueAt(x, left + index * SAMPLE_EVERY));
    return [...even, ...x.values];
  });
  return [...new Set(values)].sort((a, b) => a - b);
}
