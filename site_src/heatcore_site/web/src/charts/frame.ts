/** The window through which a chart is seen. It scrolls, so that the page never does. */

import { element } from "../html";

const ZOOM_STEP = 1.5;
const WIDEST_PX = 4000;
/** How near to the frame's edge a point may be before it is brought to the middle. */
const MARGIN_PX = 24;

export class Frame {
  readonly element: HTMLElement;
  private readonly stage: HTMLElement;

  constructor(figure: HTMLElement) {
    this.element = element(figure, ".hc-chart-frame");
    this.stage = element(figure, ".hc-chart-stage");
    for (const button of figure.querySelectorAll<HTMLElement>("[data-zoom]")) {
      button.onclick = () => this.zoom(button.dataset.zoom);
    }
  }

  /** Scrolls the frame, and not the page, to show one of `dots` if none can be seen. */
  reveal(dots: Iterable<Element>): void {
    const view = this.element.getBoundingClientRect();
    const offsets = [...dots].map((dot) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return {
        left: x + width / 2 - view.x - view.width / 2,
        top: y + height / 2 - view.y - view.height / 2,
      };
    });
    const seen = offsets.some(
      ({ left, top }) =>
        Math.abs(left) < view.width / 2 - MARGIN_PX && Math.abs(top) < view.height / 2 - MARGIN_PX,
    );
    if (!seen && offsets[0]) this.element.scrollBy(offsets[0]);
  }

  private zoom(how: string | undefined): void {
    const { element: frame, stage } = this;
    const before = stage.offsetWidth;
    const wanted = how === "fit" ? 0 : how === "in" ? before * ZOOM_STEP : before / ZOOM_STEP;
    const middleX = frame.scrollLeft + frame.clientWidth / 2;
    const middleY = frame.scrollTop + frame.clientHeight / 2;
    stage.style.width = `${Math.min(wanted, WIDEST_PX)}px`;
    const growth = stage.offsetWidth / before;
    frame.scrollTo(
      middleX * growth - frame.clientWidth / 2,
      middleY * growth - frame.clientHeight / 2,
    );
    this.reveal(stage.querySelectorAll(".hc-reading circle"));
  }
}
