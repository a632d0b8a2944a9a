import { CollectionView } from '../../../data/collection-view.js';
import { LIVE, type Snapshot } from '../../../data/live-items.js';
import { guarded } from '../../../data/view/guarded.js';
import { pathReader } from '../../../util/path.js';
import type { Query } from '../model/query.js';
import type { ItemsOptions, TableItems } from '../model/table-items.js';
import { Tree } from '../model/tree.js';
import { applyQuery, isFiltering, keyFunction } from '../shared.js';

/** Items that a view of the table's own sorts and filters: those of an array, or all nodes of a tree. */
export class ArrangedItems implements TableItems {
  readonly pageView: CollectionView | undefined;
  readonly tree: Tree | undefined;
  readonly keyOf: (item: unknown) => unknown;
  readonly all: readonly unknown[];
  readonly #locale: string | undefined;
  readonly #view: CollectionView;
  /** A tree shows the ancestors of its matches too, so it needs the order of the nodes that do not pass. */
  #sortedNodes: CollectionView | undefined;
  #arranged: Snapshot | undefined;

  constructor(given: TableItems, { itemKey, childrenPath, locale }: ItemsOptions) {
    this.pageView = given.pageView;
    this.tree = childrenPath ? new Tree(given.all, guarded(pathReader(childrenPath), undefined)) : undefined;
    this.all = this.tree?.nodes ?? given.all;
    this.keyOf = this.tree && !this.pageView ? keyFunction(itemKey, this.all) : given.keyOf;
    this.#locale = locale;
    this.#view = this.#createView();
  }

  get passing(): Snapshot {
    return this.#view[LIVE].snapshot();
  }

  get(key: unknown): unknown {
    const index = this.passing.indexOfKey(key);
    return index >= 0 ? this.passing.at(index) : this.#getHidden(key);
  }

  apply(query: Query): void {
    applyQuery(this.#view, query);
    if (!this.tree || this.#arranged === this.passing) return;
    const matches = isFiltering(query) ? this.passing : undefined;
    let sorted = query.sort.length > 0 ? this.passing : undefined;
    if (sorted && matches) {
      applyQuery((this.#sortedNodes ??= this.#createView()), { sort: query.sort });
      sorted = this.#sortedNodes[LIVE].snapshot();
    }
    this.tree.arrange(sorted, matches);
    this.#arranged = this.passing;
  }

  noteUpdate(key: unknown): void {
    for (const view of [this.#view, this.#sortedNodes, this.pageView]) view?.[LIVE].noteUpdate(key);
  }

  /** A view throws for a key that is repeated, which the table only warns of. */
  #getHidden(key: unknown): unknown {
    try {
      return this.#view.get(key);
    } catch {
      return undefined;
    }
  }

  #createView(): CollectionView {
    const [key, locale, searchPaths] = [this.keyOf, this.#locale, this.pageView?.searchPaths ?? null];
    return new CollectionView(this.all, { key, searchPaths, ...(locale && { locale }) });
  }
}
