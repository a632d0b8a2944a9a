import type { ValueType } from '../element/value-types.js';

/** `undefined` if there are more. It stops at the limit, as an iterable may be endless. */
export function copyUpTo(items: Iterable<unknown>, limit: number): unknown[] | undefined {
  const copy: unknown[] = [];
  for (const item of items) if (copy.push(item) > limit) return undefined;
  return copy;
}

/** `toArray` gives `undefined` for too many items. */
export function iterableOf(
  expected: string,
  toArray: (items: Iterable<unknown>) => readonly unknown[] | undefined,
): ValueType<Iterable<unknown>> {
  return {
    expected,
    parse(value) {
      const items = value as Iterable<unknown>;
      if (typeof value !== 'object' || typeof items[Symbol.iterator] !== 'function') return undefined;
      const array = toArray(items);
      // A generator can be read only once, so its items stand in for it.
      return array && ('next' in items ? array : items);
    },
  };
}
