import { CollectionView } from '../../../data/collection-view.js';
import { LIVE, type Snapshot, isLive } from '../../../data/live-items.js';
import { guarded } from '../../../data/view/guarded.js';
import { pathReader } from '../../../util/path.js';
import { type Query, applyQuery, isFiltering } from './query.js';
import { Tree } from './tree.js';
import type { Items } from './values.js';

export type KeyOption = string | ((item: never, index: number) => unknown) | null;

export interface ItemsOptions {
  readonly items: Iterable<unknown>;
  readonly itemKey: KeyOption;
  readonly childrenPath: string | null;
  readonly locale: string | undefined;
}

/** A key function gets the index that the item has in `items`, so that a sort changes no key. */
function keyFunction(itemKey: KeyOption, all: readonly unknown[]): (item: unknown) => unknown {
  if (typeof itemKey !== 'function') return guarded(pathReader(itemKey ?? ''), undefined);
  let indexes: Map<unknown, number> | undefined;
  const indexOf = (item: unknown): number =>
    itemKey.length < 2 ? -1 : ((indexes ??= new Map(all.map((each, index) => [each, index]))).get(item) ?? -1);
  return guarded((item: unknown) => itemKey(item as never, indexOf(item)), undefined);
}

/** The items of a table that has them all, sorted and filtered by a view: the page's, or one of the table's own. */
export class TableItems {
  readonly pageView: CollectionView | undefined;
  readonly tree: Tree | undefined;
  readonly #view: CollectionView;
  readonly #options: ItemsOptions;
  readonly #given: readonly unknown[] | undefined;
  /** A tree shows the ancestors of its matches too, so it needs the order of the nodes that do not pass. */
  #sortedNodes: CollectionView | undefined;
  #arranged: Snapshot | undefined;

  constructor(options: ItemsOptions) {
    const { items, itemKey, childrenPath, locale } = (this.#options = options);
    const pageView = (this.pageView = isLive(items) ? (items as CollectionView) : undefined);
    if (pageView && !childrenPath) this.#view = pageView;
    else {
      const roots = pageView?.all ?? (Array.isArray(items) ? items : [...items]);
      this.tree = childrenPath ? new Tree(roots, guarded(pathReader(childrenPath), undefined)) : undefined;
      const all = (this.#given = this.tree?.nodes ?? roots);
      const key = pageView?.keyOf ?? keyFunction(itemKey, all);
      this.#view = new CollectionView(all, {
        key,
        searchPaths: pageView?.searchPaths ?? null,
        ...(locale && { locale }),
      });
    }
  }

  get keyOf(): (item: unknown) => unknown {
    return this.#view.keyOf;
  }

  /** Every item, at any depth, whatever the sort and the filters. */
  get all(): readonly unknown[] {
    return this.#given ?? this.#view.all;
  }

  /** The items that pass, at any depth, in order. The object is replaced whenever one of them changes. */
  get passing(): Snapshot {
    return this.#view[LIVE].snapshot();
  }

  get roots(): Items {
    return this.tree?.roots ?? this.passing;
  }

  get(key: unknown): unknown {
    return this.#view.get(key);
  }

  apply(query: Query): void {
    if (this.#view !== this.pageView) applyQuery(this.#view, query);
    if (!this.tree || this.#arranged === this.passing) return;
    const matches = isFiltering(query) ? this.passing : undefined;
    let sorted = query.sort.length > 0 ? this.passing : undefined;
    if (sorted && matches) {
      const { locale } = this.#options;
      this.#sortedNodes ??= new CollectionView(this.all, { key: this.keyOf, ...(locale && { locale }) });
      applyQuery(this.#sortedNodes, { sort: query.sort });
      sorted = this.#sortedNodes[LIVE].snapshot();
    }
    this.tree.arrange(sorted, matches);
    this.#arranged = this.passing;
  }

  /** Says that the item which had this key was changed in place. */
  noteUpdate(key: unknown): void {
    for (const view of new Set([this.#view, this.#sortedNodes, this.pageView])) view?.[LIVE].noteUpdate(key);
  }
}
