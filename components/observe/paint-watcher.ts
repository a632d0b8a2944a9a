// A canvas, unlike the rest of a page, is not painted again when the theme or the screen changes.
import { css } from '@lit/reactive-element';
import { windowOf } from '../dom/tree.js';

/**
 * A probe is a hidden element that holds colours for canvas code to read. Its host lists the colour properties in
 * `transition-property`.
 */
export const probeStyles = css`
  .probe {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
    /* A transition event is the only way to learn that a colour changed. */
    transition: 1ms step-start;
  }
`;

/** Reports a change in the device pixel ratio, or in the colour of a probe. */
export class PaintWatcher {
  readonly #onChange: () => void;
  #resolution: MediaQueryList | undefined;
  #ratio = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The device pixel ratio at the last call of `watch`. */
  get ratio(): number {
    return this.#ratio;
  }

  /** Call this at each measurement, with a probe or the parent of several. Returns whether the pixel ratio changed. */
  watch(probes: Element): boolean {
    const view = windowOf(probes);
    const isNewRatio = view.devicePixelRatio !== this.#ratio;
    if (this.#resolution && !isNewRatio) return false;
    this.stop();
    this.#ratio = view.devicePixelRatio;
    this.#resolution = view.matchMedia(`(resolution: ${this.#ratio}dppx)`);
    this.#resolution.addEventListener('change', this.#onChange);
    probes.addEventListener('transitionrun', this.#onChange);
    return isNewRatio;
  }

  /** Removes the media query listener, which would keep the element from being garbage collected. */
  stop(): void {
    this.#resolution?.removeEventListener('change', this.#onChange);
    this.#resolution = undefined;
  }
}
