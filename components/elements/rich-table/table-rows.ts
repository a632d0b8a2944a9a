import { type ItemList, type ItemStore, keyReader } from '../../collection/index.js';
import { isLive } from '../../data/live-items.js';
import { Feature } from '../../element/feature.js';
import type { Formats } from '../../i18n/formats.js';
import type { ItemSource } from '../loading/model/item-source.js';
import { type ColumnChild, DEFINITION } from '../table-column/protocol.js';
import type { ColumnInputs } from './columns.js';
import type { TableContext, TableHost } from './context.js';
import type { Column } from './model/column.js';
import { type Query, SharedQuery, isFiltering, queryOf } from './model/query.js';
import { type Rules, type SavedTable, SleepingRules, readSavedTable } from './model/saved-table.js';
import type { KeyOption } from './model/table-items.js';
import { sameData } from './model/values.js';
import { QueriedSource, type TableSource } from './table-source.js';

/** A view holds no more items than this. */
const MAX_ARRANGED = 10_000_000;

export const arranging = new Feature('sorting, filtering and nesting', () => import('./features/arranging.js'));
const formats = new Feature('formats', () => import('../../i18n/formats.js'));

const isSimilar = (a: string, b: string): boolean =>
  Math.abs(a.length - b.length) < 3 && a.slice(0, 3).toLowerCase() === b.slice(0, 3).toLowerCase();

/** The settings that decide which rows and columns there are. */
export interface RowSettings extends TableHost {
  readonly items: Iterable<unknown>;
  readonly itemKey: KeyOption;
  readonly source: TableSource | null;
  readonly columns: readonly unknown[] | null;
  readonly childrenPath: string | null;
  readonly formats: Formats | null;
}

export interface RowsOwner {
  /** Starts to load from a source, or with `null` stops. It returns the same store for the same source. */
  open(source: ItemSource | null): ItemStore | undefined;
  /** Changes whenever the page's view does. */
  viewVersion(): unknown;
  warnOnce(message: string): void;
}

/** Takes the table's settings to its columns and rows, and saves and restores them. */
export class TableRows {
  /** The rows need code that is still on its way. */
  isWaiting = false;
  readonly #table: TableContext;
  readonly #host: RowSettings;
  readonly #owner: RowsOwner;
  readonly #source = new QueriedSource();
  readonly #sharedQuery = new SharedQuery();
  readonly #sleeping = new SleepingRules();
  /** A column's order must stay the same function, or the view would sort again. */
  readonly #orders = new Map<string, Column['order']>();
  #wantsFormats = false;
  /** The columns of the last restored state. */
  #restored = new Set<string>();

  constructor(table: TableContext, host: RowSettings, owner: RowsOwner) {
    this.#table = table;
    this.#host = host;
    this.#owner = owner;
  }

