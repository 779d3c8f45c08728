/** A live solution: joins the form, Python, the page and the link. */

import { element } from "../html";
import type { Reply, Request, Sheet } from "../sheet";
import { python } from "../site";
import { onUnitSystem, unitSystem } from "../unit-system";
import { savingData } from "../wishes";
import { Form } from "./form";
import { Link } from "./link";
import type { Painter } from "./painter";
import { loadPainter } from "./painter-loader";
import { type Message, Panel } from "./panel";
import { Solver } from "./solver";
import { TOOLS, type Tool } from "./tools";

const SLOW_AFTER_MS = 400;

export class Widget {
  readonly id: string;
  readonly form: Form;
  readonly panel: Panel;
  readonly tools: Tool[];
  /** The last good sheet. */
  sheet: Sheet | null = null;
  private readonly link: Link;
  private readonly solver: Solver;
  private painter: Painter | null = null;
  private awake = false;
  /** Whether the page shows the solution for an earlier state of the form. */
  private behind = false;
  private live = false;
  private fault: (Message & { field?: string }) | null = null;
  private progress: number | undefined;
  private slowTimer = 0;
  private unused: string[] = [];

  constructor(
    readonly host: HTMLElement,
    readonly signal: AbortSignal,
  ) {
    this.id = host.dataset.heatcore ?? "";
    this.panel = new Panel(host);
    this.form = new Form(host, JSON.parse(host.dataset.form ?? ""), () => this.update());
    this.link = new Link(host, signal, (link) => {
      for (const part of [this.form, ...this.tools]) part.save(link);
    });
    this.solver = new Solver({
      request: () => ({ ...this.request(), first: this.painter?.blocksOnScreen() }),
      previewed: (part) => this.previewed(part),
      replied: (reply, latest) => this.replied(reply, latest),
      failed: ({ message }) => this.fail({ text: message, action: "retry" }),
      progressed: (fraction) => this.progressed(fraction),
    });
    this.tools = TOOLS.map((make) => make(this));
    this.listen();
    this.panel.announce(this.answersText(), { silently: true });
    this.open(this.link.opened());
    const eager = host.hasAttribute("data-eager") && !savingData();
    if (eager || python.status.phase !== "idle") this.wake();
  }

  /** The request that reworks the sheet for the form as it stands. */
  request(): Request {
    const request = { op: "solve", id: this.id, system: unitSystem(), ...this.form.request() };
    for (const tool of this.tools) tool.amend?.(request);
    return request;
  }

  /** Call after any change of state. */
  update(): void {
    this.behind = true;
    for (const tool of this.tools) tool.edited?.();
    this.link.saveLater();
    this.wake();
    this.solve();
  }

  /** Call after a change of state that leaves the sheet as it is. */
  saveLink(): void {
    for (const tool of this.tools) tool.adjusted?.();
    this.link.saveSoon();
  }

  /** Adds to the list of what a link held that was not used. */
  report(...phrases: string[]): void {
    this.unused.push(...phrases);
    this.panel.notice(this.unused);
  }

  /** Starts Python and fetches the renderer. Until now the reader has paid for neither. */
  wake(): void {
    if (this.awake) return;
    this.awake = true;
    python.start();
    this.fetchPainter();
    this.solve();
  }

  /** Puts the widget into the state that a link describes. */
  open(link: URLSearchParams): void {
    this.unused = [...this.tools, this.form].flatMap((part) => part.open(link));
    this.panel.notice(this.unused);
    const changed = this.form.edited || this.tools.some(({ active }) => active);
    if (changed || (unitSystem() === "US" && !savingData())) this.update();
  }

  reset(): void {
    for (const part of [this.form, ...this.tools]) part.reset();
    this.unused = [];
    this.panel.notice([]);
    this.update();
  }

  private solve(): void {
    if (this.painter) this.solver.want();
    if (this.fault?.action === "retry" && this.painter) this.fault = null;
    if (!this.slowTimer)
      this.slowTimer = window.setTimeout(() => this.progressed(Number.NaN), SLOW_AFTER_MS);
    this.show();
  }

  private fetchPainter(): void {
    loadPainter().then(
      (Painter) => {
        if (this.signal.aborted) return;
        this.painter ??= new Painter(
          this.host,
          element(this.host, ".hc-body"),
          () => this.show(),
          this.signal,
        );
        this.solve();
      },
      () =>
        this.fail({ text: "Part of the page’s script could not be downloaded.", action: "retry" }),
    );
  }

  private listen(): void {
    const { host, signal } = this;
    const panel = element(host, ".hc-panel");
    for (const type of ["focusin", "pointerdown"])
      panel.addEventListener(type, () => this.wake(), { signal });
    panel.addEventListener("pointermove", () => savingData() || this.wake(), {
      signal,
      once: true,
    });
    host.addEventListener("click", (event) => this.clicked(event), { signal });
    host.addEventListener(
      "input",
      ({ target }) => {
        if (target instanceof HTMLInputElement && target.hasAttribute("data-frame")) {
          this.withPainter((painter) => painter.showFrame(target));
        }
      },
      { signal },
    );
    onUnitSystem(() => {
      this.form.followSystem();
      this.update();
    }, signal);
    const unsubscribe = python.subscribe(() => {
      this.solver.next();
      this.show();
    });
    signal.addEventListener("abort", () => {
      unsubscribe();
      clearTimeout(this.slowTimer);
      // Quick work is left to finish, since stopping it would restart Python.
      if (this.progress !== undefined) this.solver.cancel();
    });
  }

