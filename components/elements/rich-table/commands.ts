import { announce } from '../../a11y/announce.js';
import type { TableContext } from './context.js';
import type { Column } from './model/column.js';
import { Group, collapsedKeyOf } from './model/group.js';
import { directionOf, sortWith } from './model/query.js';
import { type Items, arrayOf } from './model/values.js';
import type { TableView } from './view/table-view.js';

/** Sorts, opens and selects rows for the user, by any input. Each command reports itself to the page. */
export class Commands {
  readonly #table: TableContext;
  readonly #view: TableView;
  /** The row whose checkbox was last used. */
  #lastChecked: { key: unknown; index: number } | undefined;

  constructor(table: TableContext, view: TableView) {
    this.#table = table;
    this.#view = view;
  }

  /** Goes from no order to ascending, to descending, and back to none. */
  cycleSort(column: Column, keepsOthers: boolean): void {
    const direction = directionOf(this.#table.host.sort, column.path);
    this.sort(column, direction ? (direction === 'ascending' ? 'descending' : undefined) : 'ascending', keepsOthers);
  }

  sort({ path, heading: name }: Column, direction: 'ascending' | 'descending' | undefined, keepsOthers: boolean): void {
    const { host, messages } = this.#table;
    if (!path) return;
    host.sort = sortWith(host.sort, path, direction, keepsOthers);
    this.#table.redraw();
    const words = direction ? (direction === 'ascending' ? 'sortedAscending' : 'sortedDescending') : 'notSorted';
    announce(host, messages.get(words, { name }));
    this.#table.emit('sort-change', { sort: host.sort });
  }

  /** Opens or closes a group, a tree's row or a row's details. */
  toggle(index: number): void {
    const { host, data } = this.#table;
    const [row, key, isOpen] = [data.list.at(index), data.list.keyAt(index), this.#view.isOpen(index)];
    if (isOpen === undefined) return;
    if (row instanceof Group) {
      const entry = row.values.length === 1 ? row.values[0] : [...row.values];
      const collapsed = isOpen
        ? [...host.collapsed, entry]
        : host.collapsed.filter((each) => collapsedKeyOf(each) !== key);
      host.collapsed = collapsed;
      this.#table.redraw();
      this.#table.emit('collapse-change', { collapsed });
    } else if (data.items?.tree?.leadsToMatch(row)) {
      // What a filter has opened is not part of `expanded`, so that clearing the filter gives the old rows back.
      if (!data.closedMatches.delete(key)) data.closedMatches.add(key);
      this.#table.redraw();
    } else {
      const expanded = isOpen ? host.expanded.filter((each) => !Object.is(each, key)) : [...host.expanded, key];
      host.expanded = expanded;
      this.#table.redraw();
      this.#table.emit('expand-change', { expanded });
    }
  }

  /** Uses a row's checkbox. With `isRange`, the rows since the last one that was used get the same state. */
  check(index: number, isRange: boolean): void {
    const { data } = this.#table;
    const row = data.list.at(index);
    const [from = index] = isRange && this.#lastChecked ? data.list.locate([this.#lastChecked]) : [];
    this.#lastChecked = { key: data.list.keyAt(index), index };
    if (row instanceof Group) return this.checkAll(row.items);
    const keys: unknown[] = [];
    for (let at = Math.min(from, index); at <= Math.max(from, index); at++)
      if (data.itemAt(at) !== undefined) keys.push(data.list.keyAt(at));
    this.#select(keys, !this.#table.host.selected.includes(this.#lastChecked.key));
  }

  /** Selects all of these items, or none if they are all selected already. */
  checkAll(items: Items = this.#table.data.items?.passing ?? []): void {
    const keys = arrayOf(items).map((item) => this.#table.data.keyOf(item));
    const selected = new Set(this.#table.host.selected);
    this.#select(keys, !keys.every((key) => selected.has(key)));
  }

  #select(keys: readonly unknown[], isOn: boolean): void {
    const { host } = this.#table;
    const set = new Set(host.selected);
    for (const key of keys) set[isOn ? 'add' : 'delete'](key);
    const selected = (host.selected = [...set]);
    this.#table.redraw();
    this.#table.emit('selection-change', { selected });
  }
}
