import { ItemList, type ItemStore } from '../../collection/index.js';
import { isPending } from '../../data/pending.js';
import { sameItems } from '../../util/iterables.js';
import type { Column } from './model/column.js';
import { Group, type GroupLevel, groupKeyOf, groupsOf } from './model/groups.js';
import { type Nesting, Outline, type OutlinePlace } from './model/outline.js';
import { type Query, directionOf, isFiltering } from './model/query.js';
import { SAMPLE_SIZE, sampleOf } from './model/sample.js';
import { type ItemsOptions, TableItems } from './model/table-items.js';
import { type Items, arrayOf, categoryOf } from './model/values.js';

/** How the rows are nested, and which of them are open. */
export interface Folding {
  readonly groupColumns: readonly Column[];
  readonly collapsed: readonly unknown[];
  readonly expanded: readonly unknown[];
}

/** `collapsed` has the value of an outermost group, or an array of the values that lead to an inner one. */
export const collapsedKeyOf = (entry: unknown): string =>
  groupKeyOf((Array.isArray(entry) ? entry : [entry]).map((value) => categoryOf(value, 'text')));

/** Turns the items, or the loaded pages of a source, into the table's rows. */
export class TableData {
  /** This is `undefined` while the items come from a source. */
  items: TableItems | undefined;
  list = new ItemList();
  sample: readonly unknown[] = [];
  groupColumns: readonly Column[] = [];
  expanded = new Set<unknown>();
  /** The rows that a filter has opened and the user has closed again. */
  readonly closedMatches = new Set<unknown>();
  #keyOf: (item: unknown, index: number) => unknown = (item) => item;
  #itemsInputs: unknown[] = [];
  #sampled: unknown;
  #groups: { inputs: unknown[]; roots: Items } | undefined;
  #outline: { inputs: unknown[]; store: Outline } | undefined;

  get outline(): Outline | undefined {
    return this.#outline?.store;
  }

  /** Makes the next `setItems` read the items again. */
  markStale(): void {
    this.#itemsInputs = [];
  }

  /** `treeVersion` changes whenever the page's view does, which may have changed the children of a root. */
  setItems(options: ItemsOptions, treeVersion: unknown): void {
    const inputs = [...Object.values(options), options.childrenPath && treeVersion];
    if (!this.items || !sameItems(inputs, this.#itemsInputs)) this.items = new TableItems(options);
    this.#itemsInputs = inputs;
    this.#keyOf = this.items.keyOf;
    const { all, pageView } = this.items;
    const version = pageView ? all : this.items;
    if (version !== this.#sampled) this.sample = sampleOf(all);
    this.#sampled = version;
  }

  /** The columns learn from the first page that loads, and keep that while the sort and the filters change. */
  setPages(store: ItemStore, source: object, keyOf: (item: unknown, index: number) => unknown): void {
    if (source !== this.#sampled) this.sample = [];
    this.items = this.#groups = this.#outline = undefined;
    this.groupColumns = [];
    this.#sampled = source;
    this.list = new ItemList(store, (this.#keyOf = keyOf));
    if (this.sample.length === 0 && store.spans?.().some(([start, end]) => end > start))
      this.sample = this.loaded().slice(0, SAMPLE_SIZE);
  }

  arrange(query: Query, { groupColumns, collapsed, expanded }: Folding): void {
    const { items } = this;
    this.expanded = new Set(expanded);
    if (!isFiltering(query)) this.closedMatches.clear();
    if (!items) return;
    items.apply(query);
    this.groupColumns = groupColumns;
    const levels = groupColumns.map((column) => levelOf(column, query));
    const grouping = groupColumns.flatMap(({ path, type }) => [path, type, directionOf(query.sort, path)]);
    const groupInputs = [items.passing, ...grouping];
    if (levels.length === 0) this.#groups = undefined;
    else if (!sameItems(groupInputs, this.#groups?.inputs ?? []))
      this.#groups = { inputs: groupInputs, roots: groupsOf(items.roots, levels) };
    const inputs = [items.passing, this.#groups, collapsed, items.tree && expanded, this.closedMatches.size];
    if (!this.#groups && !items.tree) this.#outline = undefined;
    else if (!sameItems(inputs, this.#outline?.inputs ?? [])) {
      const folded = new Set(collapsed.map(collapsedKeyOf));
      const isOpen = (node: unknown): boolean => (node instanceof Group ? !folded.has(node.key) : this.#isOpen(node));
      this.#outline = { inputs, store: this.#outlineWith(isOpen) };
    }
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
    if (!this.outline) return arrayOf(this.items.passing);
    return arrayOf(this.#outlineWith(() => true)).filter((row) => !(row instanceof Group));
  }

  loaded(): unknown[] {
    const items: unknown[] = [];
    this.list.search((index) => items.push(this.list.at(index)) < 0);
    return items;
  }

  #isOpen(item: unknown): boolean {
    const key = this.keyOf(item);
    return this.items!.tree!.leadsToMatch(item) ? !this.closedMatches.has(key) : this.expanded.has(key);
  }

  #outlineWith(isOpen: Nesting['isOpen']): Outline {
    const { tree, roots } = this.items!;
    return new Outline(this.#groups?.roots ?? roots, {
      isOpen,
      hasChildren: (node) => node instanceof Group || !!tree?.hasChildren(node),
      childrenOf: (node) => (node instanceof Group ? node.children : tree!.childrenOf(node)),
    });
  }
}

function levelOf(column: Column, { sort }: Query): GroupLevel {
  const { path, type, read } = column;
  return {
    path,
    categoryOf: (item) => categoryOf(read(item), type),
    compare: column.comparer(directionOf(sort, path) === 'descending'),
  };
}
