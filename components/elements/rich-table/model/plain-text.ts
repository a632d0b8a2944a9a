import { isMissing } from '../../../util/missing.js';
import { toText } from '../../../util/path.js';

/** English is known in advance, because a page's first use of `Intl` takes about as long as a frame. */
const decimalMarks = new Map<string | undefined, string>().set('en', '.').set('en-US', '.');

export function decimalMarkOf(locale: string | undefined): string {
  if (!decimalMarks.has(locale))
    decimalMarks.set(locale, new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).charAt(1));
  return decimalMarks.get(locale)!;
}

/**
 * The text of a value that has no format. A number has the language's decimal mark and no grouping, as it may be an id
 * or a year. `isRounded` drops the noise of binary arithmetic, so that 0.1 + 0.2 is 0.3.
 */
export function plainText(value: unknown, locale: string | undefined, isRounded = false): string {
  if (typeof value === 'string') return value;
  if (Number.isInteger(value)) return String(value);
  if (isMissing(value)) return '';
  if (Array.isArray(value)) return value.map(toText).join(', ');
  if (typeof value !== 'number') return toText(value);
  return String(isRounded ? Number(value.toPrecision(15)) : value).replace('.', decimalMarkOf(locale));
}
