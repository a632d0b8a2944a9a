import type { ItemTable } from './item-table.js';
import { SlotList } from './slot-list.js';
import type { SortRule } from './rules.js';
import { SortColumn } from './sort-column.js';
import type { TextOrder } from './text-order.js';

export type ItemTest = (item: unknown) => boolean;

/** Once more than this many items and this share of all have changed, a sort is quicker than placing each. */
const [MANY_CHANGES, LARGE_SHARE] = [2000, 1 / 8];

function markedSlots(slots: Int32Array, marks: Uint8Array): Int32Array {
  const passing = new Int32Array(slots.length);
  let count = 0;
  for (let at = 0; at < slots.length; at++) if (marks[slots[at]!]) passing[count++] = slots[at]!;
  return passing.slice(0, count);
}

/**
 * Sorts a table's items, and then filters them. All items are sorted, and not only those that pass, so a new filter
 * needs no new sort. Each stage is worked out when it is first read.
 */
export class Pipeline {
  readonly #table: ItemTable<unknown>;
  readonly #textOrder: TextOrder;
  #rules: readonly SortRule[] = [];
  #test: ItemTest | undefined;
  #columns: SortColumn[] = [];
  #sorted: SlotList | undefined;
  #filtered: SlotList | undefined;
  /** The result of an earlier filter that lets through all that the present one does. */
  #wider: SlotList | undefined;

  constructor(table: ItemTable<unknown>, textOrder: TextOrder) {
    [this.#table, this.#textOrder] = [table, textOrder];
  }

  get shown(): SlotList {
    const [test, table] = [this.#test, this.#table];
    if (!test) return this.#sortedList();
    if (this.#filtered) return this.#filtered;
    const passes = (slot: number): boolean => test(table.items[slot]);
    const candidates = (this.#wider ?? this.#sortedList()).slots;
    // Reading the items by slot is much quicker than in sorted order, because that is how they lie in memory.
    const marks = new Uint8Array(table.items.length);
    for (let at = 0; at < candidates.length; at++) marks[candidates[at]!] = 1;
    for (let slot = 0; slot < marks.length; slot++) if (marks[slot] && !passes(slot)) marks[slot] = 0;
    const passing = markedSlots(candidates, marks);
    this.#wider = undefined;
    return (this.#filtered = new SlotList(passing, this.#compare, (slot) => table.isUsed(slot) && passes(slot)));
  }

  sortBy(rules: readonly SortRule[]): void {
    this.#rules = rules;
    this.#columns = [];
    this.#sorted = this.#filtered = this.#wider = undefined;
  }

  /** If the test `isNarrower` than the last, only the items that passed that one are tested. */
  filterBy(test: ItemTest | undefined, isNarrower = false): void {
    this.#test = test;
    this.#wider = isNarrower ? (this.#filtered ?? this.#wider) : undefined;
    this.#filtered = undefined;
  }

  noteChanges(slots: readonly number[], areNew = false): void {
    const lists = [this.#sorted, this.#filtered, this.#wider];
    const count = slots.length + ((this.#filtered ?? this.#wider ?? this.#sorted)?.changeCount ?? 0);
    if (count > MANY_CHANGES && count > this.#table.size * LARGE_SHARE) return this.sortBy(this.#rules);
    for (const slot of slots) {
      // The lists come first, because they find the slot by the values that the columns still have.
      for (const list of lists) list?.noteChange(slot, areNew);
      for (const column of this.#columns) column.update(slot, this.#table.items[slot]);
    }
  }

  readonly #compare = (a: number, b: number): number => {
    for (const column of this.#columns) {
      const order = column.compare(a, b);
      if (order) return order;
    }
    return this.#table.compare(a, b);
  };

  #sortedList(): SlotList {
    const table = this.#table;
    if (this.#rules.length === 0) return table.order;
    if (this.#sorted) return this.#sorted;
    this.#columns = this.#rules.map((rule) => new SortColumn(rule, this.#textOrder, table.items));
    // Each sort is stable, so sorting by the last rule first leaves it to decide the ties of the others.
    const slots = this.#columns.reduceRight((sorted, column) => column.sort(sorted), table.order.slots);
    return (this.#sorted = new SlotList(slots, this.#compare, table.isUsed));
  }
}
