/**
 * Chooses which visible row to keep still when the items change. `found` has the new index of each visible row, or
 * `undefined` if it is gone. Returns a position in `found`, or `undefined` if the rows were shuffled and none is worth
 * following. If rows are expandable, new rows between two old ones do not mean that the upper one has moved away.
 */
export function chooseAnchorRow(
  found: readonly (number | undefined)[],
  isAtTop: boolean,
  isExpandable = false,
): number | undefined {
  const survivors = found.filter((index) => index !== undefined);
  // Two rows that are still neighbours show that the range moved as a whole, rather than one row moving out of it.
  const pairAt = found.findIndex((index, at) => index !== undefined && found[at + 1] === index + 1);
  const isInOrder = survivors.length > 0 && survivors.every((index, at) => at === 0 || index > survivors[at - 1]!);
  // At the top, follow the rows only if all were pushed down together. After a sort or a filter, users expect the top.
  if (isAtTop) return survivors.length > 0 && found.every((index, at) => index === found[0]! + at) ? 0 : undefined;
  if (isInOrder && (isExpandable || pairAt < 0)) return found.indexOf(survivors[0]);
  return pairAt < 0 ? undefined : pairAt;
}

const SAMPLE_COUNT = 24;

/** Returns some indexes from all over a list, in order. They are uneven, so that no pattern in the items matches them. */
export function sampleIndexes(count: number): number[] {
  const length = Math.min(count, SAMPLE_COUNT);
  return Array.from({ length }, (_, at) => Math.floor(((at + ((at * 0.618) % 1)) * count) / length));
}

/**
 * Whether the items were sorted again. The rows in view cannot tell, because a stable sort leaves them neighbours.
 * `found` has the new index of each sample, and the anchor row has moved from `from` to `to`.
 */
export function isSortedAgain(
  samples: readonly { index: number }[],
  found: readonly (number | undefined)[],
  from: number,
  to: number,
): boolean {
  let [kept, displaced, last] = [0, 0, -1];
  samples.forEach(({ index }, at) => {
    const now = found[at];
    if (now === undefined) return;
    kept++;
    if (now < last || index < from !== now < to) displaced++;
    last = now;
  });
  // One item that is moved displaces two samples at most.
  return displaced > Math.max(2, kept / 4);
}
