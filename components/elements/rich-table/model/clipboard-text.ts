import { guardFormula } from '../../../data/write-csv.js';
import { isMissing } from '../../../util/missing.js';
import { isoText } from './cell-values.js';
import type { Column } from './column.js';
import { plainText } from './plain-text.js';

/** A cell as a spreadsheet in this language reads it. Numbers stay numbers, and text is never taken for a formula. */
export function clipboardText(column: Column, item: unknown, locale: string | undefined): string {
  const value = column.read(item);
  if (isMissing(value)) return '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (column.type === 'date' || value instanceof Date) return guardFormula(isoText(value));
  const isNumberInText = column.type === 'number' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  if (isNumberInText) return value.replace('.', plainText(0.5, locale).charAt(1));
  const text = plainText(value, locale);
  return typeof value === 'number' || typeof value === 'bigint' ? text : guardFormula(text);
}
