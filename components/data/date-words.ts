// Learns from `Intl` which words a language has in its dates.
import { withPlainDigits } from './plain-digits.js';

export interface DateWords {
  /** The month that a word names, from 1. It is 0 for a word that says nothing, such as a weekday or "of". */
  readonly months: ReadonlyMap<string, number>;
  /** The words for "AM" and "PM", without points or spaces, and the hours that each adds. */
  readonly periods: ReadonlyMap<string, number>;
}

const MONTH_STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
];
/** The T of ISO dates, the endings of ordinal numbers, and words that people write but `Intl` does not. */
const FILLERS = ['t', 'st', 'nd', 'rd', 'th', 'er', 'of', 'the'];

/** This does not use `fold`, because sharing that with a file reader would split a list's first download. */
export const plainDateText = (text: string): string =>
  withPlainDigits(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
/** In Chinese and Japanese, the weekday follows the sign for "day" with no space. */
export const wordsIn = (text: string): string[] => text.match(/(?<=\d)日|[\p{L}\p{M}]+/gu) ?? [];
export const compact = (text: string): string => text.replace(/[.\s]/g, '');

const formatter = (locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });

/** A word that comes in the dates of only one month is a name of that month. */
function monthWords(locale: string | undefined): Map<string, number> {
  const months = new Map<string, number>();
  for (const style of MONTH_STYLES) {
    const { format } = formatter(locale, style);
    for (let month = 1; month <= 12; month++)
      for (const word of wordsIn(plainDateText(format(Date.UTC(2024, month - 1, 15)))))
        months.set(word, (months.get(word) ?? month) === month ? month : 0);
  }
  return months;
}

function weekdayWords(locale: string | undefined): string[] {
  return (['long', 'short'] as const).flatMap((weekday) => {
    const { format } = formatter(locale, { weekday });
    return [1, 2, 3, 4, 5, 6, 7].flatMap((day) => wordsIn(plainDateText(format(Date.UTC(2024, 0, day)))));
  });
}

function learn(locale: string | undefined): DateWords {
  const fillers = [...FILLERS, ...weekdayWords('en'), ...weekdayWords(locale)].map((word) => [word, 0] as const);
  const clock = formatter(locale, { hour: 'numeric', hour12: true });
  const periods = [0, 12].map((hours) => {
    const period = clock.formatToParts(Date.UTC(2024, 0, 1, 3 + hours)).find(({ type }) => type === 'dayPeriod');
    return [compact(plainDateText(period?.value ?? (hours ? 'pm' : 'am'))), hours] as const;
  });
  return {
    // Later entries win: a month over a weekday with the same short name, and the language over English.
    months: new Map([...fillers, ['sept', 9], ...monthWords('en'), ...monthWords(locale)]),
    periods: new Map([['am', 0], ['pm', 12], ...periods]),
  };
}

const known = new Map<string | undefined, DateWords>();

/** The words of this language, and the English ones. */
export function dateWordsOf(locale: string | undefined): DateWords {
  if (!known.has(locale)) known.set(locale, learn(locale));
  return known.get(locale)!;
}
