// Finds the part of the page in which an anchor can be seen, and scrolls the anchor into it.
import { type Edges, clippersOf, openingOf } from '../../dom/clipping.js';
import { concealmentOf } from '../../dom/concealment.js';
import { type Anchor, anchorElement } from '../../overlay/position.js';

/** The area that the anchor's clipping ancestors leave, in client pixels. It is `undefined` for a hidden anchor. */
export function visibleAreaOf(anchor: Anchor): Edges | undefined {
  const element = anchorElement(anchor);
  if (element && /detached|hidden/.test(concealmentOf(element) ?? '')) return undefined;
  return openingOf(element ? clippersOf(element, element !== anchor) : []);
}

/** Scrolls the anchor to the middle of the view, if a scroller or the viewport cuts off any of it. */
export function scrollIntoViewIfNeeded(anchor: Anchor): void {
  const element = anchorElement(anchor);
  if (!element) return;
  const box = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const frames = [openingOf(clippersOf(element, element !== anchor)), new DOMRect(0, 0, clientWidth, clientHeight)];
  const isCut = frames.some(
    ({ top, right, bottom, left }) =>
      Math.max(top - box.top, box.right - right, box.bottom - bottom, left - box.left) > 1,
  );
  if (isCut) element.scrollIntoView({ block: 'center', inline: 'nearest' });
}
