// Writes numbers and times for one language, with as many digits as the view needs.
import { clamp } from '../../../util/numbers.js';
import { type Span, halfLength } from './spans.js';

/** `undefined` for plain numbers. */
export type Clock = 'time' | 'utc' | undefined;

const LAST_DATE = 8.64e15;
const TWO_WEEKS = 14 * 864e5;
const DAY = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const MINUTE = { hour: 'numeric', minute: '2-digit' } as const;
const SECOND = { ...MINUTE, second: '2-digit' } as const;
const MILLISECOND = { ...SECOND, fractionalSecondDigits: 3 } as const;

const powerOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-9);

/** Whether a span can be written as dates, which count in whole milliseconds. */
export const suitsDates = ([min, max]: Span): boolean => min > -LAST_DATE && max < LAST_DATE && max - min >= 2;

/** Making one takes far longer than using it. */
const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

export class Wording {
  readonly locale: string;
  readonly clock: Clock;

  constructor(locale: string, clock: Clock) {
    this.locale = locale;
    this.clock = clock;
  }

  /** For ticks that are `step` apart, up to `largest`. All are written alike. */
  tick(value: number, step: number, largest: number): string {
    const [fine, coarse] = [powerOf(step), powerOf(largest)];
    const maximumSignificantDigits = clamp(1, coarse - fine + 1, 17);
    if (value === 0 && (coarse >= 15 || coarse < -4)) return this.#number(0, {});
    if (coarse >= 15 || coarse < -4) return this.#number(value, { notation: 'scientific', maximumSignificantDigits });
    if (coarse >= 6 && fine >= coarse - 2)
      return this.#number(value, { notation: 'compact', maximumSignificantDigits });
    const digits = clamp(0, -fine, 20);
    return this.#number(value, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      useGrouping: coarse >= 4,
    });
  }

  /** Names the largest unit that begins at this time; among ticks that are less than a month apart, a day at most. */
  timeTick(time: number, step: number): string {
    const [month, day] = this.#partsOf(time);
    const date =
      day > 1 || step < TWO_WEEKS
        ? ({ month: 'short', day: 'numeric' } as const)
        : month > 0
          ? ({ month: 'short' } as const)
          : undefined;
    return this.#date(time, this.#timeOfDay(time) ?? date ?? { year: 'numeric' });
  }

  /** To six digits, or more where the whole part or a narrow span needs them. */
  value(value: number, span: Span): string {
    if (value === 0) return this.#number(0, {});
    const power = powerOf(value);
    const isPlain = power < 16 && power >= -5;
    const digits = Math.max(6, isPlain ? power + 1 : 0, power - powerOf(halfLength(span)) + 5);
    const notation = isPlain ? 'standard' : 'scientific';
    return this.#number(value, { notation, maximumSignificantDigits: Math.min(17, digits) });
  }

  xValue(value: number, span: Span): string {
    return this.clock && suitsDates(span) && Math.abs(value) < LAST_DATE
      ? this.#date(value, { ...DAY, ...this.#timeOfDay(value) })
      : this.value(value, span);
  }

  /** `undefined` at midnight. */
  #timeOfDay(time: number): Intl.DateTimeFormatOptions | undefined {
    const [, , minutes, seconds, milliseconds] = this.#partsOf(time);
    return milliseconds ? MILLISECOND : seconds ? SECOND : minutes ? MINUTE : undefined;
  }

  #partsOf(time: number): [month: number, day: number, minutes: number, seconds: number, milliseconds: number] {
    const at = new Date(time);
    return this.clock === 'utc'
      ? [
          at.getUTCMonth(),
          at.getUTCDate(),
          at.getUTCHours() * 60 + at.getUTCMinutes(),
          at.getUTCSeconds(),
          at.getUTCMilliseconds(),
        ]
      : [at.getMonth(), at.getDate(), at.getHours() * 60 + at.getMinutes(), at.getSeconds(), at.getMilliseconds()];
  }

  #number(value: number, options: Intl.NumberFormatOptions): string {
    // So that a year has no separator, and zero no sign.
    return this.#format(Intl.NumberFormat, { useGrouping: 'min2', ...options }, value || 0);
  }

  #date(time: number, options: Intl.DateTimeFormatOptions): string {
    return this.#format(Intl.DateTimeFormat, { ...options, timeZone: this.clock === 'utc' ? 'UTC' : undefined }, time);
  }

  #format<Options>(
    Format: new (locale: string, options: Options) => Intl.NumberFormat | Intl.DateTimeFormat,
    options: Options,
    value: number,
  ): string {
    const key = this.locale + JSON.stringify(options);
    if (!formats.has(key)) formats.set(key, new Format(this.locale, options));
    return formats.get(key)!.format(value);
  }
}
