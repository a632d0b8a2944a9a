import type { Point } from '../dom/local-space.js';
import { clamp } from '../util/numbers.js';
import { ancestorsOf, isScroller, windowOf } from '../dom/tree.js';

/** How near an edge the scrolling starts, and its top speed in pixels a millisecond. */
const ZONE = 40;
const SPEED = 0.9;
/** A drag that starts near an edge must go this far towards it first. */
const INTENT = 8;
/** A long frame must not make a jump. */
const MAX_FRAME_MS = 50;

/** From -1 at the start to 1 at the end; 0 away from both. */
function pull(at: number, start: number, end: number, [least, most]: readonly number[]): number {
  const zone = Math.min(ZONE, (end - start) / 4);
  if (zone <= 0) return 0;
  if (at < start + zone) return at < most! - INTENT ? clamp(-1, (at - start - zone) / zone, 0) : 0;
  return at > least! + INTENT ? clamp(0, (at - end + zone) / zone, 1) : 0;
}

/** Scrolls an element, or else what is around it, while a drag is near the edge of what shows. */
export class EdgeScroll {
  readonly #scrollers: Element[];
  readonly #view: Window;
  /** The least and most that the pointer has reached. */
  readonly #reach: { x: number[]; y: number[] };
  #pointer: Point;
  #frame = 0;

  constructor(element: Element, start: Point, onScroll: () => void, signal: AbortSignal) {
    const page = element.ownerDocument;
    this.#view = windowOf(element);
    this.#scrollers = [element, ...ancestorsOf(element)].filter(isScroller);
    this.#pointer = start;
    this.#reach = { x: [start.x, start.x], y: [start.y, start.y] };
    for (const target of [...this.#scrollers, page]) target.addEventListener('scroll', onScroll, { signal });
    this.#scrollers.push(page.scrollingElement ?? page.documentElement);
    // What is dragged lies under the pointer, and may be outside the scrollers that the wheel is meant for.
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      this.#scrollers.some((scroller) => this.#scroll(scroller, event.deltaX, event.deltaY));
    };
    page.addEventListener('wheel', onWheel, { passive: false, signal });
    signal.addEventListener('abort', () => this.#view.cancelAnimationFrame(this.#frame));
  }

  follow(pointer: Point): void {
    this.#pointer = pointer;
    for (const axis of ['x', 'y'] as const) {
      const reached = [...this.#reach[axis], pointer[axis]];
      this.#reach[axis] = [Math.min(...reached), Math.max(...reached)];
    }
    if (!this.#frame) this.#request();
  }

  #request(before?: number): void {
    this.#frame = this.#view.requestAnimationFrame((now) => {
      this.#frame = 0;
      if (this.#step(SPEED * Math.min(before ? now - before : 16, MAX_FRAME_MS))) this.#request(now);
    });
  }

  #step(distance: number): boolean {
    const { innerWidth, innerHeight } = this.#view;
    const whole = (pixels: number): number => Math.sign(pixels) * Math.ceil(Math.abs(pixels));
    return this.#scrollers.some((scroller) => {
      const isPage = scroller === this.#scrollers.at(-1);
      const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : scroller.getBoundingClientRect();
      const across = pull(this.#pointer.x, Math.max(0, box.left), Math.min(innerWidth, box.right), this.#reach.x);
      const down = pull(this.#pointer.y, Math.max(0, box.top), Math.min(innerHeight, box.bottom), this.#reach.y);
      return (across !== 0 || down !== 0) && this.#scroll(scroller, whole(across * distance), whole(down * distance));
    });
  }

  /** Returns whether it had any way to go. */
  #scroll(scroller: Element, left: number, top: number): boolean {
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy({ left, top, behavior: 'instant' });
    return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
  }
}
