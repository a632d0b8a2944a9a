// Finds the part of the page in which an anchor can be seen, and scrolls the anchor into it.
import { type Edges, clippingAncestorsOf, clipRectOf } from '../../dom/clipping.js';
import { hiddenReasonOf } from '../../dom/hidden-reason.js';
import { type Anchor, anchorElement } from '../../overlay/position.js';

/** The area that the anchor's clipping ancestors leave, in client pixels. It is `undefined` for a hidden anchor. */
export function visibleAreaOf(anchor: Anchor): Edges | undefined {
  const element = anchorElement(anchor);
  if (element && /detached|hidden/.test(hiddenReasonOf(element) ?? '')) return undefined;
  return clipRectOf(element ? clippingAncestorsOf(element, element !== anchor) : []);
}

/** Scrolls the anchor to the middle of the view, if a scroller or the viewport cuts off any of it. */
export function scrollIntoViewIfNeeded(anchor: Anchor): void {
  const element = anchorElement(anchor);
  if (!element) return;
  const box = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const frames = [
    clipRectOf(clippingAncestorsOf(element, element !== anchor)),
    new DOMRect(0, 0, clientWidth, clientHeight),
  ];
  const isCut = frames.some(
    ({ top, right, bottom, left }) =>
      Math.max(top - box.top, box.right - right, box.bottom - bottom, left - box.left) > 1,
  );
  if (isCut) element.scrollIntoView?.({ block: 'center', inline: 'nearest' });
}
