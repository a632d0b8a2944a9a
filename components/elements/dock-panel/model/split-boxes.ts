// Divides a box among the panes of a split.
import type { Box } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import { sum } from '../../../util/numbers.js';
import type { Extent } from './tracks.js';
import { type Group, type Split, type Tree, isGroup } from './tree.js';

export type GroupSize = (group: Group, extent: Extent) => number;

export const extentOf = ({ split }: Split): Extent => (split === 'row' ? 'width' : 'height');

/** Returns the size that a tree needs if each of its groups needs `sizeOf`. */
export function sizeNeeded(tree: Tree, extent: Extent, gap: Size, sizeOf: GroupSize): number {
  if (isGroup(tree)) return sizeOf(tree, extent);
  const sizes = tree.parts.map((part) => sizeNeeded(part, extent, gap, sizeOf));
  return extentOf(tree) === extent
    ? sum(sizes) + gap[extent] * (sizes.length - 1)
    : sizes.reduce((a, b) => Math.max(a, b));
}

/** Shares out `room` in proportion, except that no part gets less than its floor. */
function shareOut(room: number, shares: readonly number[], floors: readonly number[]): number[] {
  const sizes: number[] = [];
  let total = sum(shares);
  // The parts that are furthest below their floors go first, as what they take decides what the others get.
  for (const at of [...shares.keys()].sort((a, b) => floors[b]! / shares[b]! - floors[a]! / shares[a]!)) {
    room -= sizes[at] = Math.max(floors[at]!, (room * shares[at]!) / total);
    total -= shares[at]!;
  }
  return sizes;
}

/** Returns the box of each node of the tree. Edges between parts are on whole pixels, so that borders stay sharp. */
export function splitBoxes(
  tree: Tree,
  box: Box,
  gap: Size,
  minOf: GroupSize,
  boxes = new Map<Tree, Box>(),
): Map<Tree, Box> {
  boxes.set(tree, box);
  if (isGroup(tree)) return boxes;
  const { parts } = tree;
  const extent = extentOf(tree);
  const axis = extent === 'width' ? 'x' : 'y';
  const sizes = shareOut(
    box[extent] - gap[extent] * (parts.length - 1),
    parts.map(({ share }) => share),
    parts.map((part) => sizeNeeded(part, extent, gap, minOf)),
  );
  let [start, exactEnd] = [0, 0];
  parts.forEach((part, index) => {
    exactEnd += sizes[index]!;
    const end = index < parts.length - 1 ? Math.round(exactEnd) : exactEnd;
    splitBoxes(part, { ...box, [axis]: box[axis] + start, [extent]: end - start }, gap, minOf, boxes);
    start = end + gap[extent];
    exactEnd += gap[extent];
  });
  return boxes;
}
