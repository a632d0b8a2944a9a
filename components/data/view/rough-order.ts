// Brings texts close to a collator's order without calling it, as a collator is slow.
import { fold } from '../../util/fold.js';

const ZERO = 48;
const isDigit = (unit: number): boolean => unit >= ZERO && unit < ZERO + 10;

/**
 * Writes a key for each text into one array: its code units with no case or accents, each number led by its length, and
 * a 0 at the end. Returns that array, and where each key starts.
 */
function writeKeys(texts: readonly string[]): { units: Uint16Array; starts: Uint32Array } {
  const units = new Uint16Array(texts.reduce((sum, text) => sum + 2 * text.length + 1, 0));
  const starts = new Uint32Array(texts.length);
  let end = 0;
  texts.forEach((text, id) => {
    starts[id] = end;
    let lengthAt = -1;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (!isDigit(unit)) lengthAt = -1;
      else if (lengthAt < 0) units[(lengthAt = end++)] = ZERO;
      // Leading zeros do not count.
      if (lengthAt >= 0 && unit === ZERO && units[lengthAt] === ZERO) continue;
      if (lengthAt >= 0) units[lengthAt]!++;
      units[end++] = unit || 1;
    }
    end++;
  });
  return { units, starts };
}

/** Longer texts are told apart by the collator alone, which limits the memory for the keys. */
const KEY_LENGTH = 64;

/** The indexes of the values in nearly the order of their text. It is a three-way radix quicksort. */
export function roughOrder(values: readonly unknown[]): number[] {
  const { units, starts } = writeKeys(values.map((value) => fold(String(value).slice(0, KEY_LENGTH))));
  const ids = values.map((_, id) => id);
  const unitAt = (at: number, depth: number): number => units[starts[ids[at]!]! + depth]!;
  const swap = (a: number, b: number): void => {
    const id = ids[a]!;
    ids[a] = ids[b]!;
    ids[b] = id;
  };
  const ranges = [0, ids.length, 0];
  while (ranges.length > 0) {
    const depth = ranges.pop()!;
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    const pivot = unitAt((start + end) >>> 1, depth);
    let [low, high] = [start, end];
    for (let at = start; at < high;) {
      const unit = unitAt(at, depth);
      if (unit < pivot) swap(low++, at++);
      else if (unit > pivot) swap(at, --high);
      else at++;
    }
    if (low - start > 1) ranges.push(start, low, depth);
    if (end - high > 1) ranges.push(high, end, depth);
    if (high - low > 1 && pivot > 0) ranges.push(low, high, depth + 1);
  }
  return ids;
}
