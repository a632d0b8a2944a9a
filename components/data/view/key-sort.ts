import { NumberSorter } from './number-sort.js';
import { firstSlots } from './slot-list.js';
import type { TextKeys } from './text-keys.js';

/** A range of up to this many keys is sorted by insertion. */
const SMALL_RANGE = 16;

type BreakTie = (a: number, b: number) => number;
/** Some ids whose keys are equal up to `depth`. */
type Range = readonly [start: number, end: number, depth: number];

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

/** Writes the bytes of a key from `from` on as one number, whose digits have the values in `powers`. */
function pack(bytes: Uint8Array, from: number, powers: Float64Array, words: Float64Array, at: number): void {
  let word = 0;
  for (let next = 0; next < powers.length && bytes[from + next] !== 0; next++)
    word += bytes[from + next]! * powers[next]!;
  words[at] = word;
}

function packAll(
  { bytes, starts }: TextKeys,
  ids: Int32Array,
  words: Float64Array,
  range: Range,
  powers: Float64Array,
): void {
  const [start, end, depth] = range;
  // A short loop lets the processor fetch many keys from memory at once, so the next loop finds them in its cache.
  if (depth > 0) for (let at = start; at < end; at++) words[at] = bytes[starts[ids[at]!]! + depth]!;
  for (let at = start; at < end; at++) pack(bytes, starts[ids[at]!]! + depth, powers, words, at);
}

/** Returns the indexes of the keys in their order. It sorts by as many bytes at a time as a number holds exactly. */
export function sortKeys(keys: TextKeys, breakTie: BreakTie): Int32Array {
  const ids = firstSlots(keys.starts.length);
  const words = new Float64Array(ids.length);
  const sorter = new NumberSorter(words, ids);
  const width = Math.floor(52 / Math.log2(keys.radix));
  const powers = new Float64Array(width).fill(1);
  for (let at = width - 2; at >= 0; at--) powers[at] = powers[at + 1]! * keys.radix;
  const ranges: Range[] = [[0, ids.length, 0]];

  function sortEqualWords([start, end, depth]: Range): void {
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && words[next] === words[first]) continue;
      if (next - first > 1) {
        const hasEnded = words[first]! % keys.radix === 0;
        if (next - first <= SMALL_RANGE)
          insertionSort(keys, ids, first, next, depth + (hasEnded ? 0 : width), breakTie);
        else if (hasEnded) ids.subarray(first, next).sort(breakTie);
        else ranges.push([first, next, depth + width]);
      }
      first = next;
    }
  }

  for (let range; (range = ranges.pop());) {
    packAll(keys, ids, words, range, powers);
    sorter.sort(range[0], range[1]);
    sortEqualWords(range);
  }
  return ids;
}
