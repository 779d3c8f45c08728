/** `<heatcore-progress>`, which stands above a list of problems. */

class ProgressElement extends HTMLElement {
  connectedCallback(): void {
    import("./progress-marks").then(
      ({ showProgress }) => showProgress(this),
      () => {}, // The list is whole without its marks.
    );
  }
}

customElements.define("heatcore-progress", ProgressElement);
