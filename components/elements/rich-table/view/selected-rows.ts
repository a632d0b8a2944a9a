import type { Items } from '../model/values.js';

/** Tells the checkboxes of the header and of groups how many of their rows are selected. */
export class SelectedRows {
  readonly #keyOf: (item: unknown) => unknown;
  #selected: readonly unknown[] = [];
  #keys = new Set<unknown>();
  #states = new WeakMap<Items, boolean | undefined>();

  constructor(keyOf: (item: unknown) => unknown) {
    this.#keyOf = keyOf;
  }

  /** Gives true for all of the items, false for none, and `undefined` for some. */
  stateOf(items: Items, selected: readonly unknown[]): boolean | undefined {
    if (selected !== this.#selected)
      [this.#selected, this.#keys, this.#states] = [selected, new Set(selected), new WeakMap()];
    if (selected.length === 0 || items.length === 0) return false;
    if (!this.#states.has(items)) {
      const has = (index: number): boolean => this.#keys.has(this.#keyOf(items.at(index)));
      let index = 1;
      for (const first = has(0); index < items.length && has(index) === first;) index++;
      this.#states.set(items, index < items.length ? undefined : has(0));
    }
    return this.#states.get(items);
  }
}
