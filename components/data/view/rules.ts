// The rules of a sort and of filters. They are apart from the view, so that an element can check them without it.
import { describeValue } from '../../util/report.js';

const OPERATORS = [
  'equals',
  'not-equals',
  'contains',
  'starts-with',
  'in',
  'less',
  'at-most',
  'greater',
  'at-least',
  'between',
  'empty',
  'not-empty',
] as const;

export type FilterOperator = (typeof OPERATORS)[number];

export interface FilterRule {
  /** A dotted path to the value. */
  readonly path: string;
  readonly op: FilterOperator;
  /** An array for `in`, and `[least, most]` for `between`. */
  readonly value?: unknown;
}

function checkRule(rule: Partial<FilterRule> | null, at: number): FilterRule {
  if (typeof rule?.path !== 'string')
    throw new TypeError(`filters[${at}] must be an object with a path, not ${describeValue(rule)}.`);
  const { path, op, value } = rule;
  if (!op || !OPERATORS.includes(op)) {
    const known = OPERATORS.join(', ');
    throw new RangeError(`filters[${at}].op must be one of ${known}, not ${describeValue(op)}.`);
  }
  if (op === 'in' && !Array.isArray(value))
    throw new TypeError(`filters[${at}].value must be an array, not ${describeValue(value)}.`);
  if (op === 'between' && !(Array.isArray(value) && value.length === 2))
    throw new TypeError(`filters[${at}].value must be [least, most], not ${describeValue(value)}.`);
  return Object.freeze({ ...rule, path, op, ...(Array.isArray(value) && { value: Object.freeze([...value]) }) });
}

/** Returns a frozen copy, or throws if a rule cannot be used. */
export function checkFilters(filters: unknown): readonly FilterRule[] {
  if (!Array.isArray(filters)) throw new TypeError(`filters must be an array, not ${describeValue(filters)}.`);
  return Object.freeze(Array.from(filters, checkRule));
}

export interface SortRule {
  /** A dotted path to the value. */
  readonly path: string;
  readonly descending?: boolean;
  /** Orders two values, neither of which is missing. */
  compare?(a: unknown, b: unknown): number;
}

/** Returns a frozen copy, or throws if a rule cannot be used. */
export function checkSort(sort: unknown): readonly SortRule[] {
  if (!Array.isArray(sort)) throw new TypeError(`sort must be an array, not ${describeValue(sort)}.`);
  return Object.freeze(
    Array.from(sort, (rule: Partial<SortRule> | null, at) => {
      if (typeof rule?.path !== 'string')
        throw new TypeError(`sort[${at}] must be an object with a path, not ${describeValue(rule)}.`);
      if (rule.compare !== undefined && typeof rule.compare !== 'function')
        throw new TypeError(`sort[${at}].compare must be a function, not ${describeValue(rule.compare)}.`);
      return Object.freeze({ ...rule, path: rule.path });
    }),
  );
}
