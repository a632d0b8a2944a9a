// Turns texts into bytes whose order is nearly that of a collator, which is too slow to call for every pair.

export interface TextKeys {
  /** The keys, one after another. Each ends with the byte 0, and has no other. */
  readonly bytes: Uint8Array;
  /** Where each text's key starts. */
  readonly starts: Uint32Array;
  /** Every byte is below this. */
  readonly radix: number;
  /** The code units that the keys were made from. */
  readonly letters: readonly string[];
  /** Whether any text is longer than its key can tell. */
  readonly isCut: boolean;
}

const ZERO = 48;

/** Only this many letters count, after those that all texts share. That limits the memory for the keys. */
const KEY_LENGTH = 64;

/** The length of the start that all texts share. It cuts no word or number in two, as the parts could sort otherwise. */
function sharedLength(texts: readonly string[]): number {
  let shared = texts[0]!.slice(0, 1000);
  for (let id = 1; id < texts.length && shared; id++)
    while (!texts[id]!.startsWith(shared)) shared = shared.slice(0, -1);
  let { length } = shared;
  while (/[\p{L}\p{N}]/u.test(shared.charAt(length - 1))) length--;
  return length;
}

/** Sets the weight of each code unit that occurs to 1. Returns the number of units read, and the longest text's length. */
function markUnits(texts: readonly string[], from: number, weights: Uint16Array): [count: number, longest: number] {
  let count = 0;
  let longest = 0;
  for (let id = 0; id < texts.length; id++) {
    const text = texts[id]!;
    const end = Math.min(text.length, from + KEY_LENGTH);
    for (let at = from; at < end; at++) weights[text.charCodeAt(at)] = 1;
    count += end - from;
    longest = Math.max(longest, text.length - from);
  }
  return [count, longest];
}

/**
 * Numbers the letters from 1 on, in the order of the language, so that `a` and `Á` share a weight. A letter that the
 * language ignores gets 0. Returns the highest weight.
 */
function weighLetters(
  weights: Uint16Array,
  letters: string[],
  compareLetters: (a: string, b: string) => number,
): number {
  let [weight, last] = [0, ''];
  for (const letter of letters.sort(compareLetters)) {
    if (compareLetters(letter, last) !== 0) weight++;
    weights[letter.charCodeAt(0)] = weight;
    last = letter;
  }
  return weight;
}

/**
 * Writes a key from `end` on, and returns where the next one starts. A number is written as the weight of 0, its length,
 * and its digits without leading zeros. V8 optimizes a function for one text sooner than a loop over all.
 */
function writeKey(
  text: string,
  from: number,
  weights: Uint16Array,
  isWide: boolean,
  bytes: Uint8Array,
  end: number,
): number {
  const last = Math.min(text.length, from + KEY_LENGTH);
  for (let at = from; at < last;) {
    const unit = text.charCodeAt(at);
    const isNumber = unit >= ZERO && unit < ZERO + 10;
    const weight = weights[isNumber ? ZERO : unit]!;
    if (weight > 0 && isWide) {
      bytes[end++] = 1 + Math.floor(weight / 255);
      bytes[end++] = 1 + (weight % 255);
    } else if (weight > 0) bytes[end++] = weight;
    if (!isNumber) {
      at++;
      continue;
    }
    const lengthAt = end++;
    for (; at < last; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      if (digit > 0 || end > lengthAt + 1) bytes[end++] = digit + 1;
    }
    bytes[lengthAt] = end - lengthAt;
  }
  return end + 1;
}

/** `compareLetters` must ignore case and accents where the language does. There must be at least one text. */
export function textKeys(texts: readonly string[], compareLetters: (a: string, b: string) => number): TextKeys {
  const from = sharedLength(texts);
  const weights = new Uint16Array(2 ** 16);
  weights[ZERO] = 1;
  const [unitCount, longest] = markUnits(texts, from, weights);
  const letters: string[] = [];
  for (let unit = weights.indexOf(1); unit >= 0; unit = weights.indexOf(1, unit + 1))
    letters.push(String.fromCharCode(unit));
  const heaviest = weighLetters(weights, letters, compareLetters);
  const isWide = heaviest >= 255;
  // The longest keys are those of texts in which digits and letters take turns.
  const bytes = new Uint8Array(unitCount * (isWide ? 3 : 2) + 2 * texts.length);
  const starts = new Uint32Array(texts.length);
  for (let id = 0, end = 0; id < texts.length; id++) {
    starts[id] = end;
    end = writeKey(texts[id]!, from, weights, isWide, bytes, end);
  }
  // A byte is a weight, or a number's length plus 1, or a digit plus 1.
  const highest = Math.max(Math.min(heaviest, 255), Math.min(longest, KEY_LENGTH) + 1, 10);
  return { bytes, starts, letters, isCut: longest > KEY_LENGTH, radix: highest + 1 };
}
