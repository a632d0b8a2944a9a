/**
 * Chooses which visible row to hold still when the items change. `found` has each one's new index, or `undefined` if
 * it is gone. Returns a position in `found`, or `undefined` if the rows were shuffled and none is worth following.
 * Where rows `unfold`, as in a tree, new rows between two do not mean that the upper one has left.
 */
export function rowToHold(
  found: readonly (number | undefined)[],
  isAtTop: boolean,
  unfolds = false,
): number | undefined {
  const survivors = found.filter((index) => index !== undefined);
  // Two that are still neighbours show that the stretch moved as a whole, and not one row out of it.
  const pairAt = found.findIndex((index, at) => index !== undefined && found[at + 1] === index + 1);
  const isInOrder = survivors.length > 0 && survivors.every((index, at) => at === 0 || index > survivors[at - 1]!);
  // From the top, only follow rows that were all pushed down together: after a sort or a filter, the top is expected.
  if (isAtTop) return survivors.length > 0 && found.every((index, at) => index === found[0]! + at) ? 0 : undefined;
  if (isInOrder && (unfolds || pairAt < 0)) return found.indexOf(survivors[0]);
  return pairAt < 0 ? undefined : pairAt;
}
