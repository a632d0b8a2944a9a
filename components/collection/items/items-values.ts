import { type ValueType, accepting, keyword } from '../../foundation/value-types.js';

export const MAX_ROWS = 100_000_000;
/** Lower, because it is copied, and may be endless. */
const MAX_ITERABLE = 10_000_000;

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && typeof (value as Partial<Iterable<unknown>>)[Symbol.iterator] === 'function';
}

/** An array is used as it is. `undefined` if there are too many items. */
export function toArray(items: Iterable<unknown>): readonly unknown[] | undefined {
  if (Array.isArray(items)) return items.length <= MAX_ROWS ? items : undefined;
  const copy: unknown[] = [];
  for (const item of items) if (copy.push(item) > MAX_ITERABLE) return undefined;
  return copy;
}

export const itemsValue: ValueType<Iterable<unknown>> = {
  expected: 'an array of up to 100,000,000 items, or another iterable of up to 10,000,000',
  parse(value) {
    if (!isIterable(value)) return undefined;
    const array = toArray(value);
    // A generator can be read only once, so its items stand in for it.
    return array && ('next' in value ? array : value);
  },
};

export const keySource = accepting('a dotted path or a function', (value) => /string|function/.test(typeof value));
export const keyList = accepting('an array of keys', Array.isArray);
export const alignment = keyword('nearest', 'start', 'center', 'end');
