import { ItemList, type ItemStore } from '../../collection/index.js';
import { isPending } from '../../data/pending.js';
import { sameItems } from '../../util/iterables.js';
import type { Column } from './model/column.js';
import { Group } from './model/group.js';
import type { Outline, OutlinePlace } from './model/outline.js';
import { type Query, isFiltering } from './model/query.js';
import { SAMPLE_SIZE, sampleOf } from './model/sample.js';
import { type ItemsOptions, type TableItems, givenItems } from './model/table-items.js';
import { arrayOf } from './model/values.js';

/** How the rows are nested, and which of them are open. */
export interface Folding {
  readonly groupColumns: readonly Column[];
  readonly collapsed: readonly unknown[];
  readonly expanded: ReadonlySet<unknown>;
  /** The rows that a filter has opened and the user has closed again. */
  readonly closedMatches: ReadonlySet<unknown>;
}

interface Nester {
  outlineOf(items: TableItems, query: Query, folding: Folding): Outline;
  inOrder(items: TableItems): unknown[];
}

/** The code that loads on demand, for a table that does not show its items as they are given. */
export interface Tools {
  ArrangedItems: new (given: TableItems, options: ItemsOptions) => TableItems;
  NestedRows: new () => Nester;
}

export interface FoldingSettings {
  readonly collapsed: readonly unknown[];
  readonly expanded: readonly unknown[];
}

/** Turns the items, or the loaded pages of a source, into the table's rows. */
export class TableData {
  /** This is `undefined` while the items come from a source. */
  items: TableItems | undefined;
  list = new ItemList();
  outline: Outline | undefined;
  sample: readonly unknown[] = [];
  groupColumns: readonly Column[] = [];
  expanded = new Set<unknown>();
  /** The rows that a filter has opened and the user has closed again. */
  readonly closedMatches = new Set<unknown>();
  #keyOf: (item: unknown, index: number) => unknown = (item) => item;
  #itemsInputs: unknown[] = [];
  #expandedKeys: readonly unknown[] = [];
  #sampled: unknown;
  #nested: Nester | undefined;

  /** Makes the next `setItems` read the items again. */
  markStale(): void {
    this.#itemsInputs = [];
  }

  /**
   * With `tools`, the table sorts and filters the items by itself. `treeVersion` changes whenever the page's view does,
   * which may have changed the children of a root.
   */
  setItems(options: ItemsOptions, treeVersion: unknown, tools: Tools | undefined): void {
    const inputs = [...Object.values(options), options.childrenPath && treeVersion];
    const isNew = !this.items || !sameItems(inputs, this.#itemsInputs);
    let items = isNew ? givenItems(options) : this.items!;
    if (tools && !items.apply) items = new tools.ArrangedItems(items, options);
    [this.items, this.#itemsInputs, this.#keyOf] = [items, inputs, items.keyOf];
    if (isNew || items.all !== this.#sampled) this.sample = sampleOf(items.all);
    this.#sampled = items.all;
  }

  /** The columns learn from the first page that loads, and keep that while the sort and the filters change. */
  setPages(store: ItemStore, source: object, keyOf: (item: unknown, index: number) => unknown): void {
    if (source !== this.#sampled) this.sample = [];
    this.items = undefined;
    this.#sampled = source;
    this.list = new ItemList(store, (this.#keyOf = keyOf));
    if (this.sample.length === 0 && store.spans?.().some(([start, end]) => end > start))
      this.sample = this.loaded().slice(0, SAMPLE_SIZE);
  }

  /** Without `tools`, the rows are not nested. */
  arrange(query: Query, groupColumns: readonly Column[], settings: FoldingSettings, tools: Tools | undefined): void {
    const { items, closedMatches } = this;
    if (settings.expanded !== this.#expandedKeys) this.expanded = new Set((this.#expandedKeys = settings.expanded));
    if (!isFiltering(query)) closedMatches.clear();
    items?.apply?.(query);
    const isNested = tools && items && (items.tree || groupColumns.length > 0);
    const folding = { groupColumns, collapsed: settings.collapsed, expanded: this.expanded, closedMatches };
    this.groupColumns = groupColumns;
    this.#nested = isNested ? (this.#nested ?? new tools.NestedRows()) : undefined;
    this.outline = this.#nested?.outlineOf(items!, query, folding);
    if (items)
      this.list = new ItemList(this.outline ?? items.passing, (row) =>
        row instanceof Group ? row.key : items.keyOf(row),
      );
  }

  keyOf(item: unknown): unknown {
    return this.#keyOf(item, -1);
  }

  /** The item of a row. It is `undefined` for a group's heading and for a row that has not loaded. */
  itemAt(index: number): unknown {
    const row = this.list.at(index);
    return row instanceof Group || isPending(row) ? undefined : row;
  }

  placeOf(index: number): OutlinePlace | undefined {
    return this.outline?.placeOf(index);
  }

  /** Finds an item whether or not it passes the filters. Of a source, only the loaded items are found. */
  get(key: unknown): unknown {
    if (this.items) return this.items.get(key);
    return this.list.at(this.list.locate([{ key, index: -1 }])[0] ?? -1);
  }

  /** The items in the order shown, with those that are folded away. Of a source, it has the loaded ones. */
  inOrder(): unknown[] {
    if (!this.items) return this.loaded();
    return this.#nested?.inOrder(this.items) ?? arrayOf(this.items.passing);
  }

  loaded(): unknown[] {
    const items: unknown[] = [];
    this.list.search((index) => items.push(this.list.at(index)) < 0);
    return items;
  }
}
