/** What plots and maps share: sizes, axes, the frame slider and the caption. */

import * as Plot from "@observablehq/plot";
import { escaped, fingerprint, subscripted } from "../html";
import type { Axis } from "../sheet";
import type { Context, Size } from "./context";
import { rich } from "./tex";

export const WIDTHS: Record<Size, number> = { narrow: 358, wide: 620 };
export const MARGINS = { marginTop: 30, marginRight: 16, marginBottom: 42, marginLeft: 50 };

export function axisTitle({ label, unit }: Axis): string {
  return unit ? `${label} (${unit})` : label;
}

export function tickText(value: number, digits = 7): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (size === 0 || (size >= 1e-3 && size < 1e6)) return String(rounded).replace("-", "−");
  const [mantissa = "", exponent = ""] = rounded.toExponential().split("e");
  const power = String(Number(exponent)).replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)] ?? "⁻");
  return `${mantissa === "1" ? "" : `${mantissa.replace("-", "−")}×`}10${power}`;
}

/** The least and greatest of some values, pulled apart if they are all but equal. */
export function extent(values: (number | null)[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [1, 10];
  const pad = Math.abs(high) * 1e-3 || 1;
  return high - low > Math.abs(high) * 1e-5 ? [low, high] : [low - pad, high + pad];
}

/** Plot's SVG as text, made the same under Node and in the page. */
export function drawn(options: Plot.PlotOptions, size: Size, context: Context): string {
  const svg = Plot.plot({ ...MARGINS, ...options, document: context.document });
  svg.querySelector("style")?.remove();
  svg.setAttribute("class", `hc-plot hc-${size}`);
  svg.setAttribute("aria-hidden", "true");
  const clip = `hc-clip-${fingerprint([options.width, options.height, options.marginLeft, options.marginRight, options.x?.domain, options.y?.domain])}`;
  return svg.outerHTML
    .replace(/ aria-(label|description)="[^"]*"/g, "")
    .replace(/plot-clip-\d+/g, clip)
    .replace(/\d+\.\d{6,}(?=[,")A-Z])/g, (number) => Number(number).toFixed(2))
    .replace(/>([^<>]*_[^<>]*)<\/text>/g, (_, text: string) => {
      const plain = text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&nbsp;", " ");
      return `>${subscripted(plain.replaceAll("&#160;", " ").replaceAll("&amp;", "&"), true)}</text>`;
    });
}

export function frameIndex(frames: string[], context: Context): number {
  return Math.min(context.frame ?? Infinity, frames.length - 1);
}

interface Picture {
  caption: string;
  frames: string[];
  /** The text alternative. */
  description: string;
  legend: string;
  draw: (size: Size) => string;
}

export function picture(parts: Picture, context: Context): string {
  const { frames } = parts;
  const index = frameIndex(frames, context);
  const time = escaped(frames[index] ?? "");
  const controls = `<div class="hc-frames"><button type="button" class="hc-button" data-play>Play</button>
<input type="range" data-frame min="0" max="${frames.length - 1}" value="${index}" aria-label="Time shown" aria-valuetext="${time}"><span>${time}</span></div>`;
  return `<figure class="hc-figure"><div role="img" aria-label="${escaped(parts.description)}">${context.sizes
    .map(parts.draw)
    .join("")}</div>${parts.legend}${frames.length > 1 ? controls : ""}<figcaption>${rich(
    parts.caption,
    context,
  )}</figcaption></figure>`;
}
