/** Choosing a map's isotherms, and where to write their temperatures. */

import { textWidth } from "./labels";
import { tickText } from "./picture";

/** The temperature at a place, in pixels from the bottom left of the map. */
export type Sampler = (u: number, v: number) => number;
export type Place = [u: number, v: number];

export interface Label {
  at: Place;
  text: string;
}

const LINE_HEIGHT = 15;

/** Round temperatures from `low` or just below it up to `high`: at most about `count` of them. */
export function roundLevels(low: number, high: number, count: number): number[] {
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((lead) => lead * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length }, (_, index) => (first + index) * step);
}

/** Each isotherm is labelled on the first of the `paths` where there is room for it. */
export function isothermLabels(
  temperature: Sampler,
  levels: number[],
  paths: [Place, Place][],
  [width, height]: Place,
  avoid: Place[],
): Label[] {
  const placed = new Map<number, Label>();
  const taken = [...avoid];
  const place = (level: number, [u, v]: Place) => {
    const text = tickText(level);
    const [across, up] = [textWidth(text) / 2 + 3, LINE_HEIGHT / 2];
    if (u < across || u > width - across || v < up || v > height - up) return;
    if (taken.some(([a, b]) => Math.abs(a - u) < 2 * across && Math.abs(b - v) < 2 * up)) return;
    placed.set(level, { at: [u, v], text });
    taken.push([u, v]);
  };
  for (const [[u1, v1], [u2, v2]] of paths) {
    const steps = Math.ceil(Math.hypot(u2 - u1, v2 - v1) / 1.5);
    let before = temperature(u1, v1);
    for (let step = 1; step <= steps; step++) {
      const at: Place = [u1 + ((u2 - u1) * step) / steps, v1 + ((v2 - v1) * step) / steps];
      const T = temperature(...at);
      const level = levels.find((each) => each > before !== each > T && !placed.has(each));
      if (level !== undefined) place(level, at);
      before = T;
    }
  }
  return [...placed.values()];
}
