// Replaces values by their places in order, so that a sort compares each distinct value once and then sorts numbers.
import { firstSlots } from './slot-list.js';

export type Compare = (a: unknown, b: unknown) => number;

export interface Ranks {
  /** The rank of each value. Equal values share one, and a missing value (`undefined`) has -1. */
  readonly ranks: Int32Array;
  /** Every rank is below this. */
  readonly limit: number;
}

/** The indexes of some values, in order. */
export type Presorted =
  /** The order is only nearly right, but has identical values side by side. */
  | { readonly order: number[]; readonly ties?: undefined }
  /** The order is right, and a value can equal another only if it is marked in `ties`. */
  | { readonly order: Int32Array; readonly ties: Uint8Array };

/** A stable counting sort of `ids` by `buckets[id]`, each of which is below `limit`. */
function countingSort(ids: Int32Array, buckets: Int32Array, limit: number): Int32Array {
  const starts = new Int32Array(limit + 1);
  for (let at = 0; at < ids.length; at++) starts[buckets[ids[at]!]! + 1]!++;
  for (let bucket = 1; bucket < limit; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const sorted = new Int32Array(ids.length);
  for (let at = 0; at < ids.length; at++) sorted[starts[buckets[ids[at]!]!]!++] = ids[at]!;
  return sorted;
}

/**
 * Writes 16 bits of each number into `digits`, so that they are in the order of the numbers. Returns whether any differ.
 */
function readDigits(bits: DataView, byte: number, digits: Int32Array): boolean {
  let differences = 0;
  for (let at = 0; at < digits.length; at++) {
    const isNegative = bits.getInt8(8 * at) < 0;
    digits[at] = bits.getUint16(8 * at + byte) ^ (isNegative ? 0xffff : byte === 0 ? 0x8000 : 0);
    differences |= digits[at]! ^ digits[0]!;
  }
  return differences !== 0;
}

/** A radix sort of the numbers' bits, which is several times quicker than comparing them. */
export function rankNumbers(values: readonly (number | undefined)[]): Ranks {
  const bits = new DataView(new ArrayBuffer(8 * values.length));
  // This also turns -0 into 0.
  for (let at = 0; at < values.length; at++) bits.setFloat64(8 * at, values[at] || 0);
  const digits = new Int32Array(values.length);
  let order = firstSlots(values.length);
  for (const byte of [6, 4, 2, 0]) if (readDigits(bits, byte, digits)) order = countingSort(order, digits, 2 ** 16);
  return ranksAlong(order, values);
}

function ranksAlong(order: Int32Array, values: readonly (number | undefined)[]): Ranks {
  const ranks = new Int32Array(values.length);
  let [limit, last] = [0, NaN];
  for (let at = 0; at < order.length; at++) {
    const value = values[order[at]!];
    if (value !== undefined && value !== last) {
      last = value;
      limit++;
    }
    ranks[order[at]!] = value === undefined ? -1 : limit - 1;
  }
  return { ranks, limit };
}

/** Lists the values that are not missing, and gives each value's place in that list. Past `most`, repeats are kept. */
function listValues(values: readonly unknown[], most: number): { listed: unknown[]; ids: Int32Array } {
  const seen = new Map<unknown, number>();
  const listed: unknown[] = [];
  const ids = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const seeksRepeats = listed.length < most;
    let id = value === undefined ? -1 : seeksRepeats ? seen.get(value) : undefined;
    if (id === undefined) {
      id = listed.push(value) - 1;
      if (seeksRepeats) seen.set(value, id);
    }
    ids[at] = id;
  }
  return { listed, ids };
}

/** The engine's merge sort finishes an order that is nearly right with about one comparison for each value. */
function rankInOrder({ order, ties }: Presorted, values: readonly unknown[], compare: Compare): Ranks {
  // Each value's last comparison is kept, as finding the equal ones compares most of the same pairs again.
  const previous = new Int32Array(values.length).fill(-1);
  const signs = new Int8Array(values.length);
  const compareIds = (id: number, other: number): number => {
    if (previous[id] !== other) {
      previous[id] = other;
      signs[id] = values[id] === values[other] ? 0 : Math.sign(compare(values[id], values[other]));
    }
    return signs[id]!;
  };
  if (!ties) order.sort(compareIds);
  const ranks = new Int32Array(values.length);
  let limit = 0;
  for (let at = 0; at < order.length; at++) {
    if (at === 0 || ties?.[order[at]!] === 0 || compareIds(order[at]!, order[at - 1]!)) limit++;
    ranks[order[at]!] = limit - 1;
  }
  return { ranks, limit };
}

export function rankValues(
  values: readonly unknown[],
  compare: Compare,
  presort?: (values: readonly unknown[]) => Presorted,
): Ranks {
  // Among many distinct values, presorting the repeats too costs less than seeking them.
  const { listed, ids } = listValues(values, presort ? 1000 + values.length / 8 : Infinity);
  const { ranks, limit } = rankInOrder(presort?.(listed) ?? { order: [...listed.keys()] }, listed, compare);
  for (let at = 0; at < ids.length; at++) if (ids[at]! >= 0) ids[at] = ranks[ids[at]!]!;
  return { ranks: ids, limit };
}

/** It is stable, and puts missing values last in both directions. It uses up `ranks`. */
export function sortByRanks(slots: Int32Array, { ranks, limit }: Ranks, isDescending: boolean): Int32Array {
  for (let slot = 0; slot < ranks.length; slot++) {
    const rank = ranks[slot]!;
    ranks[slot] = rank < 0 ? limit : isDescending ? limit - 1 - rank : rank;
  }
  return countingSort(slots, ranks, limit + 1);
}
