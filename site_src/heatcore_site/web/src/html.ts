/** Putting text into HTML as text. */

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** Plain text such as "T_∞ = 300 K" with its subscripts lowered, for HTML or inside SVG text. */
export function subscripted(text: string, svg = false): string {
  const [open, close] = svg
    ? ['<tspan class="hc-sub" dy="0.3em">', '</tspan><tspan dy="-0.225em">\u200b</tspan>']
    : ["<sub>", "</sub>"];
  return escaped(text).replace(/_([\p{L}\p{N}∞]+(?:,[\p{L}\p{N}∞]+)*)/gu, `${open}$1${close}`);
}

/** A short fingerprint, to tell whether something needs drawing again. */
export function fingerprint(data: unknown): string {
  const text = JSON.stringify(data) ?? "";
  let first = 0x811c9dc5;
  let second = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ code, 0x5bd1e995) ^ (second >>> 15);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}

/** The element that the page's own markup guarantees. */
export function element<E extends Element = HTMLElement>(within: ParentNode, selector: string): E {
  const found = within.querySelector<E>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}
