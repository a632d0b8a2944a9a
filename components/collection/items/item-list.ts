import { pathReader } from './path.js';

export type KeySource = string | ((item: never, index: number) => unknown) | null;

/** Where an item was, before the items changed. */
export interface Keyed {
  readonly key: unknown;
  readonly index: number;
}

/** The items with their keys. Nothing is read until it is asked for, so a long array costs nothing to take. */
export class ItemList {
  readonly count: number;
  readonly #items: readonly unknown[];
  readonly #readKey: (item: unknown, index: number) => unknown;
  #hasKeyFailed = false;

  constructor(items: readonly unknown[] = [], key: KeySource = null) {
    this.count = items.length;
    this.#items = items;
    this.#readKey =
      typeof key === 'function' ? (key as (item: unknown, index: number) => unknown) : pathReader(key ?? '');
  }

  at(index: number): unknown {
    return this.#items[index];
  }

  /** An item that has no key is its own. */
  keyAt(index: number): unknown {
    const item = this.#items[index];
    try {
      return this.#readKey(item, index) ?? item;
    } catch (error) {
      // Once: keys are read again and again.
      if (!this.#hasKeyFailed) reportError(error);
      this.#hasKeyFailed = true;
      return item;
    }
  }

  holds({ key, index }: Keyed): boolean {
    return index >= 0 && index < this.count && Object.is(this.keyAt(index), key);
  }

  /** Where each is now, in one pass at most. Of equal keys, the nearest to where it was. */
  locate(wanted: readonly Keyed[]): (number | undefined)[] {
    const found = wanted.map((each) => (this.holds(each) ? each.index : undefined));
    const missing = new Set(wanted.filter((_, at) => found[at] === undefined).map(({ key }) => key));
    for (let index = 0; missing.size > 0 && index < this.count; index++) {
      const key = this.keyAt(index);
      if (!missing.has(key)) continue;
      wanted.forEach((each, at) => {
        const distance = Math.abs((found[at] ?? Infinity) - each.index);
        if (Object.is(each.key, key) && Math.abs(index - each.index) < distance) found[at] = index;
      });
    }
    return found;
  }
}
