// Finds the section that the user is reading.
import { clippingAncestorsOf, clipRectOf } from '../../dom/clipping.js';
import { pixels } from '../../dom/measure.js';
import { scrollPaddingOf } from '../../dom/scroll-padding.js';
import { type Root, ancestorsOf, isScroller, rootOf } from '../../dom/tree.js';
import { awaitAnimations } from '../../observe/animation-ends.js';
import { firstPassing } from './model/line-boxes.js';

/** A heading within this many pixels of the top counts as being at the top. */
const TOP_TOLERANCE = 24;

/**
 * Returns the last heading that has reached the top of the view. At the end of the scroll range it returns the last
 * visible heading, because that one can never reach the top.
 */
export function currentSection(host: Element, headings: readonly HTMLElement[]): HTMLElement | undefined {
  const page = host.ownerDocument.documentElement;
  const scroller =
    clippingAncestorsOf(host, true).find((each) => isScroller(each) && each.scrollHeight > each.clientHeight) ?? page;
  const { top, bottom } = scroller === page ? { top: 0, bottom: page.clientHeight } : clipRectOf([scroller]);
  const isAtEnd = scroller.scrollTop > 0 && scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 2;
  const line = top + scrollPaddingOf(scroller, 'top') + TOP_TOLERANCE;
  const isAhead = (at: number): boolean => {
    const heading = headings[at]!;
    const { top: place } = heading.getBoundingClientRect();
    return isAtEnd ? place >= bottom : place - pixels(getComputedStyle(heading), 'scroll-margin-top') > line;
  };
  return headings[firstPassing(0, headings.length, -1, isAhead) - 1];
}

/** Calls back when the headings have moved in the view, without a change of layout. */
export class SectionWatcher {
  readonly #host: Element;
  readonly #onMove: () => void;
  readonly #listening = new AbortController();

  constructor(host: Element, onMove: () => void) {
    this.#host = host;
    this.#onMove = onMove;
    const listener = ({ target }: Event): unknown =>
      (target === host.ownerDocument || target === host || ancestorsOf(host).includes(target as Element)) && onMove();
    for (const root of new Set<Root>([host, ...ancestorsOf(host)].map(rootOf)))
      root.addEventListener('scroll', listener, { capture: true, signal: this.#listening.signal });
  }

  /** Also calls back at the end of the animations that are moving the host now, such as that of an opening dialog. */
  awaitAnimations(): void {
    awaitAnimations(this.#host, this.#onMove, this.#listening.signal);
  }

  stop(): void {
    this.#listening.abort();
  }
}
