import { THINNEST_BAR } from '../dom/measure.js';
import { renderedParent, windowOf } from '../dom/tree.js';

/** What a neighbour changes about an element's room when it brings or takes a scrollbar. */
export interface Surroundings {
  /** Inside the scrollbars of the nearest box around it. */
  readonly width: number;
  /** Of the borders and horizontal scrollbars of all boxes around it. Their heights also change with its own. */
  readonly bars: number;
}

const NONE: Surroundings = { width: 0, bars: 0 };

/** Returns a reader for one moment, which reads each box once for all the elements in it. */
export function surroundingsReader(): (element: Element) => Surroundings {
  const inside = new Map<Element, Surroundings>();
  const around = (element: Element): Surroundings => {
    const box = renderedParent(element);
    if (!box) return NONE;
    if (!inside.has(box)) {
      const [outer, width] = [around(box), box.clientWidth];
      inside.set(box, width ? { width, bars: outer.bars + outerHeight(box) - box.clientHeight } : outer);
    }
    return inside.get(box)!;
  };
  return around;
}

function outerHeight(box: Element): number {
  if (box === box.ownerDocument.scrollingElement) return windowOf(box).innerHeight;
  return (box as Partial<HTMLElement>).offsetHeight ?? box.clientHeight;
}

export const differ = (a: Surroundings, b: Surroundings): boolean =>
  a.width !== b.width || Math.abs(a.bars - b.bars) >= THINNEST_BAR;
