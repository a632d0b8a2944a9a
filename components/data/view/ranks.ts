// Replaces values by their places in order, so that a sort compares each distinct value once and then sorts numbers.

export type Compare = (a: unknown, b: unknown) => number;

export interface Ranks {
  /** The rank of each value. Equal values share one, and a missing value (`undefined`) has -1. */
  readonly ranks: Int32Array;
  /** Every rank is below this. */
  readonly limit: number;
}

export function rankNumbers(values: readonly (number | undefined)[]): Ranks {
  const sorted = new Float64Array(values.length);
  let count = 0;
  for (const value of values) if (value !== undefined) sorted[count++] = value;
  sorted.subarray(0, count).sort();
  let limit = 0;
  for (let at = 0; at < count; at++) if (at === 0 || sorted[at] !== sorted[limit - 1]) sorted[limit++] = sorted[at]!;
  const ranks = new Int32Array(values.length).fill(-1);
  values.forEach((value, at) => {
    if (value === undefined) return;
    let low = 0;
    for (let high = limit; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < value) low = middle + 1;
      else high = middle;
    }
    ranks[at] = low;
  });
  return { ranks, limit };
}

/** If `presort` brings the distinct values close to their order, the engine's merge sort compares each about once. */
export function rankValues(
  values: readonly unknown[],
  compare: Compare,
  presort: (distinct: readonly unknown[]) => number[] = (distinct) => [...distinct.keys()],
): Ranks {
  const ids = new Map<unknown, number>();
  const ranks = new Int32Array(values.length);
  values.forEach((value, at) => {
    let id = value === undefined ? -1 : ids.get(value);
    if (id === undefined) ids.set(value, (id = ids.size));
    ranks[at] = id;
  });
  const distinct = [...ids.keys()];
  const order = presort(distinct);
  // Each value's last comparison is kept, as finding the equal ones compares most of the same pairs again.
  const previous = new Int32Array(distinct.length).fill(-1);
  const signs = new Int8Array(distinct.length);
  const compareIds = (id: number, other: number): number => {
    if (previous[id] !== other) {
      previous[id] = other;
      signs[id] = Math.sign(compare(distinct[id], distinct[other]));
    }
    return signs[id]!;
  };
  order.sort(compareIds);
  const rankOfId = new Int32Array(distinct.length);
  let limit = 0;
  order.forEach((id, at) => {
    if (at === 0 || compareIds(id, order[at - 1]!)) limit++;
    rankOfId[id] = limit - 1;
  });
  return { ranks: ranks.map((id) => (id < 0 ? id : rankOfId[id]!)), limit };
}

/** A counting sort of `slots` by their ranks. It is stable, and puts missing values last in both directions. */
export function sortByRanks(slots: readonly number[], { ranks, limit }: Ranks, isDescending: boolean): number[] {
  const bucketOf = (slot: number): number => {
    const rank = ranks[slot]!;
    return rank < 0 ? limit : isDescending ? limit - 1 - rank : rank;
  };
  const starts = new Int32Array(limit + 2);
  for (const slot of slots) starts[bucketOf(slot) + 1]!++;
  for (let bucket = 1; bucket <= limit; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const sorted = slots.slice();
  for (const slot of slots) sorted[starts[bucketOf(slot)]!++] = slot;
  return sorted;
}
