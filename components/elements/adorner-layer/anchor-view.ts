// Finds the part of the page in which an anchor can be seen, and scrolls the anchor into it.
import { type Edges, clippingAncestorsOf, clipRectOf } from '../../dom/clipping.js';
import { hiddenReasonOf } from '../../dom/hidden-reason.js';
import { paddedViewOf } from '../../dom/scroll-padding.js';
import { isScroller } from '../../dom/tree.js';
import { type Anchor, anchorElement } from '../../overlay/position.js';

/** The area that the anchor's clipping ancestors leave, in client pixels. It is `undefined` for a hidden anchor. */
export function visibleAreaOf(anchor: Anchor): Edges | undefined {
  const element = anchorElement(anchor);
  if (element && /detached|hidden/.test(hiddenReasonOf(element) ?? '')) return undefined;
  return clipRectOf(element ? clippingAncestorsOf(element, element !== anchor) : []);
}

/** Scrolls the anchor to the middle of the view, if a scroller, the viewport or their `scroll-padding` cuts it. */
export function scrollIntoViewIfNeeded(anchor: Anchor): void {
  const element = anchorElement(anchor);
  if (!element) return;
  const box = anchor.getBoundingClientRect();
  const { scrollingElement, documentElement } = element.ownerDocument;
  const clippers = clippingAncestorsOf(element, element !== anchor);
  const frames = [
    clipRectOf(clippers),
    ...[...clippers.filter(isScroller), scrollingElement ?? documentElement].map(paddedViewOf),
  ];
  const isCut = frames.some(
    ({ top, right, bottom, left }) =>
      Math.max(top - box.top, box.right - right, box.bottom - bottom, left - box.left) > 1,
  );
  if (isCut) element.scrollIntoView?.({ block: 'center', inline: 'nearest' });
}
