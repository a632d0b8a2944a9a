// A run is a stretch of items whose group values are equal.
import type { ItemList, Span } from '../../../collection/index.js';

export type GroupReader = (item: unknown) => unknown;

/** Returns the value by which groups are compared. Two dates with the same time belong to one group. */
export function groupKey(value: unknown): unknown {
  return value instanceof Date ? value.getTime() : value;
}

function groupKeyOf(item: unknown, groupOf: GroupReader): unknown {
  try {
    return groupKey(groupOf(item));
  } catch {
    // The error is reported when the item's row is rendered.
    return undefined;
  }
}

/** Returns the first index, going from a loaded item in the direction of `step`, that is not in that item's run. */
function pastRun(items: ItemList, groupOf: GroupReader, index: number, step: number): number {
  const key = groupKeyOf(items.at(index), groupOf);
  do index += step;
  while (index >= 0 && index < items.count && Object.is(groupKeyOf(items.at(index), groupOf), key));
  return index;
}

/** The first index of each run of equal values. It reads every item. */
export function runStarts(items: ItemList, groupOf: GroupReader): number[] {
  const starts = [0];
  for (let index = 0; (index = pastRun(items, groupOf, index, 1)) < items.count;) starts.push(index);
  return starts;
}

/** Returns the run that an item is in, or `undefined` if items that have not loaded may belong to it. */
export function runAround(
  items: ItemList,
  groupOf: GroupReader,
  index: number,
  isPending: (item: unknown) => boolean,
): Span | undefined {
  // An item that has not loaded is its own value, so that it belongs to no run of loaded items.
  const valueOf: GroupReader = (item) => (isPending(item) ? item : groupOf(item));
  const [before, end] = [pastRun(items, valueOf, index, -1), pastRun(items, valueOf, index, 1)];
  return isPending(items.at(before)) || isPending(items.at(end)) ? undefined : [before + 1, end];
}
