/** The Python that reproduces a page with its default givens, as static HTML. */

import { escaped } from "../html";
import type { Sheet } from "../sheet";
import { pythonFor } from "../snippet/code";

export function snippetPart(id: string, sheet: Sheet, root: string | null): string {
  const code = pythonFor({ id, givens: [], defaults: sheet.givens.map(({ name }) => name) });
  const name = root === null ? "heatcore" : `<a href="${escaped(root)}manual/python/">heatcore</a>`;
  return `<details class="hc-python"><summary>Do this in Python</summary><pre>${escaped(code)}</pre>
<p><span>Needs the package ${name}. In a notebook, <code>sheet</code> shows itself typeset.</span>
<button type="button" class="hc-button">Copy code</button></p></details>`;
}
