// Turns a cell's value into text for an editor or the clipboard, and such text back into a checked value.
import { dateReader } from '../../../data/read-date.js';
import { numberReader } from '../../../data/read-number.js';
import { dateText, dateValue } from '../../../util/date-text.js';
import { isIsoDay, timeOf } from '../../../util/dates.js';
import { fold } from '../../../util/fold.js';
import { isMissing } from '../../../util/missing.js';
import { toText } from '../../../util/path.js';
import { toError } from '../../../util/report.js';
import type { tableMessages } from '../messages.js';
import type { Column } from './column.js';
import { plainText } from './plain-text.js';
import { isTrue, numberOf } from './values.js';

export interface Words {
  get(name: keyof typeof tableMessages, values?: Record<string, string | number>): string;
}

export type Reading = { readonly value: unknown; readonly problem?: undefined } | { readonly problem: string };

const MAX_LISTED_OPTIONS = 8;

/** A date as local ISO text with a space before its time, which spreadsheets read in every language. */
export function isoText(value: unknown): string {
  if (isIsoDay(value)) return value;
  return (
    dateText(value, true)
      .replace(/T00:00$/, '')
      .replace('T', ' ') || toText(value)
  );
}

/** Reads and writes values as one language types them. */
export class CellValues {
  readonly locale: string | undefined;
  readonly #words: Words;
  readonly #readNumber: (text: string) => number | undefined;
  readonly #readDate: (text: string) => string | undefined;
  readonly #days: Intl.DateTimeFormat;
  readonly #options = new WeakMap<Column, Map<string, unknown>>();

  constructor(locale: string | undefined, words: Words) {
    const digits = { day: '2-digit', month: '2-digit', year: 'numeric', numberingSystem: 'latn' } as const;
    this.locale = locale;
    this.#words = words;
    this.#readNumber = numberReader(locale);
    this.#readDate = dateReader(locale);
    this.#days = new Intl.DateTimeFormat(locale, { ...digits, calendar: 'gregory' });
  }

  /** The text with which an edit begins. It has every digit, whatever the column's format shows. */
  editText(value: unknown, { type }: Pick<Column, 'type'>): string {
    if (isMissing(value)) return '';
    if (type === 'number' && typeof value === 'string' && !Number.isNaN(Number(value)))
      return plainText(Number(value), this.locale);
    if (type !== 'date' || Number.isNaN(timeOf(value))) return plainText(value, this.locale);
    const [day, time] = isoText(value).split(' ');
    const local = this.#days.format(timeOf(day));
    return `${this.#readDate(local) === day ? local : day}${time ? ` ${time}` : ''}`;
  }

  /** Reads text as the column's type. A date gets the form that the column's other dates have. */
  read(text: string, column: Column, previous?: unknown): Reading {
    const { type, definition } = column;
    const trimmed = text.trim();
    if (type === 'text' ? text === '' : trimmed === '') return { value: type === 'text' ? '' : null };
    const option = definition.options ? this.#optionsOf(column).get(fold(trimmed)) : undefined;
    if (option !== undefined) return { value: option };
    return type === 'text' ? { value: text } : this.readAs(trimmed, column, previous);
  }

  readAs(text: string, { type, values }: Pick<Column, 'type' | 'values'>, previous?: unknown): Reading {
    const words = this.#words;
    const sample = isMissing(previous) ? values[0] : previous;
    if (type === 'number') {
      const value = this.#readNumber(text);
      if (value === undefined)
        return { problem: words.get('needsNumber', { example: plainText(1234.5, this.locale) }) };
      if (typeof sample !== 'bigint' || !Number.isInteger(value)) return { value };
      return { value: BigInt(/^[+-]?\d+$/.test(text) ? text : value) };
    }
    if (type === 'date') {
      const iso = this.#readDate(text);
      if (iso) return { value: dateValue(iso, undefined, sample) };
      return { problem: words.get('needsDate', { example: this.editText('2024-12-31', { type }) }) };
    }
    const [yes, no] = [words.get('yes'), words.get('no')];
    const word = fold(text);
    if (['true', '1', 'yes', fold(yes)].includes(word)) return { value: true };
    if (['false', '0', 'no', fold(no)].includes(word)) return { value: false };
    return { problem: words.get('needsOption', { options: `${yes}, ${no}` }) };
  }

  /** The column's options as values of its type. Those of an attribute are all text. */
  optionsOf(column: Column): unknown[] {
    const { type, definition } = column;
    return (definition.options ?? []).map((option) => {
      if (typeof option !== 'string') return option;
      return type === 'boolean' ? isTrue(option) : type === 'number' && !Number.isNaN(+option) ? +option : option;
    });
  }

  /** Returns why a column does not take a value, or `undefined` if it does. */
  problemWith(value: unknown, column: Column, item: unknown): string | undefined {
    const { required, validate } = column.definition;
    const isEmpty = isMissing(value) || (typeof value === 'string' && value.trim() === '');
    if (required && isEmpty) return this.#words.get('needsValue');
    const problem = isMissing(value) ? undefined : this.#breaksRule(value, column);
    if (problem) return problem;
    try {
      const message = validate?.(value, item);
      return (typeof message === 'string' && message) || undefined;
    } catch (error) {
      return toError(error).message;
    }
  }

  #breaksRule(value: unknown, column: Column): string | undefined {
    const { min, max, pattern, options } = column.definition;
    const isDate = column.type === 'date';
    const size = (each: unknown): number => numberOf(each, isDate ? 'date' : 'number');
    // A last day includes all of its hours.
    const latest = isDate && isIsoDay(max) ? size(`${max}T23:59:59.999`) : size(max);
    const words = this.#words;
    if (min != null && size(value) < size(min))
      return words.get(isDate ? 'needsNotBefore' : 'needsAtLeast', { least: this.editText(min, column) });
    if (max != null && size(value) > latest)
      return words.get(isDate ? 'needsNotAfter' : 'needsAtMost', { most: this.editText(max, column) });
    if (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(toText(value))) return words.get('needsPattern');
    if (!options || this.#optionsOf(column).has(fold(this.editText(value, column)))) return undefined;
    const listed = this.optionsOf(column)
      .slice(0, MAX_LISTED_OPTIONS)
      .map((option) => this.editText(option, column));
    return words.get('needsOption', { options: listed.join(', ') + (options.length > listed.length ? ', …' : '') });
  }

  /** The options by their folded text, because a pasted "shipped" means "Shipped". */
  #optionsOf(column: Column): Map<string, unknown> {
    if (!this.#options.has(column))
      this.#options.set(
        column,
        new Map(this.optionsOf(column).map((option) => [fold(this.editText(option, column)), option])),
      );
    return this.#options.get(column)!;
  }
}
