import { isDate } from './dates.js';

/** A missing value is shown as nothing, and sorts last. */
export const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || Number.isNaN(isDate(value) ? value.getTime() : value);
