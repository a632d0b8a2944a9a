// The conventions in which a column of a CSV file may be written.
import { withPlainDigits } from '../plain-digits.js';
import { type DateOrder, orderedDateReader } from '../read-date.js';
import { ACCOUNTING_NEGATIVE, type DecimalMark, readNumber } from '../read-number.js';

export type Value = string | number | boolean | null;

export interface Convention {
  readonly kind: 'boolean' | 'number' | 'date';
  readonly name?: DecimalMark | DateOrder;
  /** Gives `undefined` for text that is not written in this convention. */
  read(text: string): Value | undefined;
}

const INTEGER = /^(0|-?[1-9]\d{0,14})$/;
const DECIMAL = /^-?(0|[1-9]\d{0,14})\.\d+$/;
/** A number would lose something of these: a leading zero, a sixteenth digit, a phone number's plus, a list's point. */
const CODE = /^[(+-]?(0\d|(\d[ ']?){16})|^\+[\d ]{7,}$|[.,]$/;
const IP_ADDRESS = /^([12]\d\d\.){3}[12]\d\d$/;
/** Version numbers, such as 1.2.10, and scores, such as 3-1-12. */
const SHORT_TRIPLE = /^(\d[.-]\d\d?|\d\d[.-]\d)[.-]\d\d?$|^\d\d[.-]\d\d[.-]\d$/;
const YEAR = /^(19|20)\d\d$/;
const MAX_REMEMBERED = 20_000;

function readCellNumber(text: string, mark: DecimalMark): number | undefined {
  if (!text) return undefined;
  if (INTEGER.test(text) || (mark === '.' && DECIMAL.test(text))) return Number(text);
  const plain = withPlainDigits(text);
  const value = CODE.test(plain) ? undefined : readNumber(plain, mark);
  return value !== undefined && Math.abs(value) >= 1e15 && !/e/i.test(plain) ? undefined : value;
}

/** Dates are slow to read, and a file has the same ones many times. */
function cellDateReader(order: DateOrder, locale: string): Convention['read'] {
  const read = orderedDateReader(order, locale);
  const remembered = new Map<string, string | undefined>();
  return (text) => {
    if (remembered.has(text)) return remembered.get(text);
    const iso = SHORT_TRIPLE.test(text) ? undefined : read(text);
    if (remembered.size < MAX_REMEMBERED) remembered.set(text, iso);
    return iso;
  };
}

/** Without a locale, names of months are English, whatever the language of the machine. */
export const conventionsFor = (locale = 'en'): Convention[] => [
  { kind: 'boolean', read: (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : undefined) },
  ...(['.', ','] as const).map((name): Convention => ({
    kind: 'number',
    name,
    read: (text) => readCellNumber(text, name),
  })),
  ...(['dmy', 'mdy', 'ymd'] as const).map((name): Convention => ({
    kind: 'date',
    name,
    read: cellDateReader(name, locale),
  })),
];

/** Text such as (212) is a number only beside others that surely are. */
export const isDoubtfulNumber = (text: string): boolean => ACCOUNTING_NEGATIVE.test(text) || IP_ADDRESS.test(text);

/** Whether text is more like a number or a date than like a heading. Years are common as headings. */
export const looksLikeValue = (text: string): boolean =>
  !YEAR.test(text) &&
  /^[(+\u2212-]?\p{Sc}?\d[\d\s.,:/'TZE+-]*[)%\p{Sc}]?$|^(\d\d?\W+\p{L}{3,9}|\p{L}{3,9}\W+\d\d?)\W+\d{4}$/u.test(text);
