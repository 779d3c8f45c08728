/** A plot's scales, and which of their ticks there is room to label. */

import * as Plot from "@observablehq/plot";
import type { Axis } from "../sheet";
import { LINE_HEIGHT, type Point, textWidth } from "./labels";
import { axisTitle, extent, tickText } from "./picture";

const TICK_GAP = 6;

const lead = (value: number) => Number(Math.abs(value).toExponential(0)[0]);

/** The widest of the labels that the axis could get. */
function widestTick([low, high]: Point, log: boolean): number {
  const step = 10 ** Math.floor(Math.log10(Math.abs(high - low) / 6));
  const ticks = log
    ? [low, 2 * low, high].map((value) => Number(value.toPrecision(high < 3 * low ? 3 : 1)))
    : [0, 1, 2, 5].flatMap((n) => [
        (Math.ceil(low / step) + n) * step,
        (Math.floor(high / step) - n) * step,
      ]);
  return Math.max(...ticks.map((value) => textWidth(tickText(value))));
}

/** Ever sparser choices of ticks, each of them regular. */
function* thinned(ticks: number[], decades: number): Generator<number[]> {
  if (decades < 0.7) yield ticks;
  else if (decades < 2.5) yield ticks.filter((value) => [1, 2, 5].includes(lead(value)));
  const powers = ticks.filter((value) => lead(value) === 1);
  const byPowers = decades >= 0.7 && powers.length > 1;
  const pool = byPowers ? powers : ticks;
  const origin = Math.max(0, pool.indexOf(byPowers ? 1 : 0));
  for (let every = 1; every <= pool.length; every++) {
    yield pool.filter((_, index) => (index - origin) % every === 0);
  }
}

/** `range` is in pixels. A horizontal axis gives the picture's `width`, and is not rounded off. */
export function scaleOf(axis: Axis, values: (number | null)[], range: Point, width?: number) {
  const domain = axis.limits ?? extent(values);
  const type = axis.log ? "log" : "linear";
  const scale = Plot.scale({ x: { type, domain, range, nice: !width && !axis.limits } });
  const ends = [...(scale.domain ?? domain)] as Point;
  const pixel = (value: number) => scale.apply(value) as number;
  const half = (tick: number) => (width ? textWidth(tickText(tick)) + TICK_GAP : LINE_HEIGHT) / 2;
  const apart = (tick: number, index: number, ticks: number[]) => {
    const before = ticks[index - 1];
    return (
      before === undefined || Math.abs(pixel(tick) - pixel(before)) >= half(tick) + half(before)
    );
  };
  const fits = (tick: number) => !width || pixel(tick) + half(tick) - TICK_GAP / 2 <= width;

  let labelled: number[] | undefined;
  const tickFormat = (tick: number, _: number, ticks: number[] = [tick]) => {
    const decades = axis.log ? Math.log10(ends[1] / ends[0]) : 0;
    labelled ??= [...thinned(ticks, decades)].find((choice) => choice.every(apart)) ?? [];
    return labelled.includes(tick) && fits(tick) ? tickText(tick) : "";
  };
  return {
    options: { type, domain: ends, label: axisTitle(axis), labelArrow: "none", tickFormat },
    widest: widestTick(ends, axis.log),
    pixel,
    value: (at: number) => scale.invert?.(at) as number,
  } as const;
}
