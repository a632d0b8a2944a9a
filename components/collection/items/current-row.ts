import type { ItemList, Keyed } from './item-list.js';
import { isPending } from '../../data/pending.js';
import { sameItems } from '../../util/iterables.js';

export interface CurrentChange {
  /** The index is -1 while there are no rows. */
  index: number;
  count: number;
}

/**
 * The row that was last focused, selected or moved to. It follows its key. Until a row is chosen, it is the first row.
 */
export class CurrentRow {
  /** This is `undefined` until a row has been chosen. */
  chosen: Keyed | undefined;
  #reported: unknown[] = [-1, 0, undefined];

  choose(index: number, items: ItemList): void {
    this.chosen = index < 0 ? undefined : { index, key: items.keyAt(index) };
  }

  /**
   * Finds the row among new items. If its item is gone, the fallback row becomes current, or else the row at the same
   * index.
   */
  follow(items: ItemList, focusFallbackIndex: (index: number) => number | undefined): void {
    const { chosen } = this;
    if (!chosen) return;
    const [found = focusFallbackIndex(chosen.index) ?? chosen.index] = isPending(chosen.key)
      ? []
      : items.locate([chosen]);
    this.choose(Math.min(found, items.count - 1), items);
  }

  stateIn({ count, store }: ItemList): CurrentChange {
    // A list with no known end has one extra row, which is not an item.
    const known = count - Number(!!store.isOpenEnded);
    return { index: Math.min(this.chosen?.index ?? 0, known - 1), count: known };
  }

  /** Returns the state if it, or the item at its index, has changed since the last call. */
  report(items: ItemList): CurrentChange | undefined {
    const state = this.stateIn(items);
    const item = items.at(state.index);
    const before = this.#reported;
    this.#reported = [state.index, state.count, isPending(item) ? undefined : item];
    return sameItems(before, this.#reported) ? undefined : state;
  }
}
