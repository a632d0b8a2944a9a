import { isDate } from '../../util/dates.js';
import { isMissing } from '../../util/missing.js';
import { pathReader } from '../../util/path.js';
import { seldomRepeat, sortDistinct } from './distinct-sort.js';
import { guarded } from './guarded.js';
import { sortByNumbers } from './number-sort.js';
import { type Compare, rankValues, sortByRanks } from './ranks.js';
import type { SortRule } from './rules.js';
import type { TextOrder } from './text-order.js';

/** Dates and booleans sort as numbers, and objects as their text. A missing value gives `undefined`. */
function toSortable(value: unknown): unknown {
  if (typeof value === 'string') return value || undefined;
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (isMissing(value)) return undefined;
  if (typeof value === 'bigint') return value;
  return typeof value === 'boolean' || isDate(value) ? Number(value) : String(value);
}

const unlessMissing = (value: unknown): unknown => (isMissing(value) ? undefined : value);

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
  readonly #firstCount: number;
  /** The values while all are numbers, with `NaN` for a missing one. It may have room to spare. */
  #numbers: Float64Array | undefined = new Float64Array();
  /** The values otherwise. */
  #values: unknown[] = [];

  constructor(rule: SortRule, textOrder: TextOrder, items: readonly unknown[]) {
    const [read, convert] = [pathReader(rule.path), rule.compare ? unlessMissing : toSortable];
    [this.#rule, this.#textOrder] = [rule, textOrder];
    this.#compare = rule.compare ? guarded(rule.compare, 0) : naturalOrder(textOrder);
    this.#valueOf = guarded((item: unknown) => convert(read(item)), undefined);
    this.#firstCount = items.length;
    if (rule.compare) this.#leaveNumbers();
    for (let slot = 0; slot < items.length; slot++) this.update(slot, items[slot]);
  }

  update(slot: number, item: unknown): void {
    const value = this.#valueOf(item);
    if (this.#numbers && value !== undefined && typeof value !== 'number') this.#leaveNumbers();
    if (!this.#numbers) this.#values[slot] = value;
    else {
      if (slot >= this.#numbers.length)
        this.#numbers = grown(this.#numbers, Math.max(this.#firstCount, Math.ceil(slot * 1.125) + 16));
      this.#numbers[slot] = (value as number | undefined) ?? NaN;
    }
  }

  compare(slot: number, other: number): number {
    // This is `NaN` if a number is missing, or both are the same infinity.
    const difference = this.#numbers ? this.#numbers[slot]! - this.#numbers[other]! : NaN;
    if (!Number.isNaN(difference)) return this.#rule.descending ? -Math.sign(difference) : Math.sign(difference);
    const a = this.#valueAt(slot);
    const b = this.#valueAt(other);
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    return this.#rule.descending ? this.#compare(b, a) : this.#compare(a, b);
  }

  /** Slots with equal values keep their order. */
  sort(slots: Int32Array): Int32Array {
    const { compare, descending = false } = this.#rule;
    if (this.#numbers) return sortByNumbers(slots, this.#numbers, descending);
    if (!compare && seldomRepeat(this.#values))
      return sortDistinct(slots, this.#values, this.#compare, this.#textOrder, descending);
    const ranks = rankValues(this.#values, this.#compare, compare ? undefined : this.#textOrder.presort);
    return sortByRanks(slots, ranks, descending);
  }

  #valueAt(slot: number): unknown {
    if (!this.#numbers) return this.#values[slot];
    const number = this.#numbers[slot];
    return Number.isNaN(number) ? undefined : number;
  }

  #leaveNumbers(): void {
    const numbers = this.#numbers!;
    this.#values = new Array(Math.max(this.#firstCount, numbers.length));
    for (let slot = 0; slot < numbers.length; slot++)
      if (!Number.isNaN(numbers[slot])) this.#values[slot] = numbers[slot];
    this.#numbers = undefined;
  }
}

function grown(numbers: Float64Array, length: number): Float64Array {
  const larger = new Float64Array(length).fill(NaN);
  larger.set(numbers);
  return larger;
}
