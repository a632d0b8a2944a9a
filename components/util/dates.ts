const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_DATE = /^((\d{4})-(\d\d)-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:(Z)|([+-]\d\d):?(\d\d)?)?)?$/;

export const isIsoDay = (value: unknown): value is string => typeof value === 'string' && ISO_DAY.test(value);

/** `instanceof` alone would miss a date from another frame. */
export const isDate = (value: unknown): value is Date =>
  typeof value === 'object' && (value instanceof Date || Object.prototype.toString.call(value) === '[object Date]');

/** The Gregorian calendar repeats every 400 years, which avoids the two-digit years of `Date.UTC`. */
const daysInMonth = (year: number, month: number): number =>
  new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();

/**
 * The milliseconds of a `Date`, a number or ISO text, or `NaN`. A day with no time starts at local midnight, so that
 * it is the same day in every time zone.
 */
export function timeOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return isDate(value) ? value.getTime() : NaN;
  const [, date, year, month, day, time = '00:00', utc = '', hours, minutes = '00'] = ISO_DATE.exec(value) ?? [];
  // `Date.parse` would turn 30 February into a day in March.
  if (!date || (Number(day) > 28 && Number(day) > daysInMonth(Number(year), Number(month)))) return NaN;
  return Date.parse(`${date}T${time}${hours ? `${hours}:${minutes}` : utc}`);
}

export const startOfDay = (time: number): number => new Date(time).setHours(0, 0, 0, 0);

/** The local calendar day of a time, as the milliseconds of that day's start in UTC. */
export function calendarDayOf(time: number): number {
  const date = new Date(time);
  return new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
}
