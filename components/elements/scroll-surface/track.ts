// One direction of the space, and the scrollbar that stands for it. No DOM.
import { clamp } from '../../util/numbers.js';
import { MAX_SCROLL_SIZE, longestStep, mapScroll } from '../../util/scroll-mapping.js';

/** All is in screen pixels. */
export class Track {
  /** The length of the view. */
  size = 0;
  /** The length of the space. */
  length = 0;
  /** Where the browser's scrollbar was last seen. */
  native = 0;
  #isFlying = false;

  /** The length of what the browser scrolls. */
  get nativeLength(): number {
    return Math.min(this.length, MAX_SCROLL_SIZE);
  }

  get range(): number {
    return Math.max(0, this.length - this.size);
  }

  get #nativeRange(): number {
    return Math.max(0, this.nativeLength - this.size);
  }

  /** Where the view is once the browser has scrolled here. A step moves it as far, and a jump of the thumb maps. */
  follow(position: number, native: number): number {
    const step = native - this.native;
    this.native = native;
    if (step === 0) return position;
    if (native <= 0) return 0;
    // The browser's own end is rounded.
    if (native > this.#nativeRange - 1) return this.range;
    if (Math.abs(step) <= longestStep(this)) return clamp(0, position + step, this.range);
    this.#isFlying = true;
    return mapScroll(native, this.#nativeRange, this.range);
  }

  nativeFor(position: number): number {
    return mapScroll(position, this.range, this.#nativeRange);
  }

  /** Moving the scrollbar ends a fling, so it waits for a rest, unless it or the view would reach an end alone. */
  isUrgent(position: number): boolean {
    const toEnd = Math.min(position, this.native, this.range - position, this.#nativeRange - this.native);
    return !this.#isFlying && toEnd <= longestStep(this);
  }

  rest(): void {
    this.#isFlying = false;
  }
}
