// Turns texts into bytes whose order is nearly that of a collator, which is too slow to call for every pair.

export interface TextKeys {
  /** The keys, one after another. Each ends with the byte 0, and has no other. Three spare bytes follow the last. */
  readonly bytes: Uint8Array;
  /** Where each text's key starts. */
  readonly starts: Uint32Array;
  /** The code units that the keys were made from. */
  readonly letters: readonly string[];
  /** Whether any text is longer than its key can tell. */
  readonly isCut: boolean;
}

const ZERO = 48;
const isDigit = (unit: number): boolean => unit >= ZERO && unit < ZERO + 10;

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

/** Sets the weight of each code unit that occurs to 1, and returns the number of units read. */
function markUnits(texts: readonly string[], from: number, weights: Uint16Array): number {
  let count = 0;
  for (let id = 0; id < texts.length; id++) {
    const text = texts[id]!;
    const end = Math.min(text.length, from + KEY_LENGTH);
    for (let at = from; at < end; at++) weights[text.charCodeAt(at)] = 1;
    count += end - from;
  }
  return count;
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

/** A number is written as the weight of 0, its length, and its digits without leading zeros. */
function writeKeys(
  texts: readonly string[],
  from: number,
  weights: Uint16Array,
  isWide: boolean,
  keys: TextKeys,
): void {
  const { bytes, starts } = keys;
  let end = 0;
  for (let id = 0; id < texts.length; id++) {
    const text = texts[id]!;
    starts[id] = end;
    for (let at = from, last = Math.min(text.length, from + KEY_LENGTH), lengthAt = -1; at < last; at++) {
      const unit = text.charCodeAt(at);
      const isInNumber = isDigit(unit);
      if (!isInNumber) lengthAt = -1;
      const weight = lengthAt < 0 ? weights[isInNumber ? ZERO : unit]! : 0;
      if (weight > 0 && isWide) bytes[end++] = 1 + Math.floor(weight / 255);
      if (weight > 0) bytes[end++] = 1 + (weight % 255);
      if (!isInNumber) continue;
      if (lengthAt < 0) bytes[(lengthAt = end++)] = 1;
      if (unit === ZERO && bytes[lengthAt] === 1) continue;
      bytes[lengthAt]!++;
      bytes[end++] = unit;
    }
    end++;
  }
}

/** `compareLetters` must ignore case and accents where the language does. There must be at least one text. */
export function textKeys(texts: readonly string[], compareLetters: (a: string, b: string) => number): TextKeys {
  const from = sharedLength(texts);
  const weights = new Uint16Array(2 ** 16);
  weights[ZERO] = 1;
  const unitCount = markUnits(texts, from, weights);
  const letters: string[] = [];
  for (let unit = 0; unit < weights.length; unit++) if (weights[unit]) letters.push(String.fromCharCode(unit));
  const isWide = weighLetters(weights, letters, compareLetters) >= 255;
  // The longest keys are those of texts in which digits and letters take turns.
  const bytes = new Uint8Array(unitCount * (isWide ? 3 : 2) + 2 * texts.length + 3);
  const isCut = texts.some((text) => text.length > from + KEY_LENGTH);
  const keys = { bytes, starts: new Uint32Array(texts.length), letters, isCut };
  writeKeys(texts, from, weights, isWide, keys);
  return keys;
}
