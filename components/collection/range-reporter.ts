import { isPending } from '../data/pending.js';
import type { Row } from './rows/row.js';
import { sameItems } from '../util/iterables.js';

export interface RowRange {
  /** The indexes of the first and the last row in view. Both are -1 if no row is in view. */
  first: number;
  last: number;
  /** The indexes of all rendered rows. */
  indexes: number[];
}

/** Decides when `range-change` has to fire. */
export class RangeReporter {
  #range: RowRange = { first: -1, last: -1, indexes: [] };
  /** The items that a page which renders the rows was last asked to show, each with its revision. */
  #items: unknown[] | undefined = [];

  get current(): RowRange {
    return { ...this.#range, indexes: [...this.#range.indexes] };
  }

  markStale(): void {
    this.#items = undefined;
  }

  /**
   * Returns the range if it has changed. A page that renders the rows is asked only for those that have loaded, and
   * asked again when other items are at the same indexes, or a view has updated one.
   */
  update(all: readonly Row[], visible: readonly number[], isSlotted: boolean): RowRange | undefined {
    const rows = all.filter(({ item, isFolded }) => !isFolded && !(isSlotted && isPending(item)));
    const [before, itemsBefore] = [this.#range, this.#items];
    const range = { first: visible[0] ?? -1, last: visible.at(-1) ?? -1, indexes: rows.map(({ index }) => index) };
    this.#range = range;
    this.#items = isSlotted ? rows.flatMap(({ item, revision }) => [item, revision]) : [];
    const isSame =
      range.first === before.first && range.last === before.last && sameItems(range.indexes, before.indexes);
    return isSame && (!isSlotted || (itemsBefore && sameItems(this.#items, itemsBefore))) ? undefined : this.current;
  }
}
