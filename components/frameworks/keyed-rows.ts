import type { CollectionElement, CollectionEvents, RenderedItem } from '../collection/index.js';
import { groupByKey } from '../util/group-by-key.js';

export type AnyCollection = CollectionElement<unknown, CollectionEvents<unknown>>;

/** An item's key may be any value, and may repeat. `id` is what a framework needs: a number that no other row has. */
export interface KeyedRow extends RenderedItem<unknown> {
  readonly id: number;
}

let lastId = 0;

/** The rows to render now. Each keeps the id that its key had `before`, and with that its components' state. */
export function readRows(list: AnyCollection, before: readonly KeyedRow[]): KeyedRow[] {
  const unclaimed = groupByKey(before);
  const claim = (row: RenderedItem<unknown>, isExact: boolean): number | undefined => {
    const equals = unclaimed.get(row.key) ?? [];
    const at = equals.findIndex(({ index }) => !isExact || index === row.index);
    return at < 0 ? undefined : equals.splice(at, 1)[0]!.id;
  };
  const rows = list.renderedItems;
  // Of rows with equal keys, those that have not moved choose first.
  const unmoved = rows.map((row) => claim(row, true));
  return rows.map((row, at) => ({ ...row, id: unmoved[at] ?? claim(row, false) ?? ++lastId }));
}
