/** Marks on the cards of the problems that have been practised, and a way to clear them. */

import { element } from "../html";
import { attempts, forgetAll } from "./progress";

const SUMMARY = `<span role="status" tabindex="-1"></span>
<button type="button" class="hc-button">Clear progress</button>`;

export function showProgress(host: HTMLElement): void {
  const cards = [...document.querySelectorAll<HTMLElement>(".hc-cards > [data-problem]")];
  const marks = cards.flatMap(markCard);
  if (marks.length === 0) return;
  host.innerHTML = SUMMARY;
  const [status, clear] = [element(host, "span"), element(host, "button")];
  const solved = marks.filter((mark) => mark.hasAttribute("data-solved")).length;
  status.textContent = `You have solved exercises on ${solved} of ${cards.length} problems.`;
  clear.onclick = () => {
    if (!confirm("Clear all practice progress on this device?")) return;
    if (!forgetAll()) {
      status.textContent = "This browser would not let the progress be cleared.";
      return;
    }
    for (const gone of [...marks, clear]) gone.remove();
    status.textContent = "Progress cleared.";
    status.focus();
  };
}

function markCard(card: HTMLElement): HTMLElement[] {
  card.querySelector(".hc-progress")?.remove();
  const made = [...attempts(card.dataset.problem ?? "").values()];
  if (made.length === 0) return [];
  const solved = made.filter(({ state }) => state === "solved").length;
  const mark = document.createElement("b");
  mark.className = "hc-progress";
  mark.textContent = solved ? `✓ ${solved} solved` : "Tried";
  mark.toggleAttribute("data-solved", solved > 0);
  element(card, "small").prepend(mark);
  return [mark];
}
