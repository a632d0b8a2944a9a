import { sortKeys } from './key-sort.js';
import { textKeys } from './text-keys.js';

/** Fewer texts than this are sorted more quickly by the collator alone. */
const LEAST_TO_PRESORT = 200;

/** The order of text in one language, with digits as numbers. */
export class TextOrder {
  readonly compare: (a: string, b: string) => number;
  readonly #locale: string | undefined;

  constructor(locale: string | undefined) {
    this.compare = new Intl.Collator(locale, { numeric: true }).compare;
    this.#locale = locale;
  }

  /** The indexes of the values in nearly the order of their text. It calls the collator only for ties. */
  readonly presort = (values: readonly unknown[]): number[] => {
    if (values.length < LEAST_TO_PRESORT) return [...values.keys()];
    const texts = values.map((value) => (typeof value === 'string' ? value : String(value)));
    const keys = textKeys(texts, new Intl.Collator(this.#locale, { sensitivity: 'base' }).compare);
    const ids = sortKeys(keys, (a, b) => (texts[a] === texts[b] ? 0 : this.compare(texts[a]!, texts[b]!)));
    return texts.map((_, at) => ids[at]!);
  };
}
