import { firstSlots } from './slot-list.js';
import type { TextKeys } from './text-keys.js';

/** A range of up to this many keys is sorted by insertion. */
const SMALL_RANGE = 16;

type BreakTie = (a: number, b: number) => number;

function compareKeys({ bytes, starts }: TextKeys, a: number, b: number, depth: number): number {
  let [one, other] = [starts[a]! + depth, starts[b]! + depth];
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
  const [spare, digits, counts] = [new Int32Array(ids.length), new Uint8Array(ids.length), new Int32Array(256)];
  const ranges = [0, ids.length, 0];

  /** Splits a range whose keys are equal up to `depth` by their next byte. */
  function split(start: number, end: number, depth: number): void {
    let least = 255;
    let most = 0;
    for (let at = start; at < end; at++) {
      const digit = (digits[at] = bytes[starts[(spare[at] = ids[at]!)]! + depth]!);
      counts[digit]!++;
      least = Math.min(least, digit);
      most = Math.max(most, digit);
    }
    const endedCount = counts[0]!;
    for (let digit = least, next = start; digit <= most; digit++) {
      const count = counts[digit]!;
      if (count > 1 && digit > 0) ranges.push(next, next + count, depth + 1);
      counts[digit] = next;
      next += count;
    }
    if (least < most) for (let at = start; at < end; at++) ids[counts[digits[at]!]!++] = spare[at]!;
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
