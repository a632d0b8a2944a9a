import type { Slottable } from '../../layout/child-slots.js';
import { isElement, isRightToLeft } from '../../dom/tree.js';
import type { Board } from './board.js';

/** The children line by line, as they are laid out. One that has no box stays behind the one before it. */
export function readingOrder({ host, tiles, glides }: Board): Slottable[] {
  const { space } = glides;
  const isRtl = isRightToLeft(host);
  let last = { top: -1e9, start: 0 };
  const corners = tiles.map(({ node, isShown }) => {
    const box = isShown && isElement(node) && glides.boxOf(node, space);
    if (box) last = { top: box.y, start: isRtl ? -box.x - box.width : box.x };
    return { node, ...last };
  });
  return corners.sort((a, b) => Math.round(a.top - b.top) || a.start - b.start).map(({ node }) => node);
}
