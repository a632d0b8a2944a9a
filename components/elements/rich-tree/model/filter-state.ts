import type { TreeModel } from './tree-model.js';
import { type FilteredForest, type Query, filterIn } from './tree-search.js';

/** One filter, with what has been opened and closed under it. The tree's own expansion is left for when it ends. */
export class FilterState {
  readonly query: Query;
  readonly #toggled = new Map<unknown, boolean>();
  /** The keys of nodes that were revealed, and so show whether they match or not. */
  readonly #spared = new Set<unknown>();
  #last: { model: TreeModel; forest: FilteredForest } | undefined;

  constructor(query: Query) {
    this.query = query;
  }

  forestOf(model: TreeModel): FilteredForest {
    if (this.#last?.model === model) return this.#last.forest;
    const matches = model.matcherOf(this.query);
    const orIsSpared = (node: unknown): boolean => matches(node) || this.#spared.has(model.forest.keyOf(node));
    this.#last = { model, forest: filterIn(model.index, this.#spared.size > 0 ? orIsSpared : matches) };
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

  spare(key: unknown): void {
    this.#spared.add(key);
    this.#last = undefined;
  }
}
