import { AXES, borderBoxSize, clientScale, paddingAndBorder, pixels } from '../../foundation/measure.js';
import { sameItems } from '../../foundation/same-items.js';
import { ancestorsOf, isScroller, windowOf } from '../../foundation/tree.js';

/** The part of the list's extent that is scrolled into view, in layout pixels. */
export interface View {
  readonly scroller: Element;
  /** Negative while the list starts further down. */
  readonly start: number;
  readonly size: number;
}

const overflows = (element: Element): boolean => element.scrollHeight > element.clientHeight + 1;

/** Finds what scrolls a list: the list itself if it has a height, else its nearest scroller or the page. */
export class ScrollPort {
  readonly #host: HTMLElement;
  readonly #header: HTMLElement;
  readonly #extent: HTMLElement;
  readonly #onScroll: () => void;
  #outerScrollers: Element[] = [];
  #outerListeners: AbortController | undefined;

  constructor(host: HTMLElement, header: HTMLElement, extent: HTMLElement, onScroll: () => void) {
    this.#host = host;
    this.#header = header;
    this.#extent = extent;
    this.#onScroll = onScroll;
    host.addEventListener('scroll', onScroll);
  }

  /** The elements whose size changes the view. */
  get frames(): Element[] {
    return [this.#host, this.#header, ...this.#outerScrollers];
  }

  read(): View {
    const host = this.#host;
    const style = getComputedStyle(host);
    const paddingTop = pixels(style, 'padding-top');
    const headerSize = borderBoxSize(this.#header, AXES.vertical);
    const content = headerSize + this.#extent.offsetHeight + paddingAndBorder(style, AXES.vertical);
    // A scrollbar along the bottom adds to the height of a list that has none of its own.
    const scrollbar = host.offsetHeight - host.clientHeight - 2 * host.clientTop;
    if (!overflows(host) && host.offsetHeight - scrollbar <= content + 1) return this.#readOuter();
    this.stop();
    const top = `${-paddingTop}px`;
    if (this.#header.style.top !== top) this.#header.style.top = top;
    return { scroller: host, start: host.scrollTop - paddingTop, size: Math.max(0, host.clientHeight - headerSize) };
  }

  /** Moves the view by a distance in the list's own pixels. */
  scrollBy({ scroller }: View, distance: number): void {
    const scale = scroller === this.#host ? 1 : this.#scale(this.#host) / this.#scale(scroller);
    scroller.scrollTo({ top: Math.round(scroller.scrollTop + distance * scale), behavior: 'instant' });
  }

  /** Stops listening outside the list, until the next `read`. */
  stop(): void {
    this.#outerListeners?.abort();
    this.#outerListeners = undefined;
    this.#outerScrollers = [];
  }

  #scale(element: Element): number {
    return clientScale(element, AXES.horizontal);
  }

  #readOuter(): View {
    const page = this.#host.ownerDocument;
    const view = windowOf(this.#host);
    const scrollers = ancestorsOf(this.#host).filter(isScroller);
    if (!this.#outerListeners || !sameItems(scrollers, this.#outerScrollers)) {
      this.stop();
      const { signal } = (this.#outerListeners = new AbortController());
      for (const each of [view, ...scrollers]) each.addEventListener('scroll', this.#onScroll, { signal });
      view.addEventListener('resize', this.#onScroll, { signal });
      this.#outerScrollers = scrollers;
    }

    const nearest = scrollers.find(overflows);
    const scroller = nearest ?? page.scrollingElement ?? page.documentElement;
    const outerScale = nearest ? this.#scale(nearest) : 1;
    const top = nearest ? nearest.getBoundingClientRect().top + nearest.clientTop * outerScale : 0;
    const scale = this.#scale(this.#host);
    const start = (top - this.#extent.getBoundingClientRect().top) / scale;
    return { scroller, start, size: (scroller.clientHeight * outerScale) / scale };
  }
}
