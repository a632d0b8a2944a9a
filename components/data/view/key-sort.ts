import { firstSlots } from './slot-list.js';
import type { TextKeys } from './text-keys.js';

/** A range of up to this many keys is sorted by insertion. */
const SMALL_RANGE = 16;

type BreakTie = (a: number, b: number) => number;

export function compareKeys({ bytes, starts }: TextKeys, a: number, b: number, depth: number): number {
  let one = starts[a]! + depth;
  let other = starts[b]! + depth;
  for (; bytes[one] === bytes[other] && bytes[one] !== 0; one++) other++;
  return bytes[one]! - bytes[other]!;
}

function insertionSort(
  keys: TextKeys,
  ids: Int32Array,
  start: number,
  end: number,
  depth: number,
  tie: BreakTie,
): void {
  for (let next = start + 1; next < end; next++) {
    const id = ids[next]!;
    let at = next;
    for (; at > start && (compareKeys(keys, ids[at - 1]!, id, depth) || tie(ids[at - 1]!, id)) > 0; at--)
      ids[at] = ids[at - 1]!;
    ids[at] = id;
  }
}

/** Returns the indexes of the keys in their order. It is a radix sort that starts at the first byte. */
export function sortKeys(keys: TextKeys, breakTie: BreakTie): Int32Array {
  const { bytes, starts } = keys;
  const ids = firstSlots(starts.length);
  // Four bytes of each key move along with its id, because fetching from all over `bytes` takes most of the time.
  const words = new Int32Array(ids.length);
  const [spareIds, spareWords, counts] = [new Int32Array(ids.length), new Int32Array(ids.length), new Int32Array(256)];
  const ranges = [0, ids.length, 0];

  function fetchWords(start: number, end: number, depth: number): void {
    for (let at = start; at < end; at++) {
      const from = starts[ids[at]!]! + depth;
      words[at] = bytes[from]! | (bytes[from + 1]! << 8) | (bytes[from + 2]! << 16) | (bytes[from + 3]! << 24);
    }
  }

  /** Moves each id to the place that `counts` has for its byte. */
  function distribute(start: number, end: number, shift: number): void {
    for (let at = start; at < end; at++) {
      const to = counts[(words[at]! >>> shift) & 255]!++;
      spareIds[to] = ids[at]!;
      spareWords[to] = words[at]!;
    }
    for (let at = start; at < end; at++) {
      ids[at] = spareIds[at]!;
      words[at] = spareWords[at]!;
    }
  }

  /** Splits a range whose keys are equal up to `depth` by their next byte. */
  function split(start: number, end: number, depth: number): void {
    const shift = 8 * (depth % 4);
    if (shift === 0) fetchWords(start, end, depth);
    let least = 255;
    let most = 0;
    for (let at = start; at < end; at++) {
      const digit = (words[at]! >>> shift) & 255;
      counts[digit]!++;
      if (digit < least) least = digit;
      if (digit > most) most = digit;
    }
    const endedCount = counts[0]!;
    for (let digit = least, next = start; digit <= most; digit++) {
      const count = counts[digit]!;
      if (count > 1 && digit > 0) ranges.push(next, next + count, depth + 1);
      counts[digit] = next;
      next += count;
    }
    if (least < most) distribute(start, end, shift);
    counts.fill(0, least, most + 1);
    if (endedCount > 1) ids.subarray(start, start + endedCount).sort(breakTie);
  }

  while (ranges.length > 0) {
    const depth = ranges.pop()!;
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    if (end - start > SMALL_RANGE) split(start, end, depth);
    else insertionSort(keys, ids, start, end, depth, breakTie);
  }
  return ids;
}
