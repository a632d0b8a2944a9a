// Infers the order of the top layer, because no API gives it.
import { encloses, rootOf } from '../../../../dom/tree.js';
import type { Box } from './box.js';

/** A rising number for each element that was seen to open. An element with no number was opened before those. */
export type OpeningOrder = WeakMap<EventTarget, number>;

/** A page has an opening order only while an observer with `occlusion` watches it. */
export const openingOrders = new WeakMap<Document, OpeningOrder>();

/** Returns a positive number if `a` is above `b`. */
function compare(a: Box, b: Box, openingOrder?: OpeningOrder): number {
  const later = (openingOrder?.get(a.element) ?? 0) - (openingOrder?.get(b.element) ?? 0);
  if (later) return later;
  if (a.isWithin(b) || b.isWithin(a)) return a.order - b.order;
  // Hit tests find nothing outside a modal dialog. But opening the dialog closes every automatic popover, so an
  // automatic popover that is open must be above it.
  const rank = ({ element }: Box): number =>
    element.matches(':modal') ? 1 : (element as HTMLElement).popover === 'manual' ? 0 : 2;
  if (rank(a) !== rank(b) && (rank(a) === 1 || rank(b) === 1)) return rank(a) - rank(b);
  const x = (Math.max(a.rect.left, b.rect.left) + Math.min(a.rect.right, b.rect.right)) / 2;
  const y = (Math.max(a.rect.top, b.rect.top) + Math.min(a.rect.bottom, b.rect.bottom)) / 2;
  const isHit = ({ element }: Box): number => Number(encloses(element, rootOf(element).elementFromPoint(x, y)));
  return isHit(a) - isHit(b) || a.order - b.order;
}

export function rankTopLayer(boxes: readonly Box[], openingOrder?: OpeningOrder): void {
  // A rank is the number of boxes below. Sorting would not work, as boxes that do not overlap have no known order.
  for (const box of boxes)
    box.layerRank =
      boxes.filter((other) => other !== box && compare(box, other, openingOrder) > 0).length + box.order / 1e9;
}
