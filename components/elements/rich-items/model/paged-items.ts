import type { ItemStore, Span } from '../../../collection/index.js';
import { LOADING, MAX_ROWS, Pending } from '../../../data/pending.js';
import { toError } from '../../../util/report.js';
import { type ItemSource, type PageListener, isCount } from './item-source.js';
import { readAnswer } from './page-answer.js';

const PAGE_SIZE = 100;
/** How many pages are kept in addition to those that are rendered. */
const CACHED_PAGES = 50;
/** A page is loaded early when it is within this many rows of the rendered rows. */
const LOOK_AHEAD = 20;
const MAX_REQUESTS = 4;

interface Page {
  readonly start: number;
  readonly items: unknown[];
  /** How many of the page's items are up to date. After a short answer, the rest is requested next. */
  loaded: number;
  request?: { readonly controller: AbortController; readonly ended: Promise<void>; end(): void } | undefined;
  failure?: Pending | undefined;
}

const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

/** The items of a `source`. It loads the pages that are rendered, and drops the least recently used of the others. */
export class PagedItems implements ItemStore {
  readonly source: ItemSource;
  readonly #listener: PageListener;
  /** The least recently used page comes first. */
  readonly #pages = new Map<number, Page>();
  #wanted = new Set<number>();
  #total: number | undefined;
  /** Whether an answer gave the total. Otherwise the total may come from an empty page. */
  #hasTotal = false;
  /** The index after the last item that has ever loaded. */
  #reached = 0;

  constructor(source: ItemSource, count: number | undefined, listener: PageListener) {
    this.source = source;
    this.#listener = listener;
    this.#total = count;
  }

  get isOpenEnded(): boolean {
    return this.#total === undefined;
  }

  /** A list with no known end has one extra row, which loads the next page when it comes near the view. */
  get length(): number {
    return this.#total ?? Math.min(this.#reached + 1, MAX_ROWS);
  }

  at(index: number): unknown {
    if (index >= this.length) return undefined;
    const page = this.#pages.get(pageOf(index));
    if (page?.failure && index - page.start >= page.loaded) return page.failure;
    return page && index - page.start < page.items.length ? page.items[index - page.start] : LOADING;
  }

  spans(): Span[] {
    return [...this.#pages.values()]
      .map(({ start, items }): Span => [start, start + items.length])
      .sort(([a], [b]) => a - b);
  }

  /** While any page is loading, this promise resolves when one of the requests succeeds, fails or is aborted. */
  get nextAnswer(): Promise<void> | undefined {
    const requests = [...this.#pages.values()].flatMap(({ request }) => request?.ended ?? []);
    return requests.length > 0 ? Promise.race(requests) : undefined;
  }

  isAwaited(index: number): boolean {
    return this.at(index) === LOADING && this.#wanted.has(pageOf(index));
  }

  /** Takes the rendered indexes. While the list scrolls fast, no new page is requested. */
  want(indexes: readonly number[], isScrollingFast = false): void {
    const near = [...indexes, ...indexes.flatMap((index) => [index + LOOK_AHEAD, index - LOOK_AHEAD])];
    this.#wanted = new Set(near.filter((index) => index >= 0 && index < this.length).map(pageOf));
    for (const [number, page] of this.#pages) if (!this.#wanted.has(number)) this.#abort(page);
    if (!isScrollingFast) this.#requestWanted();
  }

  /** Requests everything again. The items that have loaded still show in the meantime. */
  reload(): void {
    this.#total = isCount(this.source.count) ? this.source.count : this.#hasTotal ? this.#total : undefined;
    for (const [number, page] of this.#pages) {
      this.#abort(page);
      Object.assign(page, { loaded: 0, failure: undefined });
      if (!this.#wanted.has(number)) this.#pages.delete(number);
    }
  }

  #abort(page: Page): void {
    const { request } = page;
    page.request = undefined;
    request?.controller.abort();
    request?.end();
  }

  #requestWanted(): void {
    let running = [...this.#pages.values()].filter(({ request }) => request).length;
    for (const number of this.#wanted) {
      const page = this.#pages.get(number) ?? { start: number * PAGE_SIZE, items: [], loaded: 0 };
      this.#pages.delete(number);
      this.#pages.set(number, page);
      const count = Math.min(PAGE_SIZE, (this.#total ?? MAX_ROWS) - page.start) - page.loaded;
      if (count > 0 && !page.request && !page.failure && running++ < MAX_REQUESTS) void this.#load(page, count);
    }
    for (const number of this.#pages.keys()) {
      if (this.#pages.size <= CACHED_PAGES + this.#wanted.size) break;
      this.#pages.delete(number);
    }
  }

  async #load(page: Page, count: number): Promise<void> {
    const start = page.start + page.loaded;
    const controller = new AbortController();
    let end!: () => void;
    page.request = { controller, ended: new Promise((resolve) => (end = resolve)), end };
    let error: Error | undefined;
    try {
      // The async function turns a throw into a rejection, so both are handled alike.
      const answer = await (async () => this.source.load({ start, count, signal: controller.signal }))();
      if (!controller.signal.aborted) this.#take(page, start, count, answer);
    } catch (thrown) {
      error = toError(thrown);
    }
    if (controller.signal.aborted) return;
    page.request = undefined;
    if (error) page.failure = new Pending({ error, retry: () => this.#retry() });
    this.#listener.changed();
    if (error) this.#listener.failed(start, count, error);
    end();
  }

  #take(page: Page, start: number, count: number, answer: unknown): void {
    const { items, total } = readAnswer(answer);
    const taken = items.slice(0, count);
    if (total !== undefined) [this.#total, this.#hasTotal] = [total, true];
    page.items.splice(page.loaded, taken.length, ...taken);
    page.loaded += taken.length;
    if (taken.length > 0) this.#reached = Math.max(this.#reached, start + taken.length);
    else if (!this.#hasTotal && this.source.count == null) this.#total = Math.min(start, this.#total ?? start);
    else if (start < this.#total!)
      throw new Error(`load() gave no items from index ${start}, of ${this.#total} in all.`);
  }

  /** Retries all failed pages together, because they have usually failed for the same reason. */
  #retry(): void {
    for (const page of this.#pages.values()) page.failure = undefined;
    this.#listener.changed();
  }
}
