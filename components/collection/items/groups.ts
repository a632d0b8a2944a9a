import type { ItemList } from './item-list.js';

export type GroupReader = (item: unknown) => unknown;

/** Returns the value by which groups are compared. Two dates with the same time belong to one group. */
export function groupKey(value: unknown): unknown {
  return value instanceof Date ? value.getTime() : value;
}

/** The first index of each run of equal values. It reads every item. */
export function runStarts(items: ItemList, groupOf: GroupReader): number[] {
  const starts = [0];
  let previous: unknown;
  for (let index = 0; index < items.count; index++) {
    let key: unknown;
    try {
      key = groupKey(groupOf(items.at(index)));
    } catch {
      // The error is reported when the item's row is rendered.
    }
    if (index > 0 && !Object.is(key, previous)) starts.push(index);
    previous = key;
  }
  return starts;
}
