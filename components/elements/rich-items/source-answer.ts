import { MAX_ROWS } from '../../collection/items/items-values.js';
import { describeValue } from '../../util/report.js';
import { accepting } from '../../element/value-types.js';

export interface PageRequest {
  start: number;
  count: number;
  /** Aborted when the rows have scrolled away. */
  signal: AbortSignal;
}

export type PageAnswer<Item> = readonly Item[] | { items: readonly Item[]; total?: number | null };

/** Items that are loaded a page at a time. */
export interface ItemSource<Item = unknown> {
  /** Without it, and without a `total` in the answers, the list grows until a page is empty. */
  count?: number | null;
  load(request: PageRequest): PageAnswer<Item> | Promise<PageAnswer<Item>>;
}

const COUNT = 'a whole number from 0 to 100,000,000';

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_ROWS;
}

export const sourceValue = accepting<ItemSource>(
  `an object with a load function, whose count, if it has one, is ${COUNT}`,
  (value) => {
    const { load, count } = value as Partial<ItemSource>;
    return typeof load === 'function' && (count == null || isCount(count));
  },
);

/** Throws an error that names what is wrong with the answer. */
export function readAnswer(answer: unknown): { items: readonly unknown[]; total: number | undefined } {
  if (Array.isArray(answer)) return { items: answer, total: undefined };
  const { items, total, bodyUsed } = (answer ?? {}) as Record<string, unknown>;
  if (!Array.isArray(items)) {
    const isMarkup = typeof answer === 'string' && /^\s*</.test(answer);
    const given = isMarkup ? 'HTML or XML' : bodyUsed === undefined ? describeValue(answer) : 'a Response';
    throw new TypeError(`load() must give an array or { items, total }, not ${given}.`);
  }
  if (total != null && !isCount(total)) throw new RangeError(`total must be ${COUNT}, not ${describeValue(total)}.`);
  return { items, total: total ?? undefined };
}
