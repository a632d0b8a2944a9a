/** A range of up to this many numbers is sorted by insertion. */
const SMALL_RANGE = 24;
/** Counting into more buckets than this would leave the processor's cache. */
const MOST_BUCKETS = 2 ** 16;
/** Numbers that are still crowded after this many splits are compared, so that no choice of them makes the sort slow. */
const MOST_SPLITS = 12;

/**
 * Sorts `numbers` in place, and moves each of `ids` along with its number. It splits the span of the numbers into equal
 * buckets, and crowded buckets again, which is several times quicker than comparing them. It is stable.
 */
export class NumberSorter {
  readonly #numbers: Float64Array;
  readonly #ids: Int32Array;
  readonly #spareNumbers: Float64Array;
  readonly #spareIds: Int32Array;
  readonly #counts: Int32Array;
  /** The start, the end and the number of splits of each range that is still to be split. */
  readonly #ranges: number[] = [];

  constructor(numbers: Float64Array, ids: Int32Array) {
    [this.#numbers, this.#ids] = [numbers, ids];
    [this.#spareNumbers, this.#spareIds] = [new Float64Array(ids.length), new Int32Array(ids.length)];
    this.#counts = new Int32Array(Math.min(ids.length, MOST_BUCKETS));
  }

  /** No number in the range may be `NaN`. */
  sort(start: number, end: number): void {
    const ranges = this.#ranges;
    if (end - start > SMALL_RANGE) this.#split(start, end, 0);
    while (ranges.length > 0) this.#split(ranges.pop()!, ranges.pop()!, ranges.pop()!);
    this.#finishByInsertion(start, end);
  }

  #split(start: number, end: number, splits: number): void {
    const least = leastIn(this.#numbers, start, end, 1);
    const most = -leastIn(this.#numbers, start, end, -1);
    if (least === most) return;
    const bucketCount = Math.min(end - start, MOST_BUCKETS);
    const scale = (bucketCount - 1) / (most - least);
    if (splits === MOST_SPLITS || scale === 0 || scale === Infinity) return this.#sortByComparing(start, end);
    this.#counts.fill(0, 0, bucketCount);
    this.#count(start, end, least, scale);
    this.#placeBuckets(start, bucketCount, splits + 1);
    this.#distribute(start, end, least, scale);
    this.#takeSpares(start, end);
  }

  #count(start: number, end: number, least: number, scale: number): void {
    const numbers = this.#numbers;
    const counts = this.#counts;
    for (let at = start; at < end; at++) counts[((numbers[at]! - least) * scale) | 0]!++;
  }

  /** Turns each count into the start of its bucket. */
  #placeBuckets(start: number, bucketCount: number, splits: number): void {
    const counts = this.#counts;
    for (let bucket = 0, next = start; bucket < bucketCount; bucket++) {
      const count = counts[bucket]!;
      if (count > SMALL_RANGE) this.#ranges.push(splits, next + count, next);
      counts[bucket] = next;
      next += count;
    }
  }

  #distribute(start: number, end: number, least: number, scale: number): void {
    const numbers = this.#numbers;
    const ids = this.#ids;
    const counts = this.#counts;
    const spareNumbers = this.#spareNumbers;
    const spareIds = this.#spareIds;
    for (let at = start; at < end; at++) {
      const to = counts[((numbers[at]! - least) * scale) | 0]!++;
      spareNumbers[to] = numbers[at]!;
      spareIds[to] = ids[at]!;
    }
  }

  #sortByComparing(start: number, end: number): void {
    const numbers = this.#numbers;
    const order = Array.from({ length: end - start }, (_, at) => start + at);
    order.sort((a, b) => (numbers[a]! < numbers[b]! ? -1 : Number(numbers[a]! > numbers[b]!)));
    order.forEach((from, at) => {
      this.#spareNumbers[start + at] = numbers[from]!;
      this.#spareIds[start + at] = this.#ids[from]!;
    });
    this.#takeSpares(start, end);
  }

  #takeSpares(start: number, end: number): void {
    this.#numbers.set(this.#spareNumbers.subarray(start, end), start);
    this.#ids.set(this.#spareIds.subarray(start, end), start);
  }

  /** Each number is in its bucket by now, so none moves far. */
  #finishByInsertion(start: number, end: number): void {
    const numbers = this.#numbers;
    const ids = this.#ids;
    for (let next = start + 1; next < end; next++) {
      const number = numbers[next]!;
      const id = ids[next]!;
      let at = next;
      for (; at > start && numbers[at - 1]! > number; at--) {
        numbers[at] = numbers[at - 1]!;
        ids[at] = ids[at - 1]!;
      }
      numbers[at] = number;
      ids[at] = id;
    }
  }
}

/** The least of the numbers, each multiplied by `sign`. */
function leastIn(numbers: Float64Array, start: number, end: number, sign: number): number {
  let least = Infinity;
  for (let at = start; at < end; at++) if (sign * numbers[at]! < least) least = sign * numbers[at]!;
  return least;
}

/** Copies the slots that have a value to the start of `ids`, and returns their number. The others fill it from the end. */
function gather(slots: Int32Array, values: Float64Array, sign: number, numbers: Float64Array, ids: Int32Array): number {
  let count = 0;
  for (let at = 0; at < slots.length; at++) {
    const value = values[slots[at]!]!;
    if (Number.isNaN(value)) ids[slots.length - 1 - (at - count)] = slots[at]!;
    else {
      numbers[count] = sign * value;
      ids[count++] = slots[at]!;
    }
  }
  return count;
}

/** It is stable, and puts the slots whose value is missing (`NaN`) last in both directions. */
export function sortByNumbers(slots: Int32Array, values: Float64Array, isDescending: boolean): Int32Array {
  const [numbers, ids] = [new Float64Array(slots.length), new Int32Array(slots.length)];
  const count = gather(slots, values, isDescending ? -1 : 1, numbers, ids);
  ids.subarray(count).reverse();
  new NumberSorter(numbers, ids).sort(0, count);
  return ids;
}
