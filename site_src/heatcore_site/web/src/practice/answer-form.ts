/** The boxes for an exercise's answers, and having them marked. */

import { element } from "../html";
import { python } from "../site";
import { unitSystem } from "../unit-system";
import { Solver } from "../widget/solver";
import { AnswerBox } from "./answer-box";
import type { Typed } from "./progress";
import type { MarkReply, Question } from "./protocol";

const FORM = `<h2>Your answers</h2><div class="hc-also" hidden><p>Also given:</p><div></div></div>
<div class="hc-questions"></div>
<div class="hc-check-row"><button class="hc-button hc-primary">Check</button>
<p role="status" tabindex="-1"></p></div><p class="hc-unkept" hidden>This browser is not keeping your progress.</p>`;

interface Listener {
  edited(): void;
  allRight(): void;
}

export class AnswerForm {
  readonly root = document.createElement("form");
  private readonly boxes = new Map<string, AnswerBox>();
  private sent: Record<string, Typed> = {};

  constructor(
    exercise: { id: string; seed: string },
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
  ) {
    this.root.className = "hc-exercise";
    this.root.innerHTML = FORM;
    const marker = new Solver<MarkReply>({
      request: () => {
        this.sent = this.typed();
        return { op: "mark", ...exercise, system: unitSystem(), answers: this.sent };
      },
      replied: (reply) => this.marked(reply),
      failed: ({ message }) => this.say(`Not marked. ${message}`),
      progressed() {},
    });
    signal.addEventListener(
      "abort",
      python.subscribe(() => marker.next()),
    );
    this.root.onsubmit = (event) => {
      event.preventDefault();
      const blank = Object.keys(this.typed()).length === 0;
      this.say(blank ? "Type an answer first, in any unit." : "Checking…");
      if (!blank) marker.want();
    };
  }

  typed(): Record<string, Typed> {
    const pairs = [...this.boxes].flatMap(([name, { typed }]) => (typed ? [[name, typed]] : []));
    return Object.fromEntries(pairs);
  }

  ask(questions: Question[], earlier: Record<string, Typed>): void {
    for (const question of questions) {
      const known = this.boxes.get(question.name);
      known?.ask(question);
      if (known) continue;
      const box = new AnswerBox(question, earlier[question.name], () => {
        this.say("");
        this.listener.edited();
      });
      this.boxes.set(question.name, box);
      element(this.root, ".hc-questions").append(box.row);
    }
  }

  /** `detail` is for a screen reader, which does not notice the marks by the boxes. */
  say(text: string, detail = ""): HTMLElement {
    const status = element(this.root, "[role=status]");
    const unseen = Object.assign(document.createElement("span"), { className: "hc-unseen" });
    unseen.textContent = detail && ` ${detail}`;
    status.replaceChildren(text, unseen);
    return status;
  }

  private marked({ marks, errors }: MarkReply): void {
    if (this.signal.aborted) return;
    if (!marks) {
      this.say(`Not marked: ${Object.values(errors).join("; ")}.`);
      return;
    }
    const heard = [];
    for (const [name, box] of this.boxes) {
      // A mark is for what was sent, not for what has been typed since.
      if (JSON.stringify(box.typed) !== JSON.stringify(this.sent[name])) continue;
      box.mark(marks[name] ?? null);
      heard.push(box.row.querySelector("label")?.textContent, box.row.lastChild?.textContent);
    }
    const right = [...this.boxes.values()].filter((box) => box.right).length;
    this.say(`${right} of ${this.boxes.size} right.`, heard.join(": "));
    if (right === this.boxes.size) this.listener.allRight();
  }
}
