import type { TreeModel } from './tree-model.js';
import { type FilteredForest, type Query, filterIn } from './tree-search.js';

/**
 * One filter, with the nodes that were opened and closed while it applies. The tree's own `expanded` is kept for when
 * the filter is cleared.
 */
export class FilterState {
  readonly query: Query;
  readonly #toggled = new Map<unknown, boolean>();
  /** The keys of the nodes that were revealed. They show whether they match or not. */
  readonly #alwaysShown = new Set<unknown>();
  #last: { model: TreeModel; forest: FilteredForest } | undefined;

  constructor(query: Query) {
    this.query = query;
  }

  forestOf(model: TreeModel): FilteredForest {
    if (this.#last?.model === model) return this.#last.forest;
    const matches = model.matcherOf(this.query);
    const orIsAlwaysShown = (node: unknown): boolean =>
      matches(node) || this.#alwaysShown.has(model.forest.keyOf(node));
    this.#last = { model, forest: filterIn(model.index, this.#alwaysShown.size > 0 ? orIsAlwaysShown : matches) };
    return this.#last.forest;
  }

  rowCountOf(forest: FilteredForest): number | undefined {
    return this.#toggled.size > 0 ? undefined : forest.rowCount;
  }

  isOpen(forest: FilteredForest, node: unknown): boolean {
    return (this.#toggled.size > 0 ? this.#toggled.get(forest.keyOf(node)) : undefined) ?? forest.leadsToMatch(node);
  }

  setOpen(keys: readonly unknown[], isOpen: boolean): void {
    for (const key of keys) this.#toggled.set(key, isOpen);
  }

  alwaysShow(key: unknown): void {
    this.#alwaysShown.add(key);
    this.#last = undefined;
  }
}
