// Sorts values that seldom repeat. Ranking them first would save few comparisons, and cost several passes.
import type { Compare } from './ranks.js';
import type { TextOrder } from './text-order.js';

const SAMPLE_SIZE = 2000;
/** Among 50,000 distinct values, a sample has about this many repeats. */
const MOST_REPEATS = 40;

export function seldomRepeat(values: readonly unknown[]): boolean {
  if (values.length < SAMPLE_SIZE) return false;
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, at) => values[Math.floor((at * values.length) / SAMPLE_SIZE)]);
  const present = sample.filter((value) => value !== undefined);
  return present.length - new Set(present).size < MOST_REPEATS;
}

/** Lists the values that are not missing. Their slots are at the start of `owners`, and the others fill it from the end. */
function listPresent(
  slots: Int32Array,
  values: readonly unknown[],
): { listed: unknown[]; owners: Int32Array; areTexts: boolean } {
  const listed = new Array<unknown>(slots.length);
  const owners = new Int32Array(slots.length);
  let count = 0;
  let areTexts = true;
  for (let at = 0; at < slots.length; at++) {
    const value = values[slots[at]!];
    if (value === undefined) owners[slots.length - 1 - (at - count)] = slots[at]!;
    else {
      areTexts &&= typeof value === 'string';
      listed[count] = value;
      owners[count++] = slots[at]!;
    }
  }
  listed.length = count;
  return { listed, owners, areTexts };
}

/** It is stable, and puts missing values (`undefined`) last in both directions. */
export function sortDistinct(
  slots: Int32Array,
  values: readonly unknown[],
  compare: Compare,
  textOrder: TextOrder,
  isDescending: boolean,
): Int32Array {
  // Reversing before and after an ascending sort leaves equal values in their order.
  const { listed, owners, areTexts } = listPresent(isDescending ? slots.toReversed() : slots, values);
  const { order, ties } = textOrder.presort(listed, areTexts);
  if (!ties) order.sort((a, b) => (listed[a] === listed[b] ? 0 : compare(listed[a], listed[b])) || a - b);
  const sorted = owners.slice();
  for (let at = 0; at < order.length; at++) sorted[at] = owners[order[at]!]!;
  (isDescending ? sorted.subarray(0, order.length) : sorted.subarray(order.length)).reverse();
  return sorted;
}
