import { containingBlockOf } from '../dom/clipping.js';
import { clips } from '../dom/tree.js';

const known = new Map<Element, readonly Element[]>();

/**
 * Does the same as `clippingAncestorsOf`, but surfaces that are placed together read each shared ancestor only once.
 * What was read is forgotten in the next microtask.
 */
export function clippersOf(element: Element, ofContent = false): readonly Element[] {
  const block = ofContent ? element : containingBlockOf(element);
  if (!block) return [];
  if (!known.has(block)) {
    const outer = clippersOf(block);
    if (known.size === 0) void Promise.resolve().then(() => known.clear());
    known.set(block, clips(block, getComputedStyle(block)) ? [block, ...outer] : outer);
  }
  return known.get(block)!;
}