  private withPainter(act: (painter: Painter) => void): void {
    this.wake();
    if (this.painter) act(this.painter);
    else
      void loadPainter().then(
        () => this.painter && act(this.painter),
        () => {},
      );
  }

  private clicked(event: MouseEvent): void {
    const target = (event.target as Element).closest<HTMLElement>(
      "[data-action], [data-given], [data-try], [data-play]",
    );
    if (!target) return;
    const { action, given, play, try: example } = target.dataset;
    const field = this.form.fields.get(
      action === "show" ? (this.fault?.field ?? "") : (given ?? ""),
    );
    if (field) this.panel.reveal(field.control);
    if (play !== undefined)
      this.withPainter((painter) => painter.play(target.nextElementSibling as HTMLInputElement));
    if (action === "reset") this.reset();
    if (action === "link") void this.panel.copy(target, this.link.address());
    if (action === "cancel") this.solver.cancel();
    if (action === "retry") {
      this.fault = null;
      python.retry();
      this.fetchPainter();
    }
    if (example !== undefined && !(event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      event.stopPropagation();
      this.reset();
      this.open(new URLSearchParams(example));
    }
  }

  private progressed(fraction: number): void {
    if (this.solver.busy && python.status.phase === "ready") this.progress = fraction;
    this.show();
  }

  private stopWaiting(): void {
    clearTimeout(this.slowTimer);
    this.slowTimer = 0;
    this.progress = undefined;
  }

  private previewed(part: Sheet): void {
    if (this.live && !this.signal.aborted) this.painter?.preview(part);
  }

  private replied(reply: Reply, latest: boolean): void {
    if (this.signal.aborted) return;
    this.stopWaiting();
    if (!latest) {
      // A dragged slider never pauses, and the page should still move with it.
      if (reply.sheet && this.live) this.painter?.paint(reply.sheet);
      return;
    }
    const dropped = this.link.revisited ? [] : this.form.dropUnread(reply);
    const asked = Object.keys(this.form.request().givens).join();
    this.unused.push(...dropped);
    if (dropped.length) this.panel.notice(this.unused);
    else this.form.accept(reply);
    // Reading a choice from a link may have brought other givens into play.
    if (dropped.length || asked !== Object.keys(this.form.request().givens).join()) {
      this.update();
      return;
    }
    for (const tool of this.tools) tool.settled?.(reply);
    // A tool has changed something, and asked again.
    if (this.solver.busy) return;
    if (this.behind) this.link.saveLater();
    if (reply.sheet) {
      this.sheet = reply.sheet;
      this.fault = null;
      this.behind = false;
      this.painter?.paint(reply.sheet);
      this.panel.announce(this.answersText());
      this.show();
    } else {
      const [name = "", cause = ""] = Object.entries(reply.errors)[0] ?? [];
      const field = this.form.fields.get(name);
      const text = field
        ? `${field.spec.label} ${cause}`
        : cause.replace(/^./, (c) => c.toUpperCase());
      this.fail({ text: text.replace(/[^.?]$/, "$&."), field: name, action: field && "show" });
    }
  }

  private fail(fault: Message & { field?: string }): void {
    this.stopWaiting();
    this.fault = fault;
    this.panel.announce(fault.text);
    this.show();
  }

  private answersText(): string {
    const outputs = [...this.host.querySelectorAll<HTMLOutputElement>(".hc-answer output")];
    const warned = this.sheet?.warnings.length ? " There is a warning." : "";
    return `${outputs.map(({ name, textContent }) => `${name} is ${textContent}`).join("; ")}.${warned}`;
  }

  private show(): void {
    if (!this.awake || this.signal.aborted) return;
    const { status } = python;
    const solved = this.sheet !== null && !this.solver.busy;
    const settled = solved && !this.painter?.busy;
    this.live ||= solved && this.painter?.legible === true;
    let [state, message]: [string, Message] = ["live", { text: "Live" }];
    if (status.phase === "failed") {
      [state, message] = ["error", { text: status.message, action: "retry" }];
      this.panel.announce(status.message);
    } else if (status.phase === "loading" && (this.behind || !this.live)) {
      const percent = Math.round(100 * status.fraction);
      [state, message] = [
        "loading",
        { text: `Loading Python, ${percent} %`, progress: status.fraction },
      ];
    } else if (this.progress !== undefined) {
      const working: Message = { text: "Working…", progress: this.progress, action: "cancel" };
      [state, message] = [this.live ? "live" : "loading", working];
    } else if (this.fault) {
      [state, message] = ["error", this.fault];
    } else if (!this.live) {
      [state, message] = ["loading", { text: "Starting Python", progress: 1 }];
    }
    const stale = this.behind && (state !== "live" || this.progress !== undefined);
    if (this.host.dataset.state !== state) this.host.dataset.state = state;
    this.host.toggleAttribute("data-stale", stale);
    this.host.toggleAttribute("data-busy", !settled && state !== "error");
    this.panel.say(message);
    if (settled || state !== "live") this.link.catchUp();
  }
}
