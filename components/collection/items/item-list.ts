import { logError } from '../../util/report.js';
import { pathReader } from '../../util/path.js';
import { isPending } from '../../data/pending.js';

export type KeySource = string | ((item: never, index: number) => unknown) | null;
export type KeyReader = (item: unknown, index: number) => unknown;

/** An item's key, with the index at which the item was last seen. */
export interface Keyed {
  readonly key: unknown;
  readonly index: number;
}

/** An array, or an object that holds only some of its items and returns a `Pending` for the others. */
export interface ItemStore {
  readonly length: number;
  at(index: number): unknown;
  /** Returns the ranges that have loaded, in order. Without this method, a search reads all items. */
  spans?(): Span[];
  /** Returns -1 if no item has the key. Without this method, finding a key reads all items. */
  indexOfKey?(key: unknown, near?: number): number;
  /** For nested rows, returns the index of a row's parent. */
  parentOf?(index: number): number;
  /** Returns false for a row that stands for no item, such as a heading. */
  isSelectable?(index: number): boolean;
  /** More items may follow the last. */
  readonly isOpenEnded?: boolean;
}

export type Span = readonly [start: number, end: number];

/** An item that has no key is its own key. */
export function keyReader(source: KeySource): KeyReader {
  const read = typeof source === 'function' ? (source as KeyReader) : pathReader(source ?? '');
  let hasFailed = false;
  return (item, index) => {
    try {
      return isPending(item) ? item : (read(item, index) ?? item);
    } catch (error) {
      // The error is reported only once, because keys are read very often.
      if (!hasFailed) logError(error);
      hasFailed = true;
      return item;
    }
  };
}

/** The items with their keys. No item is read until it is asked for, so even a very long array is cheap to wrap. */
export class ItemList {
  readonly count: number;
  readonly store: ItemStore;
  readonly #readKey: KeyReader;

  constructor(store: ItemStore = [], readKey: KeyReader = keyReader(null)) {
    this.count = store.length;
    this.store = store;
    this.#readKey = readKey;
  }

  at(index: number): unknown {
    return index >= 0 && Number.isInteger(index) ? this.store.at(index) : undefined;
  }

  keyAt(index: number): unknown {
    return this.#readKey(this.store.at(index), index);
  }

  holds({ key, index }: Keyed): boolean {
    return index >= 0 && index < this.count && Object.is(this.keyAt(index), key);
  }

  /** The first index from `from` up to `to` whose item has loaded and passes the test. */
  search(test: (index: number) => boolean, from = 0, to = this.count): number | undefined {
    for (const [start, end] of this.store.spans?.() ?? [[from, to]]) {
      for (let index = Math.max(start, from); index < end && index < to; index++)
        if (!isPending(this.store.at(index)) && test(index)) return index;
    }
    return undefined;
  }

  /**
   * Returns the present index of each entry, in one pass at most. Among equal keys, the one nearest to the old index
   * wins.
   */
  locate(wanted: readonly Keyed[]): (number | undefined)[] {
    const found = wanted.map((each) => (this.holds(each) ? each.index : this.store.indexOfKey?.(each.key, each.index)));
    const missing = new Set(wanted.flatMap(({ key }, at) => (found[at] === undefined && !isPending(key) ? [key] : [])));
    if (missing.size === 0) return found.map((index) => (index === -1 ? undefined : index));
    this.search((index) => {
      const key = this.keyAt(index);
      if (!missing.has(key)) return false;
      wanted.forEach((each, at) => {
        const distance = Math.abs((found[at] ?? Infinity) - each.index);
        if (Object.is(each.key, key) && Math.abs(index - each.index) < distance) found[at] = index;
      });
      return false;
    });
    return found;
  }
}
