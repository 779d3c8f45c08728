/** A thermal circuit, drawn downwards so that any number of layers fits a phone. */

import { escaped } from "../html";
import type { Circuit } from "../sheet";
import type { Context } from "./context";
import { rich, tex } from "./tex";

const WIDTH = 72;
const NODE_HEIGHT = 12;
const RESISTOR_HEIGHT = 60;

/** Where each of `count` parallel branches runs. */
function branches(count: number): number[] {
  const gap = Math.min(32, 52 / Math.max(1, count - 1));
  return Array.from({ length: count }, (_, index) => WIDTH / 2 + (index - (count - 1) / 2) * gap);
}

function drawing(rungs: Circuit["rungs"], index: number): string {
  const count = (at: number) => rungs[at]?.parts.length ?? 1;
  const xs = branches(count(index));
  if (rungs[index]?.node) {
    const dots = xs.map((x) => `<circle cx="${x}" cy="${NODE_HEIGHT / 2}" r="5"/>`);
    const wires = xs.map((x) => `M${x} ${index ? -40 : 6}V${index < rungs.length - 1 ? 52 : 6}`);
    return picture(NODE_HEIGHT, `<path d="${wires.join("")}"/>${dots.join("")}`);
  }
  // A branch joins the middle wire unless the next rung has a node for each branch.
  const end = (x: number, at: number) => (count(at) === xs.length ? x : WIDTH / 2);
  const paths = xs.map(
    (x) =>
      `M${end(x, index - 1)} -40V3H${x}V12l7 3l-14 6l14 6l-14 6l14 6l-14 6l7 3V57H${end(x, index + 1)}V100`,
  );
  return picture(RESISTOR_HEIGHT, `<path d="${paths.join("")}"/>`);
}

function picture(height: number, shapes: string): string {
  return `<span class="hc-wire"><svg viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" aria-hidden="true">${shapes}</svg></span>`;
}

/** Labels are stacked but parallel branches lie side by side, so say which is which. */
function side(branch: number, count: number): string {
  if (count === 1) return "";
  return count === 2 ? `, ${branch ? "right" : "left"}` : `, branch ${branch + 1}`;
}

export function circuit({ caption, rungs }: Circuit, context: Context): string {
  const items = rungs.map(({ node, parts }, index) => {
    const labels = parts.map(
      ({ label, symbol, text }, branch) =>
        `<span>${tex(symbol)} = ${escaped(text)} <small>${rich(label, context)}${side(branch, parts.length)}</small></span>`,
    );
    return `<div role="listitem" class="hc-rung ${node ? "hc-node" : "hc-resistor"}">${drawing(rungs, index)}<div>${labels.join("")}</div></div>`;
  });
  return `<figure class="hc-circuit"><div role="list">${items.join("")}</div><figcaption>${rich(caption, context)}</figcaption></figure>`;
}
