import type { ItemTable } from './item-table.js';
import type { Compare } from './ranks.js';
import { SlotList } from './slot-list.js';
import { SortColumn, type SortRule } from './sort-column.js';

export type ItemTest = (item: unknown) => boolean;

/**
 * Sorts a table's items, and then filters them. All items are sorted, and not only those that pass, so a new filter
 * needs no new sort. Each stage is worked out when it is first read.
 */
export class Pipeline {
  readonly #table: ItemTable<unknown>;
  readonly #natural: Compare;
  #rules: readonly SortRule[] = [];
  #test: ItemTest | undefined;
  #columns: SortColumn[] = [];
  #sorted: SlotList | undefined;
  #filtered: SlotList | undefined;
  /** The result of an earlier filter that lets through all that the present one does. */
  #wider: SlotList | undefined;

  constructor(table: ItemTable<unknown>, natural: Compare) {
    [this.#table, this.#natural] = [table, natural];
  }

  get shown(): SlotList {
    const test = this.#test;
    if (!test) return this.#sortedList();
    if (this.#filtered) return this.#filtered;
    const { items, isUsed } = this.#table;
    const passing = (this.#wider ?? this.#sortedList()).slots.filter((slot) => test(items[slot]));
    this.#wider = undefined;
    return (this.#filtered = new SlotList(passing, this.#compare, (slot) => isUsed(slot) && test(items[slot])));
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
    for (const slot of slots) {
      for (const column of this.#columns) column.update(slot, this.#table.items[slot]);
      for (const list of lists) list?.noteChange(slot, areNew);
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
    const { items, order, isUsed } = this.#table;
    if (this.#rules.length === 0) return order;
    if (this.#sorted) return this.#sorted;
    this.#columns = this.#rules.map((rule) => new SortColumn(rule, this.#natural, items));
    // Each sort is stable, so sorting by the last rule first leaves it to decide the ties of the others.
    const slots = this.#columns.reduceRight((sorted, column) => column.sort(sorted), order.slots as number[]);
    return (this.#sorted = new SlotList(slots, this.#compare, isUsed));
  }
}
