// Reads dates as people type them and as spreadsheets show them.
import { compact, dateWordsOf, plainDateText, wordsIn } from './date-words.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DateReader = (text: string) => string | undefined;

const ISO = /^\d{4}-\d\d-\d\d(T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)?)?$/;
const TIME = /^(.*?)(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(.*)$/;
const ZONE = /(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?$|(?:z|utc|gmt)$/;
const MAX_LENGTH = 100;
/** A year of two digits is one of the hundred years from this one. */
export const FIRST_SHORT_YEAR = 1950;

const pad = (digits: string | number): string => String(digits).padStart(2, '0');

/** Whether the text is ISO text for a day and a time that exist. */
export function isIsoDate(text: string): boolean {
  if (!ISO.test(text)) return false;
  const month = Number(text.slice(5, 7));
  const day = Number(text.slice(8, 10));
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= new Date(Date.UTC(Number(text.slice(0, 4)), month, 0)).getUTCDate();
}

export function dateOrderOf(locale: string | undefined): DateOrder {
  const { type } = new Intl.DateTimeFormat(locale)
    .formatToParts(0)
    .find((part) => /^(day|month|year)$/.test(part.type))!;
  return type === 'year' ? 'ymd' : type === 'month' ? 'mdy' : 'dmy';
}

/** Splits text into its day, and its time as the end of ISO text. */
function splitTime(text: string, locale: string | undefined): [day: string, time: string] | undefined {
  const match = TIME.exec(text);
  if (!match) return [text, ''];
  const [, before = '', hours, minutes, seconds, fraction, after = ''] = match;
  const zone = ZONE.exec(compact(after));
  let day = before.trimEnd();
  let period = compact(after).slice(0, zone?.index);
  // Chinese, Japanese and Korean put the period before the time.
  const lastWord = /[\p{L}\p{M}]{2,}$/u.exec(day)?.[0];
  if (!period && lastWord && dateWordsOf(locale).periods.has(lastWord))
    [day, period] = [day.slice(0, -lastWord.length), lastWord];
  let hour = Number(hours);
  if (period) {
    const added = dateWordsOf(locale).periods.get(period);
    if (added === undefined || hour > 12) return undefined;
    hour = (hour % 12) + added;
  }
  const offset = zone ? (zone[1] ? `${zone[1]}${pad(zone[2]!)}:${zone[3] ?? '00'}` : 'Z') : '';
  return [day, `T${pad(hour)}:${minutes}${seconds ? `:${seconds}` : ''}${fraction ? `.${fraction}` : ''}${offset}`];
}

/** Returns the digits of the year, the month and the day. */
function splitDay(text: string, order: DateOrder, locale: string | undefined): string[] | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length < 2 || numbers.length > 3 || /[^\p{L}\p{M}\d ,./'\u060c-]/u.test(text)) return undefined;
  const [first, second, third] = numbers as [string, string, string?];
  const months = new Set(wordsIn(text).map((word) => dateWordsOf(locale).months.get(word)));
  months.delete(0);
  if (months.has(undefined) || months.size + numbers.length !== 3) return undefined;
  if (third === undefined) {
    const month = String([...months][0]);
    return first.length === 4 ? [first, month, second] : [second, month, first];
  }
  if (/\d[ ,']+\d/.test(text)) return undefined;
  if (first.length === 4 || order === 'ymd') return [first, second, third];
  return order === 'dmy' ? [third, second, first] : [third, first, second];
}

/** Returns a function that reads dates whose numbers are in this order, and whose words are this language's or English. */
export function orderedDateReader(order: DateOrder, locale: string | undefined): DateReader {
  let calendar: string | undefined;
  /** The Buddhist year 2567 or the Persian year 1402 must not pass for a Gregorian one. */
  function isGregorian(year: number): boolean {
    if (year >= 1700 && year < 2400) return true;
    calendar ??= new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
    return year >= 1500 && calendar === 'gregory';
  }

  return (text) => {
    if (text.length > MAX_LENGTH) return undefined;
    if (isIsoDate(text)) return text;
    const [dayText = '', time] = splitTime(plainDateText(text), locale) ?? [];
    const [digits, month, day] = splitDay(dayText, order, locale) ?? [];
    if (digits?.length !== 2 && digits?.length !== 4) return undefined;
    const year = digits.length === 4 ? Number(digits) : FIRST_SHORT_YEAR + ((Number(digits) + 50) % 100);
    const iso = `${year}-${pad(month!)}-${pad(day!)}${time}`;
    return isGregorian(year) && isIsoDate(iso) ? iso : undefined;
  };
}

/**
 * Returns a function that reads a date, with or without a time, as it is written in this language or in ISO 8601. It
 * gives ISO text, or `undefined`.
 */
export const dateReader = (locale: string | undefined): DateReader => orderedDateReader(dateOrderOf(locale), locale);
