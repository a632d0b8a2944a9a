// Reads numbers as people type them and as spreadsheets show them.
import { withPlainDigits } from './plain-digits.js';

export type DecimalMark = '.' | ',';

const ARABIC_DECIMAL_MARK = '\u066b';
/** Digits are grouped in threes, with one separator throughout, or in the Indian way (10,00,000). */
const PATTERNS: Record<DecimalMark, RegExp> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\3\d{3})*)(?:,(\d*))?(e[+-]?\d+)?$/i,
};
/** Accountants write a negative number in brackets, or with its sign at the end. */
export const ACCOUNTING_NEGATIVE = /^\((.+)\)$|^(.+)-$/;
const SYMBOL = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|[%\u066a])`;
/** A currency or a percent sign, before or after the digits. */
const UNIT = new RegExp(`(?<=^[(+-]?)${SYMBOL} ?| ?${SYMBOL}(?=[)-]?$)`, 'u');
/** The largest number has 309 digits. Longer text is refused before a pattern has to search it. */
const MAX_LENGTH = 500;

/** Reads text that has plain digits and no unit. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const negative = ACCOUNTING_NEGATIVE.exec(text);
  const signed = negative ? `-${negative[1] ?? negative[2]}` : text;
  const [, sign, whole = '', , fraction = '', exponent = ''] =
    PATTERNS[mark].exec(signed.replace(ARABIC_DECIMAL_MARK, mark)) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/**
 * Returns a function that reads a number as it is written in this language, or gives `undefined`. A currency is left
 * out, and a percentage becomes a fraction. A decimal point is read in any language, unless it could group thousands.
 */
export function numberReader(locale: string | undefined): (text: string) => number | undefined {
  // Some languages, such as Austrian German, group with points only in amounts of money.
  const parts = [{}, { style: 'currency', currency: 'EUR' } as const].flatMap((options) =>
    new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn' }).formatToParts(1234567.5),
  );
  const hasDecimalComma = parts.find(({ type }) => type === 'decimal')?.value === ',';
  const groupsWithPoints = parts.some(({ type, value }) => type === 'group' && value === '.');
  const groupsWithCommas = parts.some(({ type, value }) => type === 'group' && value === ',');

  function read(text: string): number | undefined {
    if (text.includes(',')) return readNumber(text, hasDecimalComma || !groupsWithCommas ? ',' : '.');
    return (groupsWithPoints ? readNumber(text, ',') : undefined) ?? readNumber(text, '.');
  }

  return (text) => {
    const plain = withPlainDigits(text);
    const value = read(plain.replace(UNIT, ''));
    // Rounding removes the error of the division, so that 1.1% is 0.011.
    return value !== undefined && /[%\u066a]/.test(plain) ? Number((value / 100).toPrecision(15)) : value;
  };
}
