/** One exercise in the page, from its first showing until it is solved or given up. */

import { element } from "../html";
import type { Widget } from "../widget/widget";
import { AnswerForm } from "./answer-form";
import { Hints } from "./hints";
import { type Attempt, attempts, keep } from "./progress";
import type { Exercise } from "./protocol";

const NEXT = `<button type="button" class="hc-button" data-next="hint"></button>
<button type="button" class="hc-button" data-next="solution">Show the solution</button>
<button type="button" class="hc-button hc-primary" data-practise="another">Another exercise</button>
<button type="button" class="hc-button" data-try>Change these givens</button>`;

export class Sitting {
  private readonly attempt: Attempt;
  private readonly life = new AbortController();
  private readonly form: AnswerForm;
  /** The buttons under the last step that is open. */
  private readonly next = document.createElement("div");
  private hints: Hints | null = null;

  constructor(
    private readonly widget: Widget,
    private readonly seed: string,
  ) {
    const earlier = attempts(widget.id).get(seed);
    this.attempt =
      earlier?.state === "started" ? earlier : { state: "started", hints: 0, answers: {} };
    const listener = { edited: () => this.keep(), allRight: () => this.finish("solved") };
    this.form = new AnswerForm({ id: widget.id, seed }, listener, this.life.signal);
    widget.signal.addEventListener("abort", () => this.end(), { signal: this.life.signal });
    this.next.className = "hc-next";
    this.next.innerHTML = NEXT;
    element(this.next, "[data-next=hint]").onclick = () => this.hint();
    element(this.next, "[data-next=solution]").onclick = () => this.finish("shown");
  }

  get finished(): boolean {
    return this.attempt.state !== "started";
  }

  /** Call when the page has been painted with the exercise. */
  show(exercise: Exercise): void {
    const { host } = this.widget;
    this.form.ask(exercise.questions, this.attempt.answers);
    if (!this.hints && this.lay(exercise)) {
      this.widget.update();
      return;
    }
    const revealed = this.finished && host.dataset.practice === "set";
    host.dataset.practice = this.finished ? "finished" : "set";
    this.openSteps();
    if (!revealed) return;
    const opening = this.attempt.state === "solved" ? "Solved. " : "";
    this.form.say(`${opening}The whole solution is below.`).focus();
  }

  end(): void {
    this.life.abort();
    this.hints?.openAll();
    this.form.root.remove();
    this.next.remove();
  }

  /** Puts the controls into the page. Returns whether it has added a slot, to be painted. */
  private lay({ givens }: Exercise): boolean {
    const body = element(this.widget.host, ".hc-body");
    this.hints = new Hints(body);
    const { question } = this.hints;
    (question.at(-1) ?? element(body, ".hc-notice")).after(this.form.root);
    body.append(this.next);
    element(this.next, "[data-try]").dataset.try = String(new URLSearchParams(givens));
    const unstated = Object.keys(givens).filter(
      (name) => !question.some((part) => part.querySelector(`[data-given="${name}"]`)),
    );
    if (unstated.length === 0) return false;
    const also = element(this.form.root, ".hc-also");
    also.hidden = false;
    element(also, "div").dataset.slot = `givens:${unstated}`;
    return true;
  }

  private openSteps(): Element | undefined {
    if (!this.hints) return;
    const { count } = this.hints;
    const button = element(this.next, "[data-next=hint]");
    button.hidden = this.attempt.hints >= count;
    button.textContent = `Hint ${this.attempt.hints + 1} of ${count}`;
    if (!this.finished) return this.hints.open(this.attempt.hints);
    this.hints.openAll();
  }

  private hint(): void {
    this.attempt.hints++;
    this.keep();
    const opened = this.openSteps();
    if (!(opened instanceof HTMLElement)) return;
    opened.tabIndex = -1;
    opened.focus({ preventScroll: true });
    opened.scrollIntoView();
  }

  private finish(state: "solved" | "shown"): void {
    if (this.finished) return;
    this.attempt.state = state;
    this.keep();
    this.widget.update();
  }

  private keep(): void {
    this.attempt.answers = this.form.typed();
    element(this.form.root, ".hc-unkept").hidden = keep(this.widget.id, this.seed, this.attempt);
  }
}
