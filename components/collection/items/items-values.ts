import { isLive, liveItemsOf } from '../../data/live-items.js';
import { MAX_ROWS } from '../../data/pending.js';
import { copyUpTo } from '../../util/iterables.js';
import { describeValue } from '../../util/report.js';
import { type ValueType, typeWhere, iterableOf, keyword } from '../../element/value-types.js';
import type { KeySource } from './item-list.js';

/** This limit is lower than `MAX_ROWS`, because an iterable is copied and may be endless. */
const MAX_ITERABLE = 10_000_000;

/** Returns an array as it is, and copies any other iterable. Returns `undefined` if there are too many items. */
export function toArray(items: Iterable<unknown>): readonly unknown[] | undefined {
  if (Array.isArray(items)) return items.length <= MAX_ROWS ? items : undefined;
  return copyUpTo(items, MAX_ITERABLE);
}

export const itemsValue = iterableOf(
  'an array of up to 100,000,000 items, or another iterable of up to 10,000,000',
  // A view has its own limit, and is not copied.
  (items) => (isLive(items) ? [] : toArray(items)),
);

/** A view supplies the key of its items. */
export const keySourceOf = ({ items, itemKey }: { items: unknown; itemKey: KeySource }): KeySource =>
  liveItemsOf(items)?.keyOf ?? itemKey;

export const keySource = typeWhere('a dotted path or a function', (value) => /string|function/.test(typeof value));
/** A module's namespace has no prototype either, but an empty object without one is no table of formats. */
export const formatTable = typeWhere('an object of functions', (value) => {
  const formats = typeof value === 'object' && Object.values(value!);
  return formats && formats.every((each) => typeof each === 'function') && (formats.length > 0 || 'valueOf' in value!);
});
export const keyList = typeWhere('an array of keys', Array.isArray);
export const alignment = keyword('nearest', 'start', 'center', 'end');
export const scrollBehavior = keyword('auto', 'instant', 'smooth');

/** Reads an option of `scrollToIndex`, and throws if it is none of the keywords. */
export function scrollOption<Keyword>(name: string, type: ValueType<Keyword>, given: unknown): Keyword {
  const value = type.parse(given);
  if (!value) throw new RangeError(`scrollToIndex: ${name} must be ${type.expected}, not ${describeValue(given)}.`);
  return value;
}
