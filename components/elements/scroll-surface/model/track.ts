// Maps between one axis of the space and its native scrollbar.
import { clamp } from '../../../util/numbers.js';
import { MAX_SCROLL_SIZE, maxScrollStep, mapScroll } from '../../../util/scroll-mapping.js';

/** All lengths are in screen pixels. */
export class Track {
  /** The length of the view. */
  size = 0;
  /** The length of the space. */
  length = 0;
  /** The last known native scroll position. */
  native = 0;
  #hasJumped = false;

  /** The length of the content that the browser scrolls. */
  get nativeLength(): number {
    return Math.min(this.length, MAX_SCROLL_SIZE);
  }

  get range(): number {
    return Math.max(0, this.length - this.size);
  }

  get nativeRange(): number {
    return Math.max(0, this.nativeLength - this.size);
  }

  /**
   * Returns the position of the view after a native scroll. A small step moves the view by the same distance. A jump of
   * the thumb is mapped to the whole range.
   */
  follow(position: number, native: number): number {
    const step = native - this.native;
    this.native = native;
    if (step === 0) return position;
    if (native <= 0) return 0;
    // The browser rounds its maximum scroll position.
    if (native > this.nativeRange - 1) return this.range;
    if (Math.abs(step) <= maxScrollStep(this)) return clamp(0, position + step, this.range);
    this.#hasJumped = true;
    return mapScroll(native, this.nativeRange, this.range);
  }

  nativeFor(position: number): number {
    return mapScroll(position, this.range, this.nativeRange);
  }

  /**
   * Whether the scrollbar must be corrected now. Moving it stops momentum scrolling, so the correction waits until
   * scrolling ends, unless the scrollbar or the view would reach an end before the other.
   */
  isUrgent(position: number): boolean {
    const toEnd = Math.min(position, this.native, this.range - position, this.nativeRange - this.native);
    return !this.#hasJumped && toEnd <= maxScrollStep(this);
  }

  rest(): void {
    this.#hasJumped = false;
  }
}
