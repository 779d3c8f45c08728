/** Typesetting maths and rich text. */

import katex from "katex";
import { escaped } from "../html";
import type { Context } from "./context";

const LINK = /\[([^\]]+)\]\(([\w/#?=&;.%+-]+)\)/g;
const WORDS_OR_MATHS = /[^$]+|\$([^$]*)\$?([.,;:?)]*)/g;
/** Punctuation stays with a formula that is short enough for one line. */
const LONGEST_TIED = 30;
const REMEMBERED = 600;
const remembered = new Map<string, string>();

/** A line may break at a product, but not between a number and its power of ten. */
function unbroken(source: string): string {
  return source.replaceAll("\\times 10^", "\\times\\nobreak 10^");
}

/** Throws on bad TeX, which fails the build. */
export function tex(source: string, displayMode = false): string {
  return typeset(unbroken(source), displayMode);
}

/** Typesets a formula that is on the page, so that it is at hand when the page is rewritten. */
export function remember(annotation: Element): void {
  typeset(annotation.textContent ?? "", annotation.closest(".katex-display") !== null);
}

function typeset(source: string, displayMode: boolean): string {
  const key = `${displayMode}${source}`;
  const html =
    remembered.get(key) ??
    katex.renderToString(source, { displayMode, throwOnError: true, strict: "ignore" });
  // Re-inserting keeps the symbols, which come back on every edit, from being the oldest.
  remembered.delete(key);
  remembered.set(key, html);
  if (remembered.size > REMEMBERED) remembered.delete(remembered.keys().next().value ?? "");
  return html;
}

/** An author's sentence: `$...$` is maths and `[text](page/)` links to a page of the site. */
export function rich(text: string, { root }: Context): string {
  const link = (_: string, label: string, page: string) =>
    root === null ? label : `<a href="${escaped(root)}${page}">${label}</a>`;
  const words = (part: string) => escaped(part.replace(/(\d) %/g, "$1\u00a0%")).replace(LINK, link);
  return text.replace(WORDS_OR_MATHS, (part, maths?: string, punctuation = "") => {
    if (maths === undefined) return words(part);
    const html = tex(maths) + punctuation;
    return punctuation && maths.length <= LONGEST_TIED
      ? `<span class="hc-tied">${html}</span>`
      : html;
  });
}
