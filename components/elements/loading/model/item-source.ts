import { MAX_ROWS } from '../../../data/pending.js';

export interface PageRequest {
  start: number;
  count: number;
  /** The signal is aborted when the rows have scrolled away. */
  signal: AbortSignal;
}

export type PageAnswer<Item> = readonly Item[] | { items: readonly Item[]; total?: number | null };

/** Items that are loaded a page at a time. */
export interface ItemSource<Item = unknown> {
  /** Without a count, and without a `total` in the answers, the list grows until a page is empty. */
  count?: number | null;
  load(request: PageRequest): PageAnswer<Item> | Promise<PageAnswer<Item>>;
}

export interface PageListener {
  changed(): void;
  failed(start: number, count: number, error: Error): void;
}

export const COUNT = 'a whole number from 0 to 100,000,000';

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_ROWS;
}
