import { fold } from '../util/fold.js';
import { copyUpTo } from '../util/iterables.js';
import { pathReader } from '../util/path.js';
import { describeValue } from '../util/report.js';
import { type FilterOperator, type FilterRule, checkFilters, ruleTest, textTest } from './view/filters.js';
import { ItemTable } from './view/item-table.js';
import { type ItemTest, Pipeline } from './view/pipeline.js';
import { type SortRule, checkSort, naturalOrder } from './view/sort-column.js';
import { guarded } from './view/guarded.js';

export type { FilterOperator, FilterRule, SortRule };

/** An engine's `Map`, which holds the keys, ends at about 16,000,000 entries. */
const MAX_ITEMS = 10_000_000;

export interface CollectionViewOptions<Item> {
  /** A dotted path or a function. An item that has no key is its own key. */
  key?: string | ((item: Item) => unknown);
  /** The language whose order text is sorted in. The default is that of the system. */
  locale?: string;
  searchPaths?: readonly string[] | null;
}

export interface Placement {
  /** The key of the item to come before. The default is the end. */
  before?: unknown;
}

const tooMany = (): RangeError => new RangeError('A view holds at most 10,000,000 items.');
const listOf = <T>(value: T | readonly T[]): readonly T[] => (Array.isArray(value) ? value : [value as T]);

function copyItems<Item>(items: Iterable<Item>): Item[] {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    throw new TypeError(`items must be an array or another iterable, not ${describeValue(items)}.`);
  const copy = Array.isArray(items) ? items.length <= MAX_ITEMS && [...items] : copyUpTo(items, MAX_ITEMS);
  if (!copy) throw tooMany();
  return copy;
}

/** Items that can be sorted, filtered and changed. It fires `change` once a microtask, however many changes there were. */
export class CollectionView<Item = unknown> extends EventTarget implements Iterable<Item> {
  /** Gives an item's key. */
  readonly keyOf: (item: Item) => unknown;
  readonly #collator: Intl.Collator;
  #table: ItemTable<Item>;
  #pipeline!: Pipeline;
  #sort: readonly SortRule[] = Object.freeze([]);
  #filters: readonly FilterRule[] = Object.freeze([]);
  #filter: string | ((item: Item) => boolean) | null = null;
  #searchPaths: readonly string[] | null;
  #all: readonly Item[] | undefined;
  #willTell = false;

  constructor(items: Iterable<Item> = [], { key = '', locale, searchPaths }: CollectionViewOptions<Item> = {}) {
    super();
    if (typeof key !== 'string' && typeof key !== 'function')
      throw new TypeError(`key must be a dotted path or a function, not ${describeValue(key)}.`);
    const readKey = typeof key === 'function' ? key : pathReader(key);
    this.keyOf = (item) => readKey(item) ?? item;
    this.#collator = new Intl.Collator(locale, { numeric: true });
    this.#searchPaths = checkPaths(searchPaths);
    this.#table = new ItemTable(copyItems(items), this.keyOf);
    this.#startPipeline();
  }

  /** The rules of the order, the most important first. The sort is stable, and missing values come last. */
  get sort(): readonly SortRule[] {
    return this.#sort;
  }

  set sort(rules: readonly SortRule[] | null | undefined) {
    this.#pipeline.sortBy((this.#sort = checkSort(rules ?? [])));
    this.#tell();
  }

  /** Text to seek in `searchPaths`, ignoring case and accents, or a test. */
  get filter(): string | ((item: Item) => boolean) | null {
    return this.#filter;
  }

  set filter(filter: string | ((item: Item) => boolean) | null | undefined) {
    filter ??= null;
    if (filter !== null && typeof filter !== 'string' && typeof filter !== 'function')
      throw new TypeError(`filter must be text or a function, not ${describeValue(filter)}.`);
    const before = this.#needle;
    this.#filter = filter;
    this.#refilter(before !== '' && this.#needle.includes(before));
  }

  /** Rules that must all hold. They are plain JSON, so that a server can take them. */
  get filters(): readonly FilterRule[] {
    return this.#filters;
  }

  set filters(rules: readonly FilterRule[] | null | undefined) {
    this.#filters = checkFilters(rules ?? []);
    this.#refilter();
  }

  /** The dotted paths in which `filter` text is sought. `null` means every field. */
  get searchPaths(): readonly string[] | null {
    return this.#searchPaths;
  }

  set searchPaths(paths: readonly string[] | null | undefined) {
    this.#searchPaths = checkPaths(paths);
    this.#refilter();
  }

  /** The number of items that pass the filters. */
  get count(): number {
    return this.#pipeline.shown.slots.length;
  }

