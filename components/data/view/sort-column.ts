import { isDate } from '../../util/dates.js';
import { isMissing } from '../../util/missing.js';
import { pathReader } from '../../util/path.js';
import { guarded } from './guarded.js';
import { type Compare, type Ranks, rankNumbers, rankValues, sortByRanks } from './ranks.js';
import type { SortRule } from './rules.js';
import type { TextOrder } from './text-order.js';

/** Dates and booleans sort as numbers, and objects as their text. */
function toSortable(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return value;
  return typeof value === 'boolean' || isDate(value) ? Number(value) : String(value);
}

/** Numbers come before text. */
const naturalOrder =
  ({ compare }: TextOrder): Compare =>
  (a, b) => {
    if (typeof a === 'string') return typeof b === 'string' ? compare(a, b) : 1;
    return typeof b === 'string' || (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
  };

/**
 * One rule of a sort, with the value of each slot. It keeps the values as they were when it was last told of them, so
 * an item that the page has changed but not yet reported cannot misplace the others.
 */
export class SortColumn {
  readonly #rule: SortRule;
  readonly #textOrder: TextOrder;
  readonly #valueOf: (item: unknown) => unknown;
  readonly #compare: Compare;
  readonly #values: unknown[];

  constructor(rule: SortRule, textOrder: TextOrder, items: readonly unknown[]) {
    const read = pathReader(rule.path);
    [this.#rule, this.#textOrder] = [rule, textOrder];
    this.#compare = rule.compare ? guarded(rule.compare, 0) : naturalOrder(textOrder);
    this.#valueOf = guarded((item: unknown) => {
      const value = read(item);
      return isMissing(value) ? undefined : rule.compare ? value : toSortable(value);
    }, undefined);
    this.#values = items.map((item) => this.#valueOf(item));
  }

  update(slot: number, item: unknown): void {
    this.#values[slot] = this.#valueOf(item);
  }

  compare(slot: number, other: number): number {
    const a = this.#values[slot];
    const b = this.#values[other];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    return this.#rule.descending ? this.#compare(b, a) : this.#compare(a, b);
  }

  /** Slots with equal values keep their order. */
  sort(slots: Int32Array): Int32Array {
    return sortByRanks(slots, this.#rank(), !!this.#rule.descending);
  }

  #rank(): Ranks {
    const values = this.#values;
    if (this.#rule.compare) return rankValues(values, this.#compare);
    if (values.every((value) => value === undefined || typeof value === 'number')) return rankNumbers(values);
    return rankValues(values, this.#compare, this.#textOrder.presort);
  }
}
