/** Steps, checks and the other blocks that are made of maths and words. */

import { escaped } from "../html";
import type { Check, Equation, Note, Slip, Step } from "../sheet";
import type { Context } from "./context";
import { rich, tex } from "./tex";

/** Pieces of an equation wrap as whole units, so a phone shows one under another. */
function piece(source: string, role = ""): string {
  return `<span class="hc-piece ${role}">${tex(`\\displaystyle ${source}`)}</span>`;
}

export function step(block: Step, context: Context): string {
  const { symbol, symbols, numbers, results } = block;
  const result = results.map((value) => `{}= ${value}`);
  const working = [symbols, numbers].filter((part): part is string => Boolean(part));
  const equals = working.map((part) => piece(`{}= ${part}`)).join("");
  const body = block.implicit
    ? `<span class="hc-sides hc-implicit">${working.map((part, index) => piece(index ? `\\Rightarrow\\ ${part}` : part)).join("")}${piece(
        `\\Rightarrow\\ ${symbol} ${result.join(" ")}`,
        "hc-result",
      )}</span>`
    : `${piece(symbol, "hc-left")}<span class="hc-sides">${equals}${piece(
        result.join(" "),
        "hc-result",
      )}</span>`;
  const why = block.why ? ` ${rich(block.why, context)}` : "";
  const title = `<p class="hc-step-title"><strong>${rich(block.title, context)}.</strong>${why}</p>`;
  return `${context.titled ? title : ""}<div class="hc-step">${body}</div>`;
}

export function equation(block: Equation, context: Context): string {
  const title = `<p class="hc-step-title"><strong>${rich(block.title, context)}.</strong></p>`;
  const lines = block.tex.map((line) => piece(line)).join("");
  return `${context.titled && block.title ? title : ""}<div class="hc-step hc-lines">${lines}</div>`;
}

export function check(block: Check, context: Context): string {
  const verdict = block.passed ? "pass" : "fail";
  return `<div class="hc-check" data-verdict="${verdict}">
<p class="hc-box-title"><span class="hc-badge">${block.passed ? "Pass" : "Fail"}</span> ${rich(block.title, context)}</p>
<p>${tex(block.tex)}</p><p>${rich(block.verdict, context)}</p></div>`;
}

export function slip(block: Slip, context: Context): string {
  const right = `<strong>${escaped(block.right)}</strong>`;
  const error = block.error ? ` (${escaped(block.error)})` : "";
  let outcome = `This gives ${tex(block.symbol)} = <span class="hc-wrong">${escaped(block.wrong ?? "")}</span> in place of ${right}${error}.`;
  if (block.wrong === null)
    outcome = `With these givens it leads to no answer at all, not ${right}.`;
  if (block.wrong === block.right) outcome = `With these givens it happens to give ${right} too.`;
  return `<div class="hc-slip">
<p class="hc-box-title"><span class="hc-badge">Common slip</span> ${rich(block.title, context)}</p>
${block.why && `<p>${rich(block.why, context)}</p>`}<p>${outcome}</p></div>`;
}

export function note(block: Note, context: Context): string {
  const tag = block.type === "heading" ? "h3" : "p";
  return `<${tag}>${rich(block.text, context)}</${tag}>`;
}
