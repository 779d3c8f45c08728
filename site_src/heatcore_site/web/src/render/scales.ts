/** A plot's scales, and which of their ticks there is room to label. */

import * as Plot from "@observablehq/plot";
import type { Axis } from "../sheet";
import { LINE_HEIGHT, type Point, textWidth } from "./labels";
import { axisTitle, extent, tickText } from "./picture";

const TICK_GAP = 6;

const lead = (value: number) => Number(Math.abs(value).toExponential(0)[0]);

/** The widest of the labels that the axis could get. */
function widestTick([low, high]: Point, log: boolean): number {
  const ticks: number[] = [];
  if (log && high > 5 * low) {
    const leads = high < 10 ** 2.5 * low ? [1, 2, 5] : [1];
    for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
      ticks.push(...leads.map((digit) => digit * 10 ** power));
    }
  } else {
    const step = 10 ** Math.floor(Math.log10(Math.abs(high - low) / 5));
    for (let n = 0; n < 50; n++) ticks.push((Math.ceil(Math.min(low, high) / step) + n) * step);
  }
  const shown = ticks.filter((tick) => (tick - low) * (high - tick) >= 0);
  return Math.max(0, ...shown.map((tick) => textWidth(tickText(tick))));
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
  const fits = (tick: number) =>
    !width || Math.min(pixel(tick), width - pixel(tick)) >= half(tick) - TICK_GAP / 2;

  const tickSpacing = width ? 70 : 42;
  let labelled: number[] | undefined;
  const text = (tick: number, _: number, ticks: number[] = [tick]) => {
    const decades = axis.log ? Math.log10(ends[1] / ends[0]) : 0;
    labelled ??=
      [...thinned(ticks.filter(fits), decades)].find((choice) => choice.every(apart)) ?? [];
    return labelled.includes(tick) ? tickText(tick) : "";
  };
  return {
    options: { type, domain: ends, grid: true, tickSpacing },
    // As `text`, since a logarithmic scale would blank some of a `tickFormat` by a rule of its own.
    axis: { label: axisTitle(axis), labelArrow: "none", tickSpacing, text },
    widest: widestTick(ends, axis.log),
    pixel,
    value: (at: number) => scale.invert?.(at) as number,
  } as const;
}
