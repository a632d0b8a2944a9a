// A canvas, unlike the rest of a page, is not painted again when the theme or the screen changes.
import { css } from '@lit/reactive-element';
import { windowOf } from '../dom/tree.js';

/** A probe holds colours for a painter to read. The element names their properties in `transition-property`. */
export const probeStyles = css`
  .probe {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
    /* Nothing else tells of a change of colour. */
    transition: 1ms step-start;
  }
`;

/** Tells of a change in the pixel ratio, or in the colour of a probe. */
export class PaintWatcher {
  readonly #onChange: () => void;
  #resolution: MediaQueryList | undefined;
  #ratio = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** As of the last `watch`. */
  get ratio(): number {
    return this.#ratio;
  }

  /** Call it with a probe, or the parent of several, at each measurement. Returns whether the ratio has changed. */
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

  /** Lets go of the window, which would keep the element alive. */
  stop(): void {
    this.#resolution?.removeEventListener('change', this.#onChange);
    this.#resolution = undefined;
  }
}
