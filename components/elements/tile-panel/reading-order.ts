import type { Slottable } from '../../layout/child-slots.js';
import { isElement, isRightToLeft } from '../../dom/tree.js';
import type { Board } from './board.js';

/** Returns the children line by line, as they are laid out. A child with no box stays after the child before it. */
export function readingOrder({ host, tiles }: Board): Slottable[] {
  const isRtl = isRightToLeft(host);
  // Offsets ignore transforms, such as those of an opening animation or a gliding tile. An `<svg>` has none.
  const hasOffsets = tiles.every(({ node }) => !isElement(node) || 'offsetTop' in node);
  const boxOf = (tile: HTMLElement): { x: number; y: number; width: number } =>
    hasOffsets ? { x: tile.offsetLeft, y: tile.offsetTop, width: tile.offsetWidth } : tile.getBoundingClientRect();
  let last = { top: -1e9, start: 0 };
  const corners = tiles.map(({ node, isShown }) => {
    const box = isShown && isElement(node) && boxOf(node as HTMLElement);
    if (box) last = { top: box.y, start: isRtl ? -box.x - box.width : box.x };
    return { node, ...last };
  });
  return corners.sort((a, b) => Math.round(a.top - b.top) || a.start - b.start).map(({ node }) => node);
}