  /** Every item in its own order, whatever the sort and the filters. */
  get all(): readonly Item[] {
    return (this.#all ??= Object.freeze(this.#itemsIn(this.#table.order.slots)));
  }

  /** The item at this place among those that pass. A negative index counts from the end. */
  at(index: number): Item | undefined {
    const slot = this.#pipeline.shown.slots.at(index);
    return slot === undefined ? undefined : this.#table.items[slot];
  }

  /** The place of the item with this key among those that pass, or -1. */
  indexOf(key: unknown): number {
    const slot = this.#table.slotsByKey.get(key);
    return slot === undefined ? -1 : this.#pipeline.shown.indexOf(slot);
  }

  /** The item with this key, whether or not it passes the filters. */
  get(key: unknown): Item | undefined {
    const slot = this.#table.slotsByKey.get(key);
    return slot === undefined ? undefined : this.#table.items[slot];
  }

  /** Goes through the items that pass now, so the view may be changed on the way. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.#itemsIn(this.#pipeline.shown.slots).values();
  }

  add(itemOrItems: Item | readonly Item[], placement?: Placement): void {
    const items = listOf(itemOrItems);
    if (this.#table.slotsByKey.size + items.length > MAX_ITEMS) throw tooMany();
    this.#changed(this.#table.add(items, this.#slotBefore(placement)), true);
  }

  remove(keyOrKeys: unknown): void {
    this.#changed(this.#table.remove(listOf(keyOrKeys)));
  }

  /** Puts the items together in the order of `keys`. This changes the own order, which a sort only uses for ties. */
  move(keyOrKeys: unknown, placement?: Placement): void {
    const slots = this.#table.slotsOf(listOf(keyOrKeys));
    this.#table.move(slots, this.#slotBefore(placement));
    this.#changed(slots);
  }

  /** Replaces all items. The sort and the filters stay. */
  reset(items: Iterable<Item>): void {
    const table = new ItemTable(copyItems(items), this.keyOf);
    // Reading the keys throws for a repeated one, while nothing has changed yet.
    void table.slotsByKey;
    this.#table = table;
    this.#all = undefined;
    this.#startPipeline();
    this.#tell();
  }

  /** Assigns `changes` to the item. With none, it says that the caller has changed the item itself. */
  update(key: unknown, changes?: Partial<Item>): void {
    const slot = this.#table.slotOf(key);
    const item = this.#table.items[slot];
    if (changes !== undefined && (typeof changes !== 'object' || Object(item) !== item))
      throw new TypeError(`Cannot assign ${describeValue(changes)} to the item ${describeValue(item)}.`);
    assignIf(item, changes ?? {}, () => this.#table.rekey(key, slot));
    this.#pipeline.noteChanges([slot]);
    this.#tell();
  }

  get #needle(): string {
    return typeof this.#filter === 'string' ? fold(this.#filter.trim()) : '';
  }

  #itemsIn(slots: readonly number[]): Item[] {
    const { items } = this.#table;
    return slots.map((slot) => items[slot]!);
  }

  #slotBefore({ before }: Placement = {}): number | undefined {
    return before === undefined || before === null ? undefined : this.#table.slotOf(before);
  }

  #startPipeline(): void {
    this.#pipeline = new Pipeline(this.#table as ItemTable<unknown>, naturalOrder(this.#collator));
    this.#pipeline.sortBy(this.#sort);
    this.#pipeline.filterBy(this.#itemTest());
  }

  #itemTest(): ItemTest | undefined {
    const tests = this.#filters.map((rule) => ruleTest(rule, this.#collator.compare));
    if (typeof this.#filter === 'function') tests.push(this.#filter as ItemTest);
    else if (this.#needle) tests.push(textTest(this.#needle, this.#searchPaths));
    return tests.length > 0 ? guarded((item: unknown) => tests.every((test) => test(item)), false) : undefined;
  }

  #refilter(isNarrower = false): void {
    this.#pipeline.filterBy(this.#itemTest(), isNarrower);
    this.#tell();
  }

  #changed(slots: readonly number[], areNew = false): void {
    if (slots.length === 0) return;
    this.#all = undefined;
    this.#pipeline.noteChanges(slots, areNew);
    this.#tell();
  }

  #tell(): void {
    if (this.#willTell) return;
    this.#willTell = true;
    queueMicrotask(() => {
      this.#willTell = false;
      this.dispatchEvent(new Event('change'));
    });
  }
}

function checkPaths(paths: readonly string[] | null | undefined): readonly string[] | null {
  if (paths === undefined || paths === null) return null;
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
    throw new TypeError(`searchPaths must be an array of dotted paths, not ${describeValue(paths)}.`);
  return Object.freeze([...paths]);
}

/** Assigns the changes, and takes them back if that or `check` throws. */
function assignIf(item: unknown, changes: object, check: () => void): void {
  const fields = item as Record<string, unknown>;
  const undo: (() => unknown)[] = [];
  try {
    for (const [name, value] of Object.entries(changes)) {
      const [had, before] = [name in fields, fields[name]];
      fields[name] = value;
      undo.push(() => (had ? (fields[name] = before) : delete fields[name]));
    }
    check();
  } catch (error) {
    for (const step of undo) step();
    throw error;
  }
}
