import { compareKeys, sortKeys } from './key-sort.js';
import type { Presorted } from './ranks.js';
import { textKeys } from './text-keys.js';

type CompareText = (a: string, b: string) => number;

/** Fewer texts than this are sorted more quickly by the collator alone. */
const LEAST_TO_PRESORT = 200;
/** Latin, Greek and Cyrillic text with no separate accents. In it, a rule for three letters implies one for two. */
const SIMPLE_LETTER = /[\0-\u024f\u0370-\u052f]/;

/**
 * Whether keys give the exact order of all texts of these letters. They do not if the language sorts a letter as two,
 * as with `ß`, or two as one, as with `ch` in Czech. Both show in the order of the pairs of letters.
 */
function areKeysExact(letters: readonly string[], compareLetters: CompareText): boolean {
  const pairs = letters.flatMap((first) => [first, ...letters.map((second) => first + second)]);
  const keys = textKeys(pairs, compareLetters);
  const ids = sortKeys(keys, () => 0);
  const agree = (a: number, b: number): boolean =>
    Math.sign(compareKeys(keys, a, b, 0)) === Math.sign(compareLetters(pairs[a]!, pairs[b]!));
  return ids.every((id, at) => at === 0 || agree(ids[at - 1]!, id));
}

/** The order of text in one language, with digits as numbers. */
export class TextOrder {
  readonly #locale: string | undefined;
  #compare: CompareText | undefined;

  constructor(locale: string | undefined) {
    // This throws for a malformed tag, as a collator would.
    if (locale !== undefined) Intl.getCanonicalLocales(locale);
    this.#locale = locale;
  }

  /** The collator is made on first use, because a page's first one takes about as long as a frame. */
  readonly compare: CompareText = (a, b) =>
    (this.#compare ??= new Intl.Collator(this.#locale, { numeric: true }).compare)(a, b);

  /** Sorts values by the keys of their text, and calls the collator only where those are equal. It is stable. */
  readonly presort = (
    values: readonly unknown[],
    areTexts = values.every((value) => typeof value === 'string'),
  ): Presorted => {
    if (values.length < LEAST_TO_PRESORT) return { order: [...values.keys()] };
    const texts = areTexts ? (values as readonly string[]) : values.map(String);
    const { compare: compareLetters } = new Intl.Collator(this.#locale, { numeric: true, sensitivity: 'base' });
    const keys = textKeys(texts, compareLetters);
    const ties = new Uint8Array(texts.length);
    const order = sortKeys(keys, (a, b) => {
      ties[a] = ties[b] = 1;
      return texts[a] === texts[b] ? 0 : this.compare(texts[a]!, texts[b]!);
    });
    const letters = [...new Set([...keys.letters, ...'abcdefghijklmnopqrstuvwxyz'])];
    // Checking the pairs of letters is worth it only if they are fewer than the texts.
    const isWorthChecking = areTexts && !keys.isCut && letters.length ** 2 < texts.length;
    if (isWorthChecking && letters.every((each) => SIMPLE_LETTER.test(each)) && areKeysExact(letters, compareLetters))
      return { order, ties };
    return { order: texts.map((_, at) => order[at]!) };
  };
}
