import { sameItems } from '../../../util/iterables.js';

/**
 * Returns the order of the tabs after the page has changed its list from `before` to `after`. `shown` has the items of
 * `before` in the user's order. That order stays, with new items last, unless the page has reordered its own.
 */
export function nextOrder<T>(shown: readonly T[], before: readonly T[], after: readonly T[]): readonly T[] {
  const [old, present] = [new Set(before), new Set(after)];
  const stays = (item: T): boolean => old.has(item) && present.has(item);
  const [kept, inPageOrder] = [shown.filter(stays), after.filter(stays)];
  if (sameItems(kept, inPageOrder) || !sameItems(before.filter(stays), inPageOrder)) return after;
  return [...kept, ...after.filter((item) => !old.has(item))];
}

/** Returns the items that may take the place of one that has gone, best first: those after it, then those before it. */
export function neighboursOf<T>(order: readonly T[], gone: T): T[] {
  const at = order.indexOf(gone);
  return [...order.slice(at + 1), ...order.slice(0, Math.max(at, 0)).reverse()];
}
