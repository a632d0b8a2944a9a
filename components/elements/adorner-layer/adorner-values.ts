import type { Anchor } from '../../overlay/position.js';
import { typeWhere } from '../../element/value-types.js';
import { isElement } from '../../dom/tree.js';

/** An element, a `Range`, or any other object that has a position in the viewport. */
export interface AdornerTarget {
  getBoundingClientRect(): { x?: number; y?: number; left: number; top: number; width: number; height: number };
}

export const target = typeWhere<AdornerTarget>(
  'an element, a Range or an object with getBoundingClientRect()',
  (value) => typeof (value as Partial<AdornerTarget>).getBoundingClientRect === 'function',
);

const anchors = new WeakMap<AdornerTarget, Anchor>();

/** Returns the same anchor for the same target each time, so that anchors can be compared. */
export function toAnchor(given: AdornerTarget): Anchor {
  if (isElement(given)) return given;
  return anchors.get(given) ?? anchors.set(given, virtualAnchor(given)).get(given)!;
}

/** Wraps a target that is not an element. A `Range` is scrolled and clipped with the element that contains it. */
function virtualAnchor(given: AdornerTarget): Anchor {
  return {
    getClientRects: (given as Partial<Range>).getClientRects?.bind(given),
    getBoundingClientRect() {
      const { x = 0, y = 0, left = x, top = y, width, height } = given.getBoundingClientRect();
      return new DOMRect(left, top, width, height);
    },
    get contextElement() {
      const { commonAncestorContainer: node, contextElement } = given as Partial<Range & { contextElement: Element }>;
      return contextElement ?? (isElement(node) ? node : (node?.parentElement ?? undefined));
    },
  };
}
