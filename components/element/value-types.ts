import { supportsCss } from '../dom/has-layout.js';
import { isElement } from '../dom/tree.js';

/** Describes how a setting parses a value, whether it comes from an attribute or a property. */
export interface ValueType<T> {
  /** Ends the sentence "expected …" in a warning. */
  readonly expected: string;
  /** Returns `undefined` for a value that cannot be used. */
  parse(value: unknown): T | undefined;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Normalizes typed text: trims it, makes it lower case, and turns a decimal comma into a point. */
export function normalize(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^([+-]?\d*),(\d)/, '$1.$2');
}

export function toNumber(value: unknown): number | undefined {
  const result = typeof value === 'string' && DECIMAL.test(normalize(value)) ? Number(normalize(value)) : value;
  return Number.isFinite(result) ? (result as number) : undefined;
}

/** Creates a type that accepts any value that passes the test, without changing it. */
export function typeWhere<T>(expected: string, test: (value: unknown) => boolean): ValueType<T> {
  return { expected, parse: (value) => (test(value) ? (value as T) : undefined) };
}

export function keyword<const T extends string>(...words: T[]): ValueType<T> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (value) => words.find((word) => typeof value === 'string' && normalize(value) === word),
  };
}

/** Creates a type for numbers that pass the test. `units` maps each allowed unit to its multiplier. */
export function numberWhere(
  expected: string,
  test: (value: number) => boolean,
  units: Record<string, number> = {},
): ValueType<number> {
  return {
    expected,
    parse(value) {
      const [, digits = value, unit] = (typeof value === 'string' && /^(.*\d)(px|ms|s)$/.exec(normalize(value))) || [];
      const result = (toNumber(digits) ?? NaN) * (unit ? (units[unit] ?? NaN) : 1);
      return !Number.isNaN(result) && test(result) ? result : undefined;
    },
  };
}

export const anyNumber = /* @__PURE__ */ numberWhere('a number', () => true);
export const positive = /* @__PURE__ */ numberWhere('a number above 0', (n) => n > 0);
export const distance = /* @__PURE__ */ numberWhere('a number of pixels', () => true, { px: 1 });
export const count = /* @__PURE__ */ numberWhere(
  'a whole number from 1 to 1000',
  (n) => Number.isInteger(n) && n >= 1 && n <= 1000,
);
// A longer delay overflows in a timer, which then fires at once.
export const milliseconds = /* @__PURE__ */ numberWhere(
  'milliseconds, from 0 to 2147483647',
  (n) => n >= 0 && n < 2 ** 31,
  {
    ms: 1,
    s: 1000,
  },
);

export const wholeNumber = (least: number): ValueType<number> =>
  numberWhere(`a whole number from ${least} on`, (n) => Number.isSafeInteger(n) && n >= least);

/** Any string counts as true, as it does for a boolean attribute. */
export const flag: ValueType<boolean> = {
  expected: 'true or false',
  parse(value) {
    if (typeof value === 'string') return true;
    return typeof value === 'boolean' || typeof value === 'number' ? Boolean(value) : undefined;
  },
};

export const text: ValueType<string> = {
  expected: 'text',
  parse: (value) => (typeof value === 'string' || Number.isFinite(value) ? String(value) : undefined),
};

export const length: ValueType<string> = {
  expected: 'a CSS length that is not negative',
  parse(value) {
    const pixels = toNumber(value);
    if (pixels !== undefined) return pixels >= 0 ? `${pixels}px` : undefined;
    if (typeof value !== 'string') return undefined;
    // A custom property's name keeps its case.
    const css = value.includes('--') ? value.trim() : normalize(value);
    // The second test rules out keywords such as `inherit`.
    return supportsCss('padding-top', css) && supportsCss('padding-top', `calc(${css})`) ? css : undefined;
  },
};

export type Orientation = 'horizontal' | 'vertical';
export const orientation = /* @__PURE__ */ keyword<Orientation>('horizontal', 'vertical');

export const callback = /* @__PURE__ */ typeWhere<unknown>('a function', (value) => typeof value === 'function');

export const anElement = /* @__PURE__ */ typeWhere<Element>('an element', isElement);

/** An id, or the element itself. */
export const reference: ValueType<string | Element> = {
  expected: 'an id or an element',
  parse: (value) => (isElement(value) ? value : text.parse(value)?.trim()),
};

/** Creates a type for iterables. `toArray` returns `undefined` if there are too many items. */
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
      // A generator can be read only once, so the array of its items is kept instead.
      return array && ('next' in items ? array : items);
    },
  };
}
