// A context menu belongs to what it opened over, so it closes when that is scrolled away from under it.
import { windowOf } from '../../dom/tree.js';
import type { Anchor } from '../../overlay/position.js';
import { scrollPathOf, watchScrolling } from '../../overlay/scrolling.js';

/** Returns the innermost element at a point's anchor, other than the menu itself. */
export function elementUnder(anchor: Anchor, surface: Element): Element {
  const { x, y } = anchor.getBoundingClientRect();
  const { host } = surface.getRootNode() as ShadowRoot;
  const page = surface.ownerDocument;
  let element = page.elementsFromPoint?.(x, y).find((each) => !host.contains(each)) ?? page.documentElement;
  for (let inner; (inner = element.shadowRoot?.elementFromPoint(x, y)) && element.shadowRoot!.contains(inner);)
    element = inner;
  return element;
}

/**
 * Calls back when an element, its content or its page has scrolled. Positions are compared, because the event of an
 * earlier scroll may come after the menu has opened. Returns a function that stops watching.
 */
export function watchScrollUnder(element: Element, onScroll: () => void): () => void {
  const read = (): number[] => {
    const { x, y } = element.getBoundingClientRect();
    const { scrollX, scrollY } = windowOf(element);
    return [x, y, element.scrollLeft, element.scrollTop, scrollX, scrollY];
  };
  const start = read();
  const hasMoved = (): boolean => read().some((value, at) => Math.abs(value - start[at]!) >= 1);
  return watchScrolling(scrollPathOf(element), () => hasMoved() && onScroll());
}
