import type { ItemList, Keyed } from './item-list.js';
import { isPending } from '../../data/pending.js';
import { sameItems } from '../../util/iterables.js';

export interface CurrentChange {
  /** -1 while there are no rows. */
  index: number;
  count: number;
}

/** The row that was last focused, selected or moved to. It follows its key, and is the first until there is one. */
export class CurrentRow {
  /** Unset until a row has been chosen. */
  chosen: Keyed | undefined;
  #reported: unknown[] = [-1, 0, undefined];

  choose(index: number, items: ItemList): void {
    this.chosen = index < 0 ? undefined : { index, key: items.keyAt(index) };
  }

  /** When its item goes, its heir is current, or else the one that takes its place. */
  follow(items: ItemList, heirOf: (index: number) => number | undefined): void {
    const { chosen } = this;
    if (!chosen) return;
    const [found = heirOf(chosen.index) ?? chosen.index] = isPending(chosen.key) ? [] : items.locate([chosen]);
    this.choose(Math.min(found, items.count - 1), items);
  }

  stateIn({ count, store }: ItemList): CurrentChange {
    // An open end is a row, but no item.
    const known = count - Number(!!store.isOpenEnded);
    return { index: Math.min(this.chosen?.index ?? 0, known - 1), count: known };
  }

  /** The state, if it or the item at its index is news. */
  report(items: ItemList): CurrentChange | undefined {
    const state = this.stateIn(items);
    const item = items.at(state.index);
    const before = this.#reported;
    this.#reported = [state.index, state.count, isPending(item) ? undefined : item];
    return sameItems(before, this.#reported) ? undefined : state;
  }
}
