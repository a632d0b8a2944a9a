import { borderBoxSize, clientScale, pixels } from '../../dom/measure.js';
import { scrollPaddingOf } from '../../dom/scroll-padding.js';
import { ancestorsOf, isScroller, windowOf } from '../../dom/tree.js';
import type { Parts } from '../arrangement.js';
import { DIRECTIONS, type Direction, setPixels } from './direction.js';
import { sameItems } from '../../util/iterables.js';
import { clamp } from '../../util/numbers.js';

/** The part of the list's extent that is scrolled into view, in layout pixels. */
export interface View {
  readonly scroller: Element;
  /** Whether the scroller is the list itself. */
  readonly isOwn: boolean;
  /** This is negative while the list begins after the start of the view. */
  readonly start: number;
  readonly size: number;
  /** The padding after the last row, if the list is its own scroller. */
  readonly endRoom: number;
  /** The scroller's `scroll-padding` at each end of the view. */
  readonly startInset: number;
  readonly endInset: number;
}

export interface PortListener {
  scrolled(): void;
  /** Reports whether an outer scroller moves the list. Returns whether the header and footer then stick to that scroller. */
  scrollsOutside(isOutside: boolean): boolean;
}

/**
 * Finds and reads the list's scroller: the list itself if its size is limited, or else its nearest scroller or the
 * page.
 */
export class ScrollPort {
  readonly #parts: Parts;
  readonly #direction: Direction;
  readonly #listener: PortListener;
  #outerScrollers: Element[] = [];
  #outerListeners: AbortController | undefined;
  /** This is -1 where scroll positions are negative, as they are in a horizontal right-to-left list. */
  #sign = 1;
  #own: { view: View; padding: number } | undefined;

  constructor(parts: Parts, direction: Direction, listener: PortListener) {
    this.#parts = parts;
    this.#direction = direction;
    this.#listener = listener;
  }

