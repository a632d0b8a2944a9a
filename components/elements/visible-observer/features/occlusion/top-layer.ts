// No API gives the order of the top layer, so it is inferred.
import { encloses, rootOf } from '../../../../dom/tree.js';
import type { Box } from './box.js';

/** When each element was seen to open. One that is missing has been open for longer. */
export type OpeningOrder = WeakMap<EventTarget, number>;

/** A page has an opening order only while an observer with `occlusion` watches it. */
export const openingOrders = new WeakMap<Document, OpeningOrder>();

/** Positive if `a` is above `b`. */
function compare(a: Box, b: Box, openings?: OpeningOrder): number {
  const later = (openings?.get(a.element) ?? 0) - (openings?.get(b.element) ?? 0);
  if (later) return later;
  if (a.isWithin(b) || b.isWithin(a)) return a.order - b.order;
  // A modal dialog hides all else from hit tests. But it closes any automatic popover, so such a one came later.
  const rank = ({ element }: Box): number =>
    element.matches(':modal') ? 1 : (element as HTMLElement).popover === 'manual' ? 0 : 2;
  if (rank(a) !== rank(b) && (rank(a) === 1 || rank(b) === 1)) return rank(a) - rank(b);
  const x = (Math.max(a.rect.left, b.rect.left) + Math.min(a.rect.right, b.rect.right)) / 2;
  const y = (Math.max(a.rect.top, b.rect.top) + Math.min(a.rect.bottom, b.rect.bottom)) / 2;
  const isHit = ({ element }: Box): number => Number(encloses(element, rootOf(element).elementFromPoint(x, y)));
  return isHit(a) - isHit(b) || a.order - b.order;
}

export function rankTopLayer(boxes: readonly Box[], openings?: OpeningOrder): void {
  // By counting, as two that do not overlap have no order for a sort to rely on.
  for (const box of boxes)
    box.layerRank =
      boxes.filter((other) => other !== box && compare(box, other, openings) > 0).length + box.order / 1e9;
}
