// Replaces values by their places in order, so that a sort compares each distinct value once and then sorts numbers.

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
 * Lists the values that are not missing, and gives each value's place in that list. With `mayRepeat`, it stops seeking
 * repeats once they prove rare, because presorting them too then costs less.
 */
function listValues(values: readonly unknown[], mayRepeat: boolean): { listed: unknown[]; ids: Int32Array } {
  const seen = new Map<unknown, number>();
  const listed = values.slice();
  const ids = new Int32Array(values.length);
  const most = 1000 + values.length / 8;
  let count = 0;
  let seeksRepeats = true;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    let id: number | undefined = value === undefined ? -1 : seeksRepeats ? seen.get(value) : undefined;
    if (id === undefined) {
      listed[(id = count++)] = value;
      if (seeksRepeats) seen.set(value, id);
      seeksRepeats &&= !mayRepeat || count < most;
    }
    ids[at] = id;
  }
  listed.length = count;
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
  const { listed, ids } = listValues(values, !!presort);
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
