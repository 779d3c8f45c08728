/** The chart reader: joins the boxes, the charts, Python and the link. */

import { element } from "../html";
import { python } from "../site";
import { Link } from "../widget/link";
import { Solver } from "../widget/solver";
import { type Message, Status } from "../widget/status";
import { Chart, type Listener } from "./chart";
import { Form } from "./form";
import type { Along, Point, Reply, Request } from "./protocol";
import type { Pair } from "./scale";

export class Reader implements Listener {
  private readonly form: Form;
  private readonly charts: Chart[];
  private readonly status: Status;
  private readonly link: Link;
  private readonly solver: Solver<Reply>;
  private readonly previewer: Solver<Reply>;
  /** A place pointed at, until Python has put it into the boxes. */
  private point: Point | null = null;
  private hover: Point | null = null;
  private awake = false;
  private live = false;
  /** Whether what is shown is for an earlier state. */
  private behind = false;
  private fault: Message | null = null;

  constructor(
    private readonly host: HTMLElement,
    private readonly signal: AbortSignal,
  ) {
    this.status = new Status(host);
    this.form = new Form(host, () => this.update(null));
    this.charts = [...host.querySelectorAll("figure")].map((figure) => new Chart(figure, this));
    // A solution on the same page has the better claim to the address.
    const owner = document.querySelector("heatcore-sheet") ?? document.querySelector(host.tagName);
    host.toggleAttribute("data-first", owner === host);
    this.link = new Link(host, signal, (link) => {
      for (const [name, text] of Object.entries(this.form.givens())) link.set(name, text);
    });
    this.solver = new Solver<Reply>({
      request: () => this.request(this.point, this.charts),
      replied: (reply, latest) => this.replied(reply, latest),
      failed: ({ message }) => this.fail({ text: message, action: "retry" }),
      progressed: () => {},
    });
    this.previewer = new Solver<Reply>({
      request: () => this.request(this.hover, this.charts.filter(this.isHovered)),
      replied: ({ marks }) => this.preview(marks),
      failed: () => this.preview(),
      progressed: () => {},
    });
    this.listen();
    const { changed, unused } = this.form.open(this.link.opened());
    this.status.notice(unused);
    if (changed) this.update(null);
    else if (python.status.phase !== "idle" || host.matches(":focus-within")) this.reached();
  }

  /** Starts Python. Until now the reader has not paid for it. */
  reached(): void {
    if (this.awake) return;
    this.awake = true;
    python.start();
    this.solve();
  }

  pointed({ kind }: Chart, at: Pair, key?: Along): void {
    const { along } = this.form;
    this.update({ kind, ...at, along: along && (key ?? along) });
  }

  hovered({ kind }: Chart, at: Pair | null): void {
    this.hover = at && this.live ? { kind, ...at, along: this.form.along } : null;
    if (this.hover) this.previewer.want();
    else this.preview();
  }

  private readonly isHovered = ({ kind }: Chart) => kind === this.hover?.kind;

  private preview(marks: Reply["marks"] = {}): void {
    for (const chart of this.charts) {
      chart.preview(this.isHovered(chart) ? marks[chart.kind] : undefined);
    }
  }

  private listen(): void {
    element(this.host, ".hc-chart-form").addEventListener("focusin", () => this.reached());
    element(this.host, "[data-action=retry]").onclick = () => {
      python.retry();
      this.solve();
    };
    const unsubscribe = python.subscribe(() => {
      this.solver.next();
      this.show();
    });
    this.signal.addEventListener("abort", unsubscribe);
  }

  private update(point: Point | null): void {
    this.point = point;
    this.hover = null;
    this.preview();
    this.behind = true;
    if (!point) this.link.saveSoon();
    if (this.awake) this.solve();
    else this.reached();
  }

  private solve(): void {
    if (this.fault?.action === "retry") this.fault = null;
    this.solver.want();
    this.show();
  }

  private request(point: Point | null, charts: Chart[]): Request {
    return {
      op: "chart",
      shape: this.host.dataset.shape ?? "",
      givens: this.form.givens({ pointing: point !== null }),
      point,
      curves: Object.fromEntries(charts.map(({ kind, xs }) => [kind, xs])),
    };
  }

  private replied({ errors, boxes, marks }: Reply, latest: boolean): void {
    if (this.signal.aborted) return;
    // A drag never pauses, and the marks should still move with it.
    for (const chart of this.charts) {
      const mark = marks?.[chart.kind];
      if (mark) chart.show(mark, latest);
    }
    if (!latest) return;
    const text = this.form.blame(errors);
    if (!boxes) {
      this.fail({ text });
      return;
    }
    this.form.fill(boxes, this.point !== null);
    if (this.point) this.link.saveSoon();
    if (this.behind) this.status.announce(this.form.summary());
    this.point = this.fault = null;
    this.behind = false;
    this.live = true;
    this.show();
  }

  private fail(fault: Message): void {
    this.fault = fault;
    this.status.announce(fault.text);
    this.show();
  }

  private show(): void {
    if (!this.awake || this.signal.aborted) return;
    const [state, message] = this.condition();
    this.host.dataset.state = state;
    this.host.toggleAttribute("data-stale", this.behind && state !== "live");
    this.host.toggleAttribute("data-busy", this.solver.busy && python.status.phase !== "failed");
    this.status.say(message);
    if (message.action) this.status.announce(message.text);
  }

  private condition(): ["loading" | "live" | "error", Message] {
    const { status } = python;
    if (status.phase === "failed") return ["error", { text: status.message, action: "retry" }];
    if (status.phase === "loading" && this.solver.busy) {
      const text = `Loading Python, ${Math.round(100 * status.fraction)} %`;
      return ["loading", { text, progress: status.fraction }];
    }
    if (this.fault) return ["error", this.fault];
    if (!this.live) return ["loading", { text: "Starting Python", progress: 1 }];
    return ["live", { text: "Live. Type, or tap a chart." }];
  }
}
