import { calendarDayOf, isIsoDay, timeOf } from '../../util/dates.js';
import type { BuiltInFormat } from './types.js';

type Style = 'short' | 'medium' | 'long' | 'full';

const DAY = 86_400_000;
/** A `Date` reaches this many milliseconds to either side of 1970. */
const MAX_TIME = 8.64e15;

/** A day with no time is read in UTC, because a time zone may have skipped its midnight, or the whole day. */
function readTime(value: unknown): number | undefined {
  const time = timeOf(isIsoDay(value) ? `${value}T00:00Z` : value);
  return Math.abs(time) <= MAX_TIME ? time : undefined;
}

const styled =
  (usual: Style, optionsFor: (style: Style) => Intl.DateTimeFormatOptions): BuiltInFormat =>
  (locale, argument = usual) => {
    const style = argument.toLowerCase();
    if (!/^(short|medium|long|full)$/.test(style)) return undefined;
    const options = optionsFor(style as Style);
    let moments: Intl.DateTimeFormat | undefined;
    let days: Intl.DateTimeFormat | undefined;
    return (value) => {
      const time = readTime(value);
      if (time === undefined) return undefined;
      if (isIsoDay(value))
        return (days ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' })).format(time);
      return (moments ??= new Intl.DateTimeFormat(locale, options)).format(time);
    };
  };

/** Rounds halves away from zero, so that the past and the future round alike. */
const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

const relative: BuiltInFormat = (locale, argument) => {
  if (argument) return undefined;
  const words = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  // "Last year" would name a calendar year, but months and years are lengths of time here.
  const numbers = new Intl.RelativeTimeFormat(locale);
  return (value) => {
    const [time, now] = [readTime(value), Date.now()];
    if (time === undefined) return undefined;
    const isDay = isIsoDay(value);
    const seconds = round((time - now) / 1000);
    const [minutes, hours] = [round(seconds / 60), round(seconds / 3600)];
    if (!isDay && Math.abs(seconds) < 60) return words.format(seconds, 'second');
    if (!isDay && Math.abs(minutes) < 60) return words.format(minutes, 'minute');
    if (!isDay && Math.abs(hours) < 24) return words.format(hours, 'hour');
    const days = ((isDay ? time : calendarDayOf(time)) - calendarDayOf(now)) / DAY;
    if (Number.isNaN(days)) return undefined;
    if (Math.abs(days) < 30) return words.format(days, 'day');
    const months = round(days / 30.44);
    return Math.abs(months) < 12 ? numbers.format(months, 'month') : numbers.format(round(days / 365.25), 'year');
  };
};

export const dateFormats: Readonly<Record<string, BuiltInFormat>> = {
  date: styled('medium', (dateStyle) => ({ dateStyle })),
  time: styled('short', (timeStyle) => ({ timeStyle })),
  datetime: styled('medium', (dateStyle) => ({ dateStyle, timeStyle: 'short' })),
  relative,
};
