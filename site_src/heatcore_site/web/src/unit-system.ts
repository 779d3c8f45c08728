/** The switch between SI and US customary units, for the whole site. */

import type { System } from "./sheet";
import { recall, remember } from "./storage";

const CHANGED = "heatcore-units";
let system: System = recall("preferences").units === "US" ? "US" : "SI";
document.documentElement.dataset.units = system;

export function unitSystem(): System {
  return system;
}

export function onUnitSystem(listener: () => void, signal: AbortSignal): void {
  document.addEventListener(CHANGED, listener, { signal });
}

class UnitSwitch extends HTMLElement {
  connectedCallback(): void {
    for (const button of this.querySelectorAll("button")) {
      button.onclick = () => this.choose(button.value as System);
    }
    this.show();
  }

  private choose(chosen: System): void {
    if (chosen === system) return;
    system = chosen;
    const preferences = { ...recall("preferences"), version: 1, units: system };
    remember("preferences", preferences);
    document.documentElement.dataset.units = system;
    this.show();
    document.dispatchEvent(new Event(CHANGED));
  }

  private show(): void {
    for (const button of this.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", String(button.value === system));
    }
  }
}

customElements.define("heatcore-units", UnitSwitch);
