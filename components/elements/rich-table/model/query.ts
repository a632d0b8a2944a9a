import type { CollectionView, FilterRule, SortRule } from '../../../data/collection-view.js';
import { sameData } from './values.js';

/** The settings that a table shares with a view, and gives to a source. */
export interface Query {
  sort: readonly SortRule[];
  filter: string | ((item: never) => boolean);
  filters: readonly FilterRule[];
}

export const queryOf = ({ sort, filter, filters }: Query): Query => ({ sort, filter, filters });

export const isFiltering = ({ filter, filters }: Query): boolean =>
  filters.length > 0 || typeof filter === 'function' || filter.trim() !== '';

const readView = ({ sort, filter, filters }: CollectionView): Query => ({ sort, filter: filter ?? '', filters });

/** Sets only what differs, because a view sorts or filters again whenever it is told to. */
export function applyQuery(view: CollectionView, query: Partial<Query>): void {
  const now = readView(view);
  for (const name of ['filters', 'filter', 'sort'] as const)
    if (name in query && !sameData(now[name], query[name])) Reflect.set(view, name, query[name]);
}

/** Keeps a table's settings and those of the page's view equal. The side that has changed wins, or else the table. */
export class SharedQuery {
  #view: CollectionView | undefined;
  #tableHad: Query = { sort: [], filter: '', filters: [] };
  #viewHad: Partial<Query> = {};

  /** `forView` adds what the view needs to sort as the columns' types ask. */
  sync(table: Query, view: CollectionView | undefined, forView: (query: Query) => Query): void {
    const isNewView = view !== this.#view;
    this.#view = view;
    for (const name of view ? (['sort', 'filter', 'filters'] as const) : []) {
      const theirs = readView(view!)[name];
      const isUnset = typeof theirs !== 'function' && theirs.length === 0;
      if (!sameData(table[name], this.#tableHad[name]) || (isNewView && isUnset))
        applyQuery(view!, { [name]: forView(queryOf(table))[name] });
      else if (isNewView || theirs !== this.#viewHad[name]) Reflect.set(table, name, theirs);
    }
    this.#tableHad = queryOf(table);
    this.#viewHad = view ? readView(view) : {};
  }
}

/** Gives a column this direction, or takes it out of the sort. With `keepsOthers`, a new column comes last. */
export function sortWith(
  sort: readonly SortRule[],
  path: string,
  direction: 'ascending' | 'descending' | undefined,
  keepsOthers: boolean,
): SortRule[] {
  const others = keepsOthers ? sort : [];
  if (!direction) return others.filter((rule) => rule.path !== path);
  const { compare } = sort.find((rule) => rule.path === path) ?? {};
  const rule = { path, ...(direction === 'descending' && { descending: true }), ...(compare && { compare }) };
  const at = others.findIndex((each) => each.path === path);
  return at < 0 ? [...others, rule] : others.with(at, rule);
}

export function directionOf(sort: readonly SortRule[], path: string): 'ascending' | 'descending' | undefined {
  const rule = sort.find((each) => each.path === path);
  return rule && (rule.descending ? 'descending' : 'ascending');
}
