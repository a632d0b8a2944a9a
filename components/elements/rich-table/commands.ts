import { announce } from '../../a11y/announce.js';
import type { FilterRule } from '../../data/collection-view.js';
import { clamp } from '../../util/numbers.js';
import type { Pinned } from '../table-column/protocol.js';
import type { ColumnSummary, TableContext } from './context.js';
import type { ColumnChoice } from './model/column-state.js';
import type { Column } from './model/column.js';
import { Group } from './model/groups.js';
import { directionOf, sortWith } from './model/query.js';
import { type Items, arrayOf } from './model/values.js';
import { collapsedKeyOf } from './table-data.js';
import type { TableView } from './view/table-view.js';

/** Fitting a column formats the values of this many rows at most, from all over the table. */
const MAX_FITTED_ROWS = 10_000;

/** What the user can do to the columns and the rows, by any input. Each command reports itself to the page. */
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

  filter(filters: readonly FilterRule[]): void {
    const { host, data, messages } = this.#table;
    host.filters = filters;
    this.#table.redraw();
    if (data.items) announce(host, messages.get('rowCount', { count: data.items.passing.length }));
    this.#table.emit('filter-change', { filter: host.filter as string, filters: host.filters });
  }

  toggleGrouping({ path }: Column): void {
    const paths = this.#table.data.groupColumns.map((column) => column.path);
    const groupBy = paths.includes(path) ? paths.filter((each) => each !== path) : [...paths, path];
    this.#table.host.groupBy = groupBy;
    this.#table.redraw();
    this.#table.emit('group-change', { groupBy });
  }

  /** Shows a choice without reporting it, as a drag does on its way. */
  preview({ id }: Column, choice: ColumnChoice): void {
    this.#table.columns.state.choose(id, choice);
    this.#table.columns.markStale();
    this.#table.redraw();
  }

  choose(column: Column, choice: ColumnChoice): void {
    this.preview(column, choice);
    this.reportColumns();
  }

  widthOf({ id }: Column): number {
    return this.#table.window.geometry.widths[this.#table.columns.indexOf(id)] ?? 0;
  }

  /** The nearest width that the column may have. */
  allowedWidth({ id }: Column, width: number): number {
    const { min = width, max = width } = this.#table.window.rules[this.#table.columns.indexOf(id)] ?? {};
    return Math.round(clamp(min, width, max));
  }

  resize(column: Column, wanted: number): void {
    const { host, messages } = this.#table;
    const width = this.allowedWidth(column, wanted);
    this.choose(column, { width });
    announce(host, messages.get('columnAtWidth', { name: column.heading, width }));
  }

  /** The rendered cells are measured, whatever they hold. Of the other rows, the text counts. */
  fit(column: Column): void {
    const { data, window } = this.#table;
    const lines = [
      this.#view.header,
      this.#view.footer,
      ...this.#view.bodyRows.filter(({ item }) => !(item instanceof Group)),
    ];
    const cells = lines.flatMap(({ cells }) => cells.get(column.id) ?? []);
    for (const { element } of cells) element.style.width = 'max-content';
    const widths = cells.map(({ element }) => element.offsetWidth + 1);
    for (const { element, slot } of cells) element.style.width = `${slot.width}px`;
    const items: Items = column.isRich || column.isCheckbox ? [] : (data.items?.passing ?? data.loaded());
    const count = Math.min(items.length, MAX_FITTED_ROWS);
    const textAt = (at: number): string => column.textOf(items.at(Math.ceil(((at + 1) * items.length) / count) - 1));
    const lead = this.#table.columns.indexOf(column.id) === 0 ? this.#view.extras.lead : 0;
    const textWidth = window.sizer.widthOfTexts(Array.from({ length: count }, (_, at) => textAt(at)));
    this.resize(column, Math.max(textWidth + lead, ...widths));
  }

  /** The column that a step would pass. A step never changes whether a column is pinned. */
  neighbourOf({ id, pinned }: Column, step: number): Column | undefined {
    const { columns } = this.#table;
    const neighbour = columns.shown[columns.indexOf(id) + step];
    return neighbour?.pinned === pinned ? neighbour : undefined;
  }

  step(column: Column, step: number): void {
    const neighbour = this.neighbourOf(column, step);
    if (neighbour) this.move(column, neighbour, step < 0 ? 'before' : 'after');
  }

  /** A column that is put beside a pinned one becomes pinned too, and the other way round. */
  move(column: Column, neighbour: Column, side: 'before' | 'after'): void {
    const { host, columns, messages } = this.#table;
    columns.state.move(column.id, neighbour.id, side, columns.declaredIds);
    this.choose(column, column.pinned === neighbour.pinned ? {} : { pinned: neighbour.pinned ?? 'none' });
    const place = { name: column.heading, position: columns.indexOf(column.id) + 1, count: columns.shown.length };
    announce(host, messages.get('columnAt', place));
  }

  pin(column: Column, side: Pinned | undefined): void {
    this.choose(column, { pinned: side ?? 'none' });
  }

  resetColumns(): void {
    const { columns } = this.#table;
    Object.assign(columns.state, { order: [], choices: new Map() });
    columns.markStale();
    this.#table.redraw();
    this.reportColumns();
  }

  reportColumns(): void {
    const summaryOf = (column: Column): ColumnSummary => ({
      path: column.path,
      width: column.hidden ? column.chosenWidth : this.widthOf(column),
      pinned: column.pinned ?? null,
      hidden: column.hidden,
    });
    this.#table.emit('columns-change', { columns: this.#table.columns.all.map(summaryOf) });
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
