// Which section is being read.
import { clippersOf, openingOf } from '../../dom/clipping.js';
import { pixels } from '../../dom/measure.js';
import { type Root, ancestorsOf, isScroller, rootOf } from '../../dom/tree.js';
import { firstPassing } from './line-boxes.js';

/** A heading that is this near to the top counts as being there. */
const NEAR = 24;

/** The last heading to have reached the top of the view. At the very end, the last that shows: it can get no further. */
export function sectionRead(host: Element, headings: readonly HTMLElement[]): HTMLElement | undefined {
  const page = host.ownerDocument.documentElement;
  const scroller =
    clippersOf(host, true).find((each) => isScroller(each) && each.scrollHeight > each.clientHeight) ?? page;
  const { top, bottom } = scroller === page ? { top: 0, bottom: page.clientHeight } : openingOf([scroller]);
  const isAtEnd = scroller.scrollTop > 0 && scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 2;
  const line = top + pixels(getComputedStyle(scroller), 'scroll-padding-top') + NEAR;
  const isAhead = (at: number): boolean => {
    const heading = headings[at]!;
    const { top: place } = heading.getBoundingClientRect();
    return isAtEnd ? place >= bottom : place - pixels(getComputedStyle(heading), 'scroll-margin-top') > line;
  };
  return headings[firstPassing(0, headings.length, -1, isAhead) - 1];
}

/** Calls back when the element, or anything around it, scrolls. Returns the function that stops it. */
export function watchScrolling(host: Element, onScroll: () => void): () => void {
  const stop = new AbortController();
  const listener = ({ target }: Event): unknown =>
    (target === host.ownerDocument || target === host || ancestorsOf(host).includes(target as Element)) && onScroll();
  for (const root of new Set<Root>([host, ...ancestorsOf(host)].map(rootOf)))
    root.addEventListener('scroll', listener, { capture: true, signal: stop.signal });
  return () => stop.abort();
}
