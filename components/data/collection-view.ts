import { fold } from '../util/fold.js';
import { copyUpTo } from '../util/iterables.js';
import { pathReader } from '../util/path.js';
import { describeValue } from '../util/report.js';
import { LIVE, type Live, type LiveItems } from './live-items.js';
import { ruleTest, textTest } from './view/filters.js';
import { guarded } from './view/guarded.js';
import { ItemTable } from './view/item-table.js';
import { type ItemTest, Pipeline } from './view/pipeline.js';
import { type FilterOperator, type FilterRule, type SortRule, checkFilters, checkSort } from './view/rules.js';
import { TextOrder } from './view/text-order.js';
import { ViewSnapshot } from './view/view-snapshot.js';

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

export interface ItemPlacement {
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
export class CollectionView<Item = unknown> extends EventTarget implements Live<Item> {
  /** Gives an item's key. */
  readonly keyOf: (item: Item) => unknown;
  /** How elements follow the view. Pages use the `change` event. */
  readonly [LIVE]: LiveItems<Item>;
  readonly #textOrder: TextOrder;
  readonly #watchers = new Set<() => void>();
  #table: ItemTable<Item>;
  #pipeline!: Pipeline;
  #sort: readonly SortRule[] = Object.freeze([]);
  #filters: readonly FilterRule[] = Object.freeze([]);
  #filter: string | ((item: Item) => boolean) | null = null;
  #searchPaths: readonly string[] | null;
  #all: readonly Item[] | undefined;
  #revision = 0;
  #snapshot: ViewSnapshot<Item> | undefined;
  #willTell = false;

  constructor(items: Iterable<Item> = [], { key = '', locale, searchPaths }: CollectionViewOptions<Item> = {}) {
    super();
    if (typeof key !== 'string' && typeof key !== 'function')
      throw new TypeError(`key must be a dotted path or a function, not ${describeValue(key)}.`);
    const readKey = typeof key === 'function' ? key : pathReader(key);
    this.keyOf = (item) => readKey(item) ?? item;
    this.#textOrder = new TextOrder(locale);
    this.#searchPaths = checkPaths(searchPaths);
    this.#table = new ItemTable(copyItems(items), this.keyOf, this.#revision);
    this.#startPipeline();
    this[LIVE] = {
      keyOf: this.keyOf,
      snapshot: () => (this.#snapshot ??= new ViewSnapshot(this.#table, this.#pipeline.shown, this.#revision)),
      revisionOf: (key) => this.#table.revisionOf(key),
      watch: (listener) => {
        const watcher = (): void => listener();
        this.#watchers.add(watcher);
        return () => void this.#watchers.delete(watcher);
      },
      noteUpdate: (key) => this.#updated(this.#table.revisit(key)),
    };
  }

  /** Vue wraps no object with a tag of its own in a reactive proxy, through which the private fields could not be read. */
  get [Symbol.toStringTag](): string {
    return 'CollectionView';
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
    return this.#pipeline.shown.length;
  }

  /** Every item in its own order, whatever the sort and the filters. */
  get all(): readonly Item[] {
    return (this.#all ??= Object.freeze(this.#table.inOrder()));
  }

  /** The item at this place among those that pass. A negative index counts from the end. */
  at(index: number): Item | undefined {
    const whole = Math.trunc(index) || 0;
    const slot = this.#pipeline.shown.at(whole < 0 ? whole + this.count : whole);
    return slot === undefined ? undefined : this.#table.items[slot];
  }

  /** The place of the item with this key among those that pass, or -1. */
  indexOf(key: unknown): number {
    const slot = this.#table.find(key);
    return slot === undefined ? -1 : this.#pipeline.shown.indexOf(slot);
  }

  /** The item with this key, whether or not it passes the filters. */
  get(key: unknown): Item | undefined {
    const slot = this.#table.find(key);
    return slot === undefined ? undefined : this.#table.items[slot];
  }

  /** Goes through the items that pass now, so the view may be changed on the way. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.#table.itemsIn(this.#pipeline.shown.slots).values();
  }

  add(itemOrItems: Item | readonly Item[], placement?: ItemPlacement): void {
    const items = listOf(itemOrItems);
    if (this.#table.size + items.length > MAX_ITEMS) throw tooMany();
    const slots = this.#table.add(items, this.#slotBefore(placement));
    this.#table.stamp(slots, this.#revision + 1);
    this.#changed(slots, true);
  }

  remove(keyOrKeys: unknown): void {
    this.#changed(this.#table.remove(listOf(keyOrKeys)));
  }

  /** Puts the items together in the order of `keys`. This changes the own order, which a sort only uses for ties. */
  move(keyOrKeys: unknown, placement?: ItemPlacement): void {
    const slots = this.#table.slotsOf(listOf(keyOrKeys));
    this.#table.move(slots, this.#slotBefore(placement));
    this.#changed(slots);
  }

  /** Replaces all items. The sort and the filters stay. */
  reset(items: Iterable<Item>): void {
    const table = new ItemTable(copyItems(items), this.keyOf, this.#revision + 1);
    table.checkKeys();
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
    this.#updated([slot]);
  }

  get #needle(): string {
    return typeof this.#filter === 'string' ? fold(this.#filter.trim()) : '';
  }

  #slotBefore(placement: ItemPlacement | undefined): number | undefined {
    if (placement !== undefined && typeof placement !== 'object')
      throw new TypeError(`The placement must be like { before: key }, not ${describeValue(placement)}.`);
    const before = placement?.before;
    return before === undefined || before === null ? undefined : this.#table.slotOf(before);
  }

  #startPipeline(): void {
    this.#pipeline = new Pipeline(this.#table as ItemTable<unknown>, this.#textOrder);
    this.#pipeline.sortBy(this.#sort);
    this.#pipeline.filterBy(this.#itemTest());
  }

  #itemTest(): ItemTest | undefined {
    const tests = this.#filters.map((rule) => ruleTest(rule, this.#textOrder.compare));
    if (typeof this.#filter === 'function') tests.push(this.#filter as ItemTest);
    else if (this.#needle) tests.push(textTest(this.#needle, this.#searchPaths));
    const allHold: ItemTest = (item) => tests.every((test) => test(item));
    return tests.length > 0
      ? guarded(tests.length > 1 ? allHold : (item: unknown) => tests[0]!(item), false)
      : undefined;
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

  #updated(slots: readonly number[]): void {
    if (slots.length === 0) return;
    this.#table.stamp(slots, this.#revision + 1);
    this.#pipeline.noteChanges(slots);
    this.#tell();
  }

  #tell(): void {
    this.#revision++;
    this.#snapshot?.detach();
    this.#snapshot = undefined;
    for (const watcher of this.#watchers) watcher();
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
      if (name === '__proto__') throw new TypeError('changes must not have a field named "__proto__".');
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