  read(): ItemList {
    const { data, columns, content } = this.#table;
    const host = this.#host;
    this.isWaiting = false;
    this.#readItems();
    let inputs = this.#columnInputs();
    const hasNewColumns = columns.update(inputs);
    if (hasNewColumns) {
      this.#wantsFormats ||= columns.all.some(({ needsFormats }) => needsFormats);
      if (this.#wantsFormats && !inputs.formatter) columns.update((inputs = this.#columnInputs()));
      // Compiling a template starts to fetch what it needs, and the first rows wait for that.
      for (const column of columns.shown) content.templatesOf(column);
      if (this.#sortOutRules()) this.#readItems();
    }
    this.#sharedQuery.sync(host, data.items?.pageView, this.#forView);
    const groupColumns = data.items ? this.#groupPaths().map((path) => columns.forPath(path, inputs)) : [];
    const tools = groupColumns.length > 0 || data.items?.tree ? this.#request(arranging) : undefined;
    data.arrange(this.#forView(queryOf(host)), groupColumns, host, tools);
    this.#warnOfMistakes(hasNewColumns ? [...columns.all, ...groupColumns] : groupColumns);
    return data.list;
  }

  save(): SavedTable {
    const { columns } = this.#table;
    const { filter } = this.#host;
    const state: SavedTable = {
      version: 1,
      element: 'rich-table',
      columns: columns.state.arrange(columns.declaredIds).map((key) => ({ key, ...columns.state.choices.get(key) })),
      ...this.#sleeping.join(this.#rules),
      filter: typeof filter === 'string' ? filter : '',
    };
    return JSON.parse(JSON.stringify(state, (_, value) => (typeof value === 'bigint' ? String(value) : value)));
  }

  restore(given: unknown): void {
    const { columns, filter, sort, filters, groupBy } = readSavedTable(given);
    const comparers = new Map(this.#host.sort.map(({ path, compare }) => [path, compare && { compare }]));
    Object.assign(this.#table.columns.state, { order: [...columns.keys()], choices: columns });
    Object.assign(this.#host, {
      filter,
      filters,
      groupBy,
      sort: sort.map((rule) => ({ ...rule, ...comparers.get(rule.path) })),
    });
    this.#restored = new Set(columns.keys());
    this.#sleeping.rules = { sort: [], filters: [], groupBy: [] };
    this.#table.columns.markStale();
  }

  get #rules(): Rules {
    return { sort: this.#host.sort, filters: this.#host.filters, groupBy: this.#groupPaths() };
  }

  /** The attribute splits a heading such as "Ship to" at its space, which this undoes. */
  #groupPaths(): readonly string[] {
    const paths = this.#host.groupBy as readonly string[];
    return paths.length > 1 && this.#table.columns.get(paths.join(' ')) ? [paths.join(' ')] : paths;
  }

  #readItems(): void {
    const { data } = this.#table;
    const { items, itemKey, source, childrenPath } = this.#host;
    const store = this.#owner.open(this.#source.get(source, this.#host));
    if (store) data.setPages(store, source!, keyReader(itemKey));
    else {
      const options = { items, itemKey, childrenPath: childrenPath?.trim() || null, locale: this.#table.locale() };
      const hasQuery = this.#host.sort.length > 0 || isFiltering(this.#host);
      const isWanted = options.childrenPath || (hasQuery && !isLive(items));
      const isTooLong = isWanted && Array.isArray(items) && items.length > MAX_ARRANGED;
      if (isTooLong) this.#owner.warnOnce('cannot sort or filter more than 10,000,000 items. Give it a source.');
      data.setItems(options, this.#owner.viewVersion(), isWanted && !isTooLong ? this.#request(arranging) : undefined);
    }
  }

  #request<Module extends object>(feature: Feature<Module>): Module | undefined {
    const module = feature.request(this.#host);
    this.isWaiting ||= !module && !feature.hasFailed;
    return module;
  }

  #columnInputs(): ColumnInputs {
    const { data, messages } = this.#table;
    const host = this.#host;
    const { columns: headings } = host.items as { columns?: unknown };
    const children = [...host.querySelectorAll<ColumnChild>(':scope > table-column')];
    return {
      given: host.columns,
      children: children.flatMap((child) => child[DEFINITION] ?? []),
      sample: data.sample,
      items: data.items?.all ?? data.sample,
      fileColumns: data.items && Array.isArray(headings) ? headings.map(String) : undefined,
      childrenPath: host.childrenPath,
      locale: this.#table.locale(),
      formats: host.formats,
      formatter: this.#wantsFormats || host.groupBy.length > 0 ? this.#request(formats)?.formatter : undefined,
      valueHeading: messages.get('valueHeading'),
    };
  }

  /** Returns whether a rule has started or stopped to apply. */
  #sortOutRules(): boolean {
    const { columns } = this.#table;
    if (this.#restored.size === 0) return false;
    const isGone = (path: string): boolean => columns.all.length > 0 && this.#restored.has(path) && !columns.get(path);
    const [before, now] = [this.#rules, this.#sleeping.sortOut(this.#rules, isGone)];
    if (sameData(before, now)) return false;
    Object.assign(this.#host, now);
    return true;
  }

  readonly #forView = (query: Query): Query => ({
    ...query,
    sort: query.sort.map((rule) => {
      const column = this.#table.columns.get(rule.path);
      if (rule.compare || !column?.needsOwnOrder) return rule;
      if (!this.#orders.has(column.type)) this.#orders.set(column.type, column.order);
      return { ...rule, compare: this.#orders.get(column.type)! };
    }),
  });

  #warnOfMistakes(unchecked: readonly Column[]): void {
    const { data, columns } = this.#table;
    const { source, groupBy, childrenPath } = this.#host;
    const { warnOnce } = this.#owner;
    if (source && (groupBy.length > 0 || childrenPath))
      warnOnce(
        `ignores ${childrenPath ? 'children-path' : 'group-by'}: it needs all items, and a source has only some.`,
      );
    if (data.outline?.isCut) warnOnce('shows only the first 5,000,000 of its nested rows.');
    const fields = unchecked.length > 0 ? Object.keys(Object(data.sample[0])).filter((name) => !columns.get(name)) : [];
    for (const column of unchecked) {
      // A column may be empty on purpose, so only a field with a similar name shows a mistake.
      const { path } = column;
      const similar = fields.find((name) => isSimilar(name, path));
      if (similar && column.values.length === 0)
        warnOnce(`finds no values for "${path}". The items have "${similar}".`);
    }
  }
}
