import type { Snapshot } from '../live-items.js';
import type { ItemTable } from './item-table.js';
import { KeyIndex } from './key-index.js';
import type { SlotList } from './slot-list.js';

/** A binary search costs about as much as filing this many slots in the table of their indexes. */
const SEARCH_COST = 500;

/** It shares its arrays with the view, which copies one before it changes what a snapshot can see of it. */
export class ViewSnapshot<Item> implements Snapshot<Item> {
  readonly length: number;
  readonly revision: number;
  readonly #table: ItemTable<Item>;
  readonly #keyChanges: number;
  readonly #items: readonly (Item | undefined)[];
  /** This is `undefined` if each slot is at its own number. */
  readonly #slots: Int32Array | undefined;
  /** The list can be searched only until the view changes. */
  #shown: SlotList | undefined;
  #searchCount = 0;
  /** The index of each slot, plus 1. */
  #indexes: Int32Array | undefined;
  /** The keys that were there, once the table's have changed. */
  #keys: KeyIndex | undefined;

  constructor(table: ItemTable<Item>, shown: SlotList, revision: number) {
    [this.length, this.revision] = [shown.length, revision];
    [this.#table, this.#keyChanges, this.#items] = [table, table.keyChanges, table.share()];
    [this.#shown, this.#slots] = [shown, shown.share()];
  }

  /** The view calls this when it changes. */
  detach(): void {
    this.#shown = undefined;
  }

  at(index: number): Item | undefined {
    return index >= 0 && index < this.length ? this.#items[this.#slotAt(index)] : undefined;
  }

  indexOfKey(key: unknown, near = 0): number {
    const hasSameKeys = this.#table.keyChanges === this.#keyChanges;
    const slots = hasSameKeys ? this.#table.slotsWith(key) : (this.#keys ??= this.#readKeys()).slotsOf(key);
    let found = -1;
    for (const slot of slots) {
      const index = this.#indexOfSlot(slot);
      if (index >= 0 && (found < 0 || Math.abs(index - near) < Math.abs(found - near))) found = index;
    }
    return found;
  }

  hasOrderOf(earlier: Snapshot<Item>): boolean {
    if (!(#table in earlier) || earlier.#table !== this.#table || earlier.#keyChanges !== this.#keyChanges)
      return false;
    if (earlier.length !== this.length) return false;
    if (earlier.#slots === this.#slots) return true;
    for (let index = 0; index < this.length; index++) if (earlier.#slotAt(index) !== this.#slotAt(index)) return false;
    return true;
  }

  #slotAt(index: number): number {
    return this.#slots ? this.#slots[index]! : index;
  }

  #indexOfSlot(slot: number): number {
    if (!this.#slots) return slot < this.length ? slot : -1;
    if (this.#shown && this.#searchCount++ * SEARCH_COST < this.length) return this.#shown.indexOf(slot);
    if (!this.#indexes) {
      const indexes = (this.#indexes = new Int32Array(this.#items.length));
      for (let index = 0; index < this.length; index++) indexes[this.#slots[index]!] = index + 1;
    }
    return (this.#indexes[slot] ?? 0) - 1;
  }

  #readKeys(): KeyIndex {
    const keys = new KeyIndex(this.#items.length);
    for (let index = 0; index < this.length; index++) keys.add(this.#table.keyOf(this.at(index)!), this.#slotAt(index));
    return keys;
  }
}
