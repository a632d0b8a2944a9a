// What a column's type means for its values.
import { timeOf } from '../../../util/dates.js';
import { isMissing } from '../../../util/missing.js';
import { toText } from '../../../util/path.js';
import type { ColumnType } from '../../table-column/protocol.js';

export type Compare = (a: unknown, b: unknown) => number;

/** An array, a view's snapshot, or anything else that is read by index. */
export interface Items {
  readonly length: number;
  at(index: number): unknown;
}

export const arrayOf = (items: Items): unknown[] => Array.from({ length: items.length }, (_, index) => items.at(index));

export function typeOfValue(value: unknown): ColumnType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return Number.isNaN(timeOf(value)) ? 'text' : 'date';
}

/** A column has a type other than text only if all of these values have it. */
export function typeOfValues(values: readonly unknown[]): ColumnType {
  const type = values.length > 0 ? typeOfValue(values[0]) : 'text';
  return values.every((value) => typeOfValue(value) === type) ? type : 'text';
}

/** Gives `NaN` for a value that is no number, date or boolean, as the type asks. */
export function numberOf(value: unknown, type: ColumnType): number {
  if (type === 'date') return timeOf(value);
  if (type === 'boolean') return Number(isTrue(value));
  return type === 'number' && /number|bigint|string/.test(typeof value) ? Number(value) : NaN;
}

export const isTrue = (value: unknown): boolean => !!value && value !== 'false' && value !== '0';

/** Values that are not of the type come after the others, in the order of their text. */
export function orderFor(type: ColumnType, compareText: (a: string, b: string) => number): Compare {
  return (a, b) => {
    const [x, y] = [numberOf(a, type), numberOf(b, type)];
    if (Number.isNaN(x) && Number.isNaN(y)) return compareText(toText(a), toText(b));
    return Number.isNaN(x) ? 1 : Number.isNaN(y) || x < y ? -1 : Number(x > y);
  };
}

export const missingLast =
  (compare: Compare): Compare =>
  (a, b) =>
    isMissing(a) || isMissing(b) ? Number(isMissing(a)) - Number(isMissing(b)) : compare(a, b);

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** The local day of a moment, as ISO text. */
export function isoDayOf(time: number): string {
  const date = new Date(time);
  return `${String(date.getFullYear()).padStart(4, '0')}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** The value by which rows are grouped, or listed in a filter. Dates count by their day, and missing values as `null`. */
export function categoryOf(value: unknown, type: ColumnType): unknown {
  if (isMissing(value)) return null;
  const time = type === 'date' || value instanceof Date ? timeOf(value) : NaN;
  if (!Number.isNaN(time)) return isoDayOf(time);
  return typeof value === 'object' ? toText(value) : value;
}

/** Compares plain data by its content. */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Date || b instanceof Date) return timeOf(a) === timeOf(b);
  const names = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...names].every((name) => sameData(Reflect.get(a, name), Reflect.get(b, name)));
}
