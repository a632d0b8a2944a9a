import { calendarDayOf, isDate, isIsoDay, startOfDay, timeOf } from '../../util/dates.js';
import { fold, substringMatcher } from '../../util/fold.js';
import { isMissing } from '../../util/missing.js';
import { pathReader, toText } from '../../util/path.js';
import type { FilterOperator, FilterRule } from './rules.js';

type Test = (value: unknown) => boolean;
type CompareText = (a: string, b: string) => number;

/**
 * Returns a function that tells whether a value is below, at or above `bound`, by its sign. It gives `NaN` if the two
 * cannot be compared. A bound from JSON or from a field is text, so it is read in the way that suits the value.
 */
function comparingTo(bound: unknown, compareText: CompareText): (value: unknown) => number {
  const time = typeof bound === 'number' ? NaN : timeOf(bound);
  if (isMissing(bound)) return () => NaN;
  if (isIsoDay(bound)) return (value) => startOfDay(timeOf(value)) - time;
  if (!Number.isNaN(time)) return (value) => timeOf(value) - time;
  const number = Number(bound);
  return (value) => {
    if (isMissing(value)) return NaN;
    if (typeof value === 'string' && typeof bound === 'string') return compareText(value, bound);
    return Number(value) === number ? 0 : Number(value) - number;
  };
}

function equalTo(wanted: unknown): Test {
  const compare = comparingTo(wanted, (a, b) => Number(a !== b));
  return isMissing(wanted) ? isMissing : (value) => value === wanted || compare(value) === 0;
}

const numbersIn = (values: readonly unknown[], read: (value: unknown) => number): Set<number> =>
  new Set(values.map(read).filter((number) => !Number.isNaN(number)));

/** Holds where `equalTo` would hold for one of the values, but takes no longer for many of them. */
function oneOf(wanted: readonly unknown[]): Test {
  const present = wanted.filter((each) => !isMissing(each));
  const values = new Set(present);
  const days = numbersIn(present.filter(isIsoDay), timeOf);
  const times = numbersIn(present, (each) => (typeof each === 'number' || isIsoDay(each) ? NaN : timeOf(each)));
  const numbers = numbersIn(present, (each) => (/number|bigint|boolean/.test(typeof each) ? Number(each) : NaN));
  const numbersInText = numbersIn(present, (each) => (typeof each === 'string' ? Number(each) : NaN));
  return (value) => {
    if (isMissing(value)) return present.length < wanted.length;
    if (values.has(value) || (numbers.size > 0 && numbers.has(Number(value)))) return true;
    if (typeof value !== 'string' && numbersInText.has(Number(value))) return true;
    return (times.size > 0 && times.has(timeOf(value))) || (days.size > 0 && days.has(startOfDay(timeOf(value))));
  };
}

const ordered =
  (holds: (sign: number) => boolean) =>
  (bound: unknown, compareText: CompareText): Test => {
    const compare = comparingTo(bound, compareText);
    return (value) => holds(compare(value));
  };
const atLeast = ordered((sign) => sign >= 0);
const atMost = ordered((sign) => sign <= 0);
const not =
  (test: Test): Test =>
  (value) =>
    !test(value);

const OPERATORS = {
  equals: equalTo,
  'not-equals': (wanted) => not(equalTo(wanted)),
  contains(text) {
    const matches = substringMatcher(fold(toText(text)));
    return (value) => matches(toText(value));
  },
  'starts-with'(text) {
    const start = fold(toText(text));
    return (value) => fold(toText(value)).startsWith(start);
  },
  in: (wanted) => oneOf(wanted as unknown[]),
  less: ordered((sign) => sign < 0),
  'at-most': atMost,
  greater: ordered((sign) => sign > 0),
  'at-least': atLeast,
  between(bounds, compareText) {
    const [least, most] = bounds as unknown[];
    const isHighEnough = isMissing(least) ? not(isMissing) : atLeast(least, compareText);
    const isLowEnough = isMissing(most) ? not(isMissing) : atMost(most, compareText);
    return (value) => isHighEnough(value) && isLowEnough(value);
  },
  empty: () => isMissing,
  'not-empty': () => not(isMissing),
} satisfies Record<FilterOperator, (value: unknown, compareText: CompareText) => Test>;

export function ruleTest({ path, op, value }: FilterRule, compareText: CompareText): Test {
  const [read, test] = [pathReader(path), OPERATORS[op](value, compareText)];
  return (item) => test(read(item));
}

/** A date is sought as its local day, which is the day that the user sees. */
const isoDayOf = (date: Date): string => new Date(calendarDayOf(date.getTime())).toISOString().slice(0, -14);

/** Seeks folded text at these paths. With none, it seeks in every field, and in the fields of those. */
export function textTest(needle: string, paths: readonly string[] | null): Test {
  const matches = substringMatcher(needle);
  // Writing a number or a date as text is slow, and most needles cannot be in one.
  const mayBeInNumber = /^[\d.e+-]+$/.test(needle);
  function holds(value: unknown, depth: number): boolean {
    if (typeof value === 'string') return matches(value);
    if (typeof value === 'number' && !mayBeInNumber) return false;
    if (isMissing(value) || typeof value === 'function') return false;
    if (isDate(value)) return mayBeInNumber && matches(isoDayOf(value));
    if (typeof value !== 'object') return matches(toText(value));
    return depth > 0 && Object.values(value!).some((field) => holds(field, depth - 1));
  }
  const readers = paths?.map(pathReader);
  return (item) => (readers ? readers.some((read) => holds(read(item), 1)) : holds(item, 2));
}
