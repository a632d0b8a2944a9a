// Converts between an item's date and the text of a `date` or `datetime-local` field, which is in local time.
import { isIsoDay, timeOf } from './dates.js';

const HAS_ZONE = /\d:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)$/;

/** Returns the local date and time as `2024-03-05T14:30:00.000`, or empty text if the value is no date. */
function localText(value: unknown): string {
  const time = timeOf(value);
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return Number.isNaN(shifted.getTime()) ? '' : shifted.toISOString().slice(0, -1);
}

/** A field shows seconds only if they are not zero. */
export function dateText(value: unknown, hasTime: boolean): string {
  const text = localText(value);
  return hasTime ? text.replace(/(:00)?\.000$/, '') : text.slice(0, 10);
}

/**
 * Returns the field's date in the form of `sample`: a `Date`, milliseconds or ISO text. A new day keeps the time of day
 * of `previous`.
 */
export function dateValue(text: string, previous: unknown, sample: unknown): unknown {
  if (text === '') return null;
  const isText = !(sample instanceof Date) && typeof sample !== 'number';
  if (isText && !HAS_ZONE.test(String(sample))) {
    const hasTime = typeof previous === 'string' && !Number.isNaN(timeOf(previous));
    return isIsoDay(text) && hasTime ? text + previous.slice(10) : text;
  }
  const date = new Date(isIsoDay(text) ? text + (localText(previous).slice(10) || 'T00:00') : text);
  // A field takes years that a `Date` cannot read from such text.
  if (Number.isNaN(date.getTime())) return previous;
  return isText ? date.toISOString() : sample instanceof Date ? date : date.getTime();
}
