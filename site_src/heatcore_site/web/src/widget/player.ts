/** Playing a figure's frames through time. One figure plays at a time. */

const WHOLE_MS = 3500;
const SHORTEST_MS = 110;
const LONGEST_MS = 600;

export class Player {
  private slider: HTMLInputElement | null = null;
  private timer = 0;

  /** `show` draws the frame that a slider is at, and says whether it could. */
  constructor(private readonly show: (slider: HTMLInputElement) => boolean) {}

  /** Plays from where the slider is, or from the start if it is at the end; or else pauses. */
  toggle(slider: HTMLInputElement): void {
    const wasPlaying = this.slider === slider;
    this.stop();
    if (wasPlaying) return;
    this.slider = slider;
    this.advance(slider, slider.value === slider.max ? 0 : slider.valueAsNumber + 1);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.label("Play");
    this.slider = null;
  }

  /** Redrawing a figure resets its button, so call this afterwards. */
  label(text = "Pause"): void {
    const button = this.slider?.previousElementSibling;
    if (button && button.textContent !== text) button.textContent = text;
  }

  private advance(slider: HTMLInputElement, frame: number): void {
    slider.value = String(frame);
    // Until Python has answered there is only the one frame, so the same is tried again.
    const next = this.show(slider) ? frame + 1 : frame;
    const last = Number(slider.max);
    this.label();
    if (next > last || !slider.isConnected) {
      this.stop();
      return;
    }
    const pause = Math.min(LONGEST_MS, Math.max(SHORTEST_MS, WHOLE_MS / last));
    this.timer = window.setTimeout(() => this.advance(slider, next), pause);
  }
}
