import type { Anchor, Placement } from '../foundation/position.js';
import { type ValueType, accepting, isElement, keyword } from '../foundation/value-types.js';

export type SidePlacement = Exclude<Placement, 'center' | 'cover'>;

/** An element, a `Range`, or anything else that has a place in the viewport. */
export interface AdornerTarget {
  getBoundingClientRect(): { x?: number; y?: number; left: number; top: number; width: number; height: number };
}

const SIDES = ['bottom', 'top', 'left', 'right'] as const;
const SIDE_PLACEMENTS = SIDES.flatMap((side) => [side, `${side}-start`, `${side}-end`] as const);
export const PLACEMENTS: readonly Placement[] = [...SIDE_PLACEMENTS, 'center', 'cover'];

export const placement = keyword(...PLACEMENTS);
const sidePlacement = keyword(...SIDE_PLACEMENTS);

export const placementList: ValueType<SidePlacement[]> = {
  expected: `a list of ${SIDE_PLACEMENTS.join(', ')}`,
  parse(value) {
    const words: unknown = typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value;
    const list = Array.isArray(words) ? words.map((word) => sidePlacement.parse(word)) : undefined;
    return list?.every((each) => each !== undefined) ? list : undefined;
  },
};

export const target = accepting<AdornerTarget>(
  'an element, a Range or an object with getBoundingClientRect()',
  (value) => typeof (value as Partial<AdornerTarget>).getBoundingClientRect === 'function',
);

/** A `Range` is scrolled and clipped with the element that it lies in. */
export function toAnchor(given: AdornerTarget): Anchor {
  if (isElement(given)) return given;
  return {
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
