import { MAX_SCROLL_SIZE, maxScrollStep, mapScroll } from '../../util/scroll-mapping.js';
import type { RowLayout } from '../layout/row-layout.js';
import { type Direction, setPixels } from './direction.js';
import type { ScrollPort, View } from './scroll-port.js';

/**
 * Manages the browser's scroll position, which only approximates the true one. Setting the scroll position ends a
 * smooth scroll or a fling, and resizing the extent moves the thumb under the pointer. So both wait until scrolling
 * stops, unless the view is near an end.
 */
export class Scrollbar {
  /** The extent's length. */
  size = 0;
  readonly #extent: HTMLElement;
  readonly #port: ScrollPort;
  readonly #layout: RowLayout;
  readonly #direction: Direction;
  /** This is true during a scroll that jumps: a drag of the thumb, or an animation to a distant place. */
  #isJumping = false;

  constructor(extent: HTMLElement, port: ScrollPort, layout: RowLayout, direction: Direction) {
    this.#direction = direction;
    this.#extent = extent;
    this.#port = port;
    this.#layout = layout;
  }

  get isScaled(): boolean {
    return this.#layout.total > MAX_SCROLL_SIZE;
  }

  /** Returns the position in the list at which a jump has landed. */
  jumpTo(view: View): number {
    this.#isJumping = true;
    return mapScroll(view.start, this.size - view.size, this.#layout.total - view.size);
  }

  noteScrollEnd(): void {
    this.#isJumping = false;
  }

  fitExtent(size = Math.min(this.#layout.total, MAX_SCROLL_SIZE)): void {
    setPixels(this.#extent, this.#direction.axis.size, (this.size = size));
  }

  isNearEnd(view: View, scroll: number): boolean {
    return Math.min(this.#layout.total - scroll, this.size - view.start) - view.size <= maxScrollStep(view);
  }

  isUrgent(view: View, scroll: number): boolean {
    const toEnd = Math.min(
      scroll,
      view.start,
      this.#layout.total - view.size - scroll,
      this.size - view.size - view.start,
    );
    return toEnd <= (this.#isJumping ? 0 : maxScrollStep(view));
  }

  /** Returns the start of the view, within the extent, that corresponds to this position in the list. */
  startFor(view: View, scroll: number): number {
    const { total } = this.#layout;
    return mapScroll(scroll, total - view.size, Math.min(total, MAX_SCROLL_SIZE) - view.size);
  }

  /** Returns the resulting view. At the ends of the scroller, that may be short of `start`. */
  moveTo(start: number): View {
    this.fitExtent();
    const view = this.#port.read();
    this.#port.scrollBy(view, start - view.start);
    return this.#port.read();
  }
}
