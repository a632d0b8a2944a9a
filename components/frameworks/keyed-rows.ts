import type { ListElement, CollectionEvents, RenderedItem } from '../collection/index.js';
import { groupByKey } from '../util/group-by-key.js';

export type AnyCollection = ListElement<unknown, CollectionEvents<unknown>>;

/** An item's key may be any value, and may repeat. A framework needs a unique key, so each row also gets an `id`. */
export interface KeyedRow extends RenderedItem<unknown> {
  readonly id: number;
}

let lastId = 0;

/** Returns the rows to render. Each keeps the id that its key had in `before`, so its components keep their state. */
export function readRows(list: AnyCollection, before: readonly KeyedRow[]): KeyedRow[] {
  const unclaimed = groupByKey(before);
  const claim = (row: RenderedItem<unknown>, isExact: boolean): number | undefined => {
    const equals = unclaimed.get(row.key) ?? [];
    const at = equals.findIndex(({ index }) => !isExact || index === row.index);
    return at < 0 ? undefined : equals.splice(at, 1)[0]!.id;
  };
  const rows = list.renderedItems;
  // Among rows with equal keys, those that have not moved get their ids first.
  const unmoved = rows.map((row) => claim(row, true));
  return rows.map((row, at) => ({ ...row, id: unmoved[at] ?? claim(row, false) ?? ++lastId }));
}
