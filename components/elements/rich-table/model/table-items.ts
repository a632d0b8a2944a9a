import type { CollectionView } from '../../../data/collection-view.js';
import { LIVE, isLive } from '../../../data/live-items.js';
import { guarded } from '../../../data/view/guarded.js';
import { pathReader } from '../../../util/path.js';
import type { Query } from './query.js';
import type { Tree } from './tree.js';
import type { Items } from './values.js';

export type KeyOption = string | ((item: never, index: number) => unknown) | null;

export interface ItemsOptions {
  readonly items: Iterable<unknown>;
  readonly itemKey: KeyOption;
  readonly childrenPath: string | null;
  readonly locale: string | undefined;
}

/** The items of a table that has them all. */
export interface TableItems {
  readonly pageView?: CollectionView | undefined;
  readonly tree?: Tree | undefined;
  readonly keyOf: (item: unknown) => unknown;
  /** Every item, at any depth, whatever the sort and the filters. */
  readonly all: readonly unknown[];
  /** The items that pass, at any depth, in order. The object is replaced whenever one of them changes. */
  readonly passing: Items;
  get(key: unknown): unknown;
  /** Only items that the table sorts and filters by itself have this. */
  apply?(query: Query): void;
  /** Says that the item which had this key was changed in place. */
  noteUpdate(key: unknown): void;
}

/** A key function gets the index that the item has in `all`, so that a sort changes no key. */
export function keyFunction(itemKey: KeyOption, all: readonly unknown[]): (item: unknown) => unknown {
  let indexes: Map<unknown, number> | undefined;
  const indexOf = (item: unknown): number =>
    (indexes ??= new Map(all.map((each, index) => [each, index]))).get(item) ?? -1;
  const read =
    typeof itemKey === 'function'
      ? (item: unknown): unknown => itemKey(item as never, itemKey.length < 2 ? -1 : indexOf(item))
      : pathReader(itemKey ?? '');
  const readSafely = guarded(read, undefined);
  return (item) => readSafely(item) ?? item;
}

function itemsOfView(view: CollectionView): TableItems {
  return {
    pageView: view,
    keyOf: view.keyOf,
    get all() {
      return view.all;
    },
    get passing() {
      return view[LIVE].snapshot();
    },
    get: (key) => view.get(key),
    noteUpdate: view[LIVE].noteUpdate,
  };
}

/** The items as they are given. An array is neither copied nor read. */
export function givenItems({ items, itemKey }: ItemsOptions): TableItems {
  if (isLive(items)) return itemsOfView(items as CollectionView);
  const all = Array.isArray(items) ? items : [...items];
  const keyOf = keyFunction(itemKey, all);
  const wrap = (): Items => ({ length: all.length, at: (index) => all[index] });
  let byKey: Map<unknown, unknown> | undefined;
  const given = {
    keyOf,
    all,
    passing: wrap(),
    get: (key: unknown) => (byKey ??= new Map(all.map((item) => [keyOf(item), item]))).get(key),
    noteUpdate(key: unknown) {
      given.passing = wrap();
      if (byKey && !Object.is(keyOf(byKey.get(key)), key)) byKey = undefined;
    },
  };
  return given;
}
