/** Givens, answers and other rows of numbers. */

import { escaped, subscripted } from "../html";
import type { Comparison, Given, Result, Table } from "../sheet";
import type { Context } from "./context";
import { rich, tex } from "./tex";

/** Material restyles tables that have no class, so every one here has one. */
function grid(kind: string, caption: string, headings: string[], rows: string[][]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join("");
  // A row with a blank heading carries on from the row above.
  const lead = (cell = "") => (cell.trim() ? `<th scope="row">${cell}</th>` : "<td></td>");
  const body = rows.map(
    ([first, ...cells]) =>
      `<tr>${lead(first)}${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`,
  );
  return `<div class="hc-scroll"><table class="hc-table ${kind}">${
    caption && `<caption>${caption}</caption>`
  }${head && `<thead><tr>${head}</tr></thead>`}<tbody>${body.join("")}</tbody></table></div>`;
}

export function table(block: Table, context: Context): string {
  const text = (cell: string) => rich(cell, context);
  const rows = block.rows.map((row) => row.map(text));
  return grid("hc-numbers", text(block.caption), block.headings.map(text), rows);
}

export function comparison(block: Comparison, context: Context): string {
  const rows = block.rows.map((row) => row.map((cell) => rich(cell, context)));
  const headings = ["Method", tex(block.symbol), "Error"];
  return grid("hc-numbers hc-comparison", rich(block.title, context), headings, rows);
}

export function givens(rows: Given[]): string {
  if (rows.length === 0) return "";
  const cells = rows.map(({ name, label, symbol, text, assumed, found }) => [
    escaped(label) +
      (assumed || found ? ` <span class="hc-assumed">${found ? "found" : "assumed"}</span>` : ""),
    symbol && tex(symbol),
    `<span data-given="${name}">${escaped(text)}</span>`,
  ]);
  return grid("hc-givens", "", [], cells);
}

/** Changes are announced once, by the widget, so each output keeps quiet. */
function output({ name, value, text }: Result): string {
  return `<output name="${name}" data-value="${value}" aria-live="off">${escaped(text)}</output>`;
}

export function answers(results: Result[], doubtful: boolean, context: Context): string {
  const asked = results
    .filter(({ answer }) => answer)
    .map(
      (result) => `<div class="hc-answer"><dt>${rich(result.label, context)}</dt>
<dd>${tex(result.symbol)} = ${output(result)}${
        result.second ? ` <span class="hc-second">${escaped(result.second)}</span>` : ""
      }</dd></div>`,
    );
  const others = results
    .filter(({ answer }) => !answer)
    .map((result) => [rich(result.label, context), tex(result.symbol), output(result)]);
  return `<div class="hc-answers"${doubtful ? " data-doubtful" : ""}><dl>${asked.join("")}</dl>${
    others.length ? grid("hc-givens", "", [], others) : ""
  }</div>`;
}

/** Warnings may quote what the reader typed, so they are never rich text. */
export function warnings(sentences: string[]): string {
  if (sentences.length === 0) return "";
  const items = sentences.map((sentence) => `<p>${subscripted(sentence)}</p>`).join("");
  return `<div class="hc-warnings"><p class="hc-box-title"><span class="hc-badge">Take care</span></p>${items}</div>`;
}
