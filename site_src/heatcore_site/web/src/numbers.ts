/** Numbers in boxes and on sliders. Reading what is typed is left to Python. */

import type { Slider, Unit } from "./sheet";

export const SLIDER_STEPS = 200;

export function boxText(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return "inf";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e7);
  return plain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

export function inUnit(si: number, [, factor, offset]: Unit): number {
  const value = (si - offset) / factor;
  return offset && Math.abs(value) < 1e-9 ? 0 : value;
}

export function sliderPosition({ low, high, log }: Slider, si: number): number {
  const share = log ? Math.log(si / low) / Math.log(high / low) : (si - low) / (high - low);
  return Math.round(SLIDER_STEPS * Math.min(1, Math.max(0, share || 0)));
}

export function sliderValue({ low, high, log }: Slider, position: number): number {
  const share = position / SLIDER_STEPS;
  return log ? low * (high / low) ** share : low + (high - low) * share;
}
