import { pathReader } from '../../util/path.js';
import { isPending } from '../../data/pending.js';

export type KeySource = string | ((item: never, index: number) => unknown) | null;
export type KeyReader = (item: unknown, index: number) => unknown;

/** Where an item was, before the items changed. */
export interface Keyed {
  readonly key: unknown;
  readonly index: number;
}

/** An array, or something that holds only some of its items and has a `Pending` for the others. */
export interface ItemStore {
  readonly length: number;
  at(index: number): unknown;
  /** The stretches that are worth searching, in order. Unset, all is. */
  spans?(): Span[];
  /** In a tree, the index of the row above this one's siblings. */
  parentOf?(index: number): number;
  /** More items may follow the last. */
  readonly isOpenEnded?: boolean;
}

export type Span = readonly [start: number, end: number];

/** An item that has no key is its own. */
export function keyReader(source: KeySource): KeyReader {
  const read = typeof source === 'function' ? (source as KeyReader) : pathReader(source ?? '');
  let hasFailed = false;
  return (item, index) => {
    try {
      return isPending(item) ? item : (read(item, index) ?? item);
    } catch (error) {
      // Once: keys are read again and again.
      if (!hasFailed) reportError(error);
      hasFailed = true;
      return item;
    }
  };
}

/** The items with their keys. Nothing is read until it is asked for, so a long array costs nothing to take. */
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

  /** Where each is now, in one pass at most. Of equal keys, the nearest to where it was. */
  locate(wanted: readonly Keyed[]): (number | undefined)[] {
    const found = wanted.map((each) => (this.holds(each) ? each.index : undefined));
    const missing = new Set(wanted.flatMap(({ key }, at) => (found[at] === undefined && !isPending(key) ? [key] : [])));
    if (missing.size === 0) return found;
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
