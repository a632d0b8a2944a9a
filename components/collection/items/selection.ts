import type { ItemList, Keyed } from './item-list.js';
import { groupByKey } from '../../util/group-by-key.js';

/** The index of a key that is selected but not among the items, for example because they are filtered. */
const ABSENT = -1;

/** The selected keys. Each is tied to one row, so that items with equal keys can still be selected separately. */
export class Selection {
  #entries: Keyed[] = [];
  #indexes = new Set<number>();

  get keys(): unknown[] {
    return this.#entries.map(({ key }) => key);
  }

  /** The entries can be passed to `select` later, as its `base`. */
  get entries(): readonly Keyed[] {
    return this.#entries;
  }

  has(index: number): boolean {
    return this.#indexes.has(index);
  }

  /** Takes new keys from the page, or finds the same keys among new items. A key stays with its row if possible. */
  setKeys(keys: readonly unknown[], items: ItemList): void {
    if (keys.length === 0) return this.#set([]);
    const kept = groupByKey(this.#entries.filter((entry) => items.holds(entry)).reverse());
    const entries = keys.map((key) => ({ key, index: kept.get(key)?.pop()?.index ?? ABSENT }));
    const taken = new Set(entries.map(({ index }) => index));
    const waiting = groupByKey(entries.filter(({ index }) => index === ABSENT).reverse());
    for (const [key, group] of waiting) {
      const index = items.store.indexOfKey?.(key);
      if (index === undefined) break;
      // Only a search finds all rows of a repeated key.
      if (index === ABSENT || (group.length === 1 && !taken.has(index))) {
        group[0]!.index = index;
        waiting.delete(key);
      }
    }
    items.search((index) => {
      const key = items.keyAt(index);
      const group = waiting.get(key);
      if (group && !taken.has(index)) group.pop()!.index = index;
      if (group?.length === 0) waiting.delete(key);
      return waiting.size === 0;
    });
    this.#set(entries);
  }

  /** Selects the loaded rows between two indexes, in addition to `base`. Returns whether that changed anything. */
  select(from: number, to: number, items: ItemList, base: readonly Keyed[] = []): boolean {
    const entries = [...base];
    const taken = new Set(base.map(({ index }) => index));
    const add = (index: number): boolean => {
      if (!taken.has(index) && items.store.isSelectable?.(index) !== false)
        entries.push({ key: items.keyAt(index), index });
      return false;
    };
    items.search(add, Math.min(from, to), Math.max(from, to) + 1);
    const isSame = entries.length === this.#entries.length && entries.every(({ index }) => this.has(index));
    if (!isSame) this.#set(entries);
    return !isSame;
  }

  deselect(index: number): void {
    this.#set(this.#entries.filter((entry) => entry.index !== index));
  }

  #set(entries: Keyed[]): void {
    this.#entries = entries;
    this.#indexes = new Set(entries.map(({ index }) => index));
  }
}
