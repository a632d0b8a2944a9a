import type { Slottable } from '../../layout/child-slots.js';
import type { Box } from '../../dom/local-space.js';
import { isElement, isRightToLeft } from '../../dom/tree.js';
import type { Board } from './board.js';

/** Returns the children line by line, as they are laid out. A child with no box stays after the child before it. */
export function readingOrder({ host, tiles }: Board, boxOf: (tile: Element) => Box): Slottable[] {
  const isRtl = isRightToLeft(host);
  let last = { top: -1e9, start: 0 };
  const corners = tiles.map(({ node, isShown }) => {
    const box = isShown && isElement(node) && boxOf(node);
    if (box) last = { top: box.y, start: isRtl ? -box.x - box.width : box.x };
    return { node, ...last };
  });
  return corners.sort((a, b) => Math.round(a.top - b.top) || a.start - b.start).map(({ node }) => node);
}
