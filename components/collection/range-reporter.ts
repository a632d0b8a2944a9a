import { isPending } from '../data/pending.js';
import type { Row } from './rows/row.js';
import { sameItems } from '../util/iterables.js';

export interface RowRange {
  /** The first and the last row in view; -1 if none is. */
  first: number;
  last: number;
  /** All that are rendered. */
  indexes: number[];
}

/** Knows when the range is news. */
export class RangeReporter {
  #range: RowRange = { first: -1, last: -1, indexes: [] };
  /** What a page that renders the rows was last asked to show. */
  #items: unknown[] | undefined = [];

  get current(): RowRange {
    return { ...this.#range, indexes: [...this.#range.indexes] };
  }

  outdate(): void {
    this.#items = undefined;
  }

  /**
   * Returns the range if it has changed. A page that renders the rows is asked only for those that have loaded, and
   * asked again when other items are at the same indexes.
   */
  update(all: readonly Row[], visible: readonly number[], isSlotted: boolean): RowRange | undefined {
    const rows = isSlotted ? all.filter(({ item }) => !isPending(item)) : all;
    const [before, itemsBefore] = [this.#range, this.#items];
    const range = { first: visible[0] ?? -1, last: visible.at(-1) ?? -1, indexes: rows.map(({ index }) => index) };
    this.#range = range;
    this.#items = isSlotted ? rows.map(({ item }) => item) : [];
    const isSame =
      range.first === before.first && range.last === before.last && sameItems(range.indexes, before.indexes);
    return isSame && (!isSlotted || (itemsBefore && sameItems(this.#items, itemsBefore))) ? undefined : this.current;
  }
}
