/** Content to HTML. The build and the page both use this, so they cannot disagree. */

import { escaped, subscripted } from "../html";
import type { Content } from "../slots";
import { circuit } from "./circuit";
import type { Context } from "./context";
import { figure } from "./figure";
import { temperatureMap } from "./map";
import { answers, comparison, givens, table, warnings } from "./tables";
import { check, equation, note, slip, step } from "./working";

export function render(content: Content, context: Context): string {
  switch (content.type) {
    case "nothing":
      return "";
    case "value":
    case "headline": {
      if (!content.symbol) return escaped(content.text);
      const tag = context.svg ? "tspan" : "span";
      const symbol = subscripted(content.symbol, context.svg);
      return `<${tag} class="hc-symbol">${symbol}</${tag}> = ${escaped(content.text)}`;
    }
    case "givens":
      return givens(content.rows);
    case "answers":
      return answers(content.results, content.doubtful, context);
    case "warnings":
      return warnings(content.warnings);
    case "step":
      return step(content, context);
    case "equation":
      return equation(content, context);
    case "check":
      return check(content, context);
    case "slip":
      return slip(content, context);
    case "note":
    case "heading":
      return note(content, context);
    case "comparison":
      return comparison(content, context);
    case "table":
      return table(content, context);
    case "circuit":
      return circuit(content, context);
    case "figure":
      return figure(content, context);
    case "map":
      return temperatureMap(content, context);
  }
}