  /** The elements whose size changes the view. */
  get frames(): Element[] {
    const { host, header, footer, ruler } = this.#parts;
    return [host, header, footer, ruler, ...this.#outerScrollers];
  }

  /** With `isScrollOnly`, a list that is its own scroller is assumed to have kept its size. */
  read(isScrollOnly = false): View {
    const { host } = this.#parts;
    if (!isScrollOnly || !this.#own) this.#own = this.#measure();
    if (!this.#own) return this.#readOuter();
    const { view, padding } = this.#own;
    const { scroll, scrollSize, clientSize } = this.#direction;
    const { startInset, endInset, endRoom } = view;
    const position = this.#sign * host[scroll];
    if (!isScrollOnly || startInset || endInset) {
      this.#stickTo('--_end-padding', endRoom, endInset, endRoom + host[scrollSize] - host[clientSize] - position);
      this.#stickTo('--_padding', padding, startInset, padding + position);
    }
    return { ...view, start: position - padding };
  }

  /** Moves the view by a distance in the list's own pixels. */
  scrollBy({ scroller, isOwn }: View, distance: number): void {
    const { axis, scroll } = this.#direction;
    const scale = isOwn ? 1 : this.#scale(this.#parts.host) / this.#scale(scroller);
    const position = Math.round(scroller[scroll] + this.#sign * distance * scale);
    scroller.scrollTo({ [axis.start]: position, behavior: 'instant' });
  }

  /** Stops listening outside the list, until the next `read`. */
  stop(): void {
    this.#outerListeners?.abort();
    this.#outerListeners = undefined;
    this.#outerScrollers = [];
  }

  #scale(element: Element): number {
    return clientScale(element, this.#direction.cross);
  }

  /** Returns `undefined` unless the list is its own scroller. */
  #measure(): { view: View; padding: number } | undefined {
    const { host, header, footer, extent } = this.#parts;
    const { axis, start, end, scrollSize, clientSize } = this.#direction;
    const style = getComputedStyle(host);
    const [headerSize, footerSize] = [borderBoxSize(header, axis), borderBoxSize(footer, axis)];
    const covered = headerSize + footerSize;
    this.#sign = axis.size === 'width' && style.direction === 'rtl' ? -1 : 1;
    this.#setLength('--_header', headerSize);
    this.#setLength('--_footer', footerSize);
    const [padding, endRoom] = [pixels(style, `padding-${start}`), pixels(style, `padding-${end}`)];
    const fitsContent = host[clientSize] <= padding + covered + extent[axis.offsetSize] + endRoom + 1;
    // Firefox takes a scrollbar out of an intrinsic size, so a very long list may overflow by that much.
    if (fitsContent && host[scrollSize] <= host[clientSize] * 1.001 + 1) return undefined;

    this.stop();
    this.#listener.scrollsOutside(false);
    const size = Math.max(0, host[clientSize] - covered);
    return { padding, view: { scroller: host, isOwn: true, start: 0, size, endRoom, ...this.#insetsOf(host, 1) } };
  }

  #insetsOf(scroller: Element, scale: number): Pick<View, 'startInset' | 'endInset'> {
    const { start, end } = this.#direction.axis;
    const [near, far] = [scrollPaddingOf(scroller, start) * scale, scrollPaddingOf(scroller, end) * scale];
    return this.#sign > 0 ? { startInset: near, endInset: far } : { startInset: far, endInset: near };
  }

  /**
   * Sticky elements stop at the scroller's `scroll-padding`, and not at its `padding`, where rows would show above them.
   * `room` limits that near the scroller's ends, or they would cover rows that nothing can scroll out from under.
   */
  #stickTo(name: string, padding: number, inset: number, room: number): void {
    this.#setLength(name, padding - clamp(0, room, inset));
  }

  #setLength(name: string, length: number): void {
    const { sheet } = this.#parts;
    if (length || sheet.style.getPropertyValue(name)) setPixels(sheet, name, length);
  }

  #listenOutside(scrollers: Element[]): void {
    if (this.#outerListeners && sameItems(scrollers, this.#outerScrollers)) return;
    const view = windowOf(this.#parts.host);
    const { scrolled } = this.#listener;
    this.stop();
    const { signal } = (this.#outerListeners = new AbortController());
    for (const each of [view, ...scrollers]) each.addEventListener('scroll', scrolled, { signal });
    view.addEventListener('resize', scrolled, { signal });
    this.#outerScrollers = scrollers;
  }

  #readOuter(): View {
    const { host, header, footer, extent } = this.#parts;
    const { axis, start, end, scroll, scrollSize, clientSize, border } = this.#direction;
    const page = host.ownerDocument;
    const scrollers = ancestorsOf(host).filter(isScroller);
    this.#listenOutside(scrollers);

    const nearest = scrollers.find((each) => each[scrollSize] > each[clientSize] + 1);
    const scroller = nearest ?? page.scrollingElement ?? page.documentElement;
    const sticks = this.#listener.scrollsOutside(true);
    const [headerSize, footerSize] = sticks ? [borderBoxSize(header, axis), borderBoxSize(footer, axis)] : [0, 0];
    const outerScale = nearest ? this.#scale(nearest) : 1;
    const scale = this.#scale(host);
    const size = scroller[clientSize] * outerScale;
    const near = nearest ? nearest.getBoundingClientRect()[axis.start] + nearest[border] * outerScale : 0;
    const box = extent.getBoundingClientRect();
    const passed = this.#sign > 0 ? near - box[axis.start] : box[axis.end] - near - size;
    const view = {
      start: passed / scale + headerSize,
      size: size / scale - headerSize - footerSize,
      ...this.#insetsOf(scroller, outerScale / scale),
    };
    const style = sticks && nearest && getComputedStyle(nearest);
    const paddingAt = (side: string): number => (style ? pixels(style, `padding-${side}`) : 0);
    const position = (Math.abs(scroller[scroll]) * outerScale) / scale;
    const remaining = (scroller[scrollSize] * outerScale - size) / scale - position;
    const afterList = remaining + view.start + view.size - box[axis.size] / scale;
    // The list begins `position - view.start` into the scroller.
    this.#stickTo('--_padding', paddingAt(start), sticks ? view.startInset : 0, position + (position - view.start));
    this.#stickTo('--_end-padding', paddingAt(end), sticks ? view.endInset : 0, remaining + afterList);
    return { ...view, scroller, isOwn: false, endRoom: 0 };
  }
}

/** Reads the view of a vertical list once, and leaves no listener behind. */
export function readView(parts: Parts): View {
  const port = new ScrollPort(parts, DIRECTIONS.vertical, { scrolled() {}, scrollsOutside: () => false });
  const view = port.read();
  port.stop();
  return view;
}
