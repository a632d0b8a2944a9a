const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/;

export const isIsoDay = (value: unknown): value is string => typeof value === 'string' && ISO_DAY.test(value);

/**
 * The milliseconds of a `Date`, a number or ISO text, or `NaN`. A day with no time starts at local midnight, so that
 * it is the same day in every time zone.
 */
export function timeOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return value.getTime();
  if (isIsoDay(value)) return Date.parse(`${value}T00:00`);
  return typeof value === 'string' && ISO_MOMENT.test(value) ? Date.parse(value.replace(' ', 'T')) : NaN;
}

export const startOfDay = (time: number): number => new Date(time).setHours(0, 0, 0, 0);
