import type { ItemStore, Span } from '../../../collection/index.js';
import { LOADING, MAX_ROWS, Pending } from '../../../data/pending.js';
import type { RequestPace } from '../../../data/request-pace.js';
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
  /** The row that the user was editing when the page failed. It keeps its old item, and so the typed text. */
  editedIndex?: number | undefined;
}

export interface PagesOwner extends PageListener {
  keyOf(item: unknown, index: number): unknown;
  /** Returns the index of the row in which a field has the focus. */
  editedIndex(): number | undefined;
  /** The list has ended at this index, because the source repeats itself there. */
  repeated(start: number): void;
}

const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

/** The items of a `source`. It loads the pages that are rendered, and drops the least recently used of the others. */
export class PagedItems implements ItemStore {
  readonly source: ItemSource;
  readonly #owner: PagesOwner;
  readonly #pace: RequestPace;
  /** The least recently used page comes first. */
  readonly #pages = new Map<number, Page>();
  #wanted = new Set<number>();
  /** The source's own `count`, as it was last read. */
  #count: number | undefined;
  #total: number | undefined;
  /** Whether an answer gave the total. Otherwise the total may come from an empty page. */
  #hasTotal = false;
  /** The index after the last item that has ever loaded. */
  #reached = 0;

  constructor(source: ItemSource, count: number | undefined, pace: RequestPace, owner: PagesOwner) {
    this.source = source;
    this.#pace = pace;
    this.#owner = owner;
    this.#total = this.#count = count;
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
    const isPresent = !!page && index - page.start < page.items.length;
    if (page?.failure && index - page.start >= page.loaded && !(isPresent && index === page.editedIndex))
      return page.failure;
    return isPresent ? page.items[index - page.start] : LOADING;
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

  /** Takes the rendered indexes, the most urgent first. While the list scrolls fast, no new page is requested. */
  want(indexes: readonly number[], isScrollingFast = false): void {
    const near = [...indexes, ...indexes.flatMap((index) => [index + LOOK_AHEAD, index - LOOK_AHEAD])];
    this.#wanted = new Set(near.filter((index) => index >= 0 && index < this.length).map(pageOf));
    for (const [number, page] of this.#pages) if (!this.#wanted.has(number)) this.#abort(page);
    if (!isScrollingFast) this.#requestWanted();
  }

  /** Requests everything again. The items that have loaded still show in the meantime. */
  reload(): void {
    const count = isCount(this.source.count) ? this.source.count : undefined;
    // An answer's total stays until the source has another count. A total of 0 does not, as no row would ask for a page.
    this.#hasTotal &&= this.#total! > 0 && (count === undefined || count === this.#count);
    if (!this.#hasTotal) this.#total = count;
    this.#count = count;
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
    const { signal } = controller;
    let end!: () => void;
    page.request = { controller, ended: new Promise((resolve) => (end = resolve)), end };
    let error: Error | undefined;
    try {
      const answer = await this.#pace.send(() => this.source.load({ start, count, signal }), signal);
      if (!signal.aborted) this.#take(page, start, count, answer);
    } catch (thrown) {
      error = toError(thrown);
    }
    if (signal.aborted) return;
    page.request = undefined;
    if (error) this.#fail(page, error);
    this.#owner.changed();
    if (error) this.#owner.failed(start, count, error);
    end();
  }

  #fail(page: Page, error: Error): void {
    page.failure = new Pending({ error, retry: () => this.#retry() });
    page.editedIndex = this.#owner.editedIndex();
    this.#pace.note();
  }

  #take(page: Page, start: number, count: number, answer: unknown): void {
    const { items, total } = readAnswer(answer);
    // While the end is in view, each larger total brings new rows into view, and so another request.
    if (total! > this.#total! && this.#wanted.has(pageOf(this.#total! - 1))) this.#pace.note();
    this.#hasTotal ||= total !== undefined;
    const isCounted = this.#hasTotal || this.source.count != null;
    const isRepeat = !isCounted && this.#isRepeat(page, items);
    const taken = isRepeat ? [] : items.slice(0, count);
    if (isRepeat) this.#owner.repeated(start);
    page.items.splice(page.loaded, taken.length, ...taken);
    page.loaded += taken.length;
    if (taken.length > 0) this.#reached = Math.max(this.#reached, start + taken.length);
    if (total !== undefined) this.#endAt(total);
    if (taken.length > 0) return;
    if (!isCounted) this.#endAt(Math.min(start, this.#total ?? start));
    else if (start < this.#total!)
      throw new Error(`load() gave no items from index ${start}, of ${this.#total} in all.`);
  }

  /** Items past the end are dropped, or they would show again when the list grows. */
  #endAt(total: number): void {
    this.#total = total;
    this.#reached = Math.min(this.#reached, total);
    for (const page of this.#pages.values()) {
      page.items.splice(Math.max(0, total - page.start));
      page.loaded = Math.min(page.loaded, page.items.length);
    }
  }

  /**
   * Whether this page and the one before it already have all of these items. A server that counts in pages gives its last
   * page again when it is asked for what follows. Items whose keys are not unique tell nothing.
   */
  #isRepeat(page: Page, items: readonly unknown[]): boolean {
    const keysOf = (some: readonly unknown[], start: number): unknown[] =>
      some.map((item, at) => this.#owner.keyOf(item, start + at));
    const known = [this.#pages.get(pageOf(page.start - 1)), page].flatMap((each) =>
      each ? keysOf(each.items.slice(0, each.loaded), each.start) : [],
    );
    const unique = new Set(known);
    const keys = keysOf(items.slice(0, PAGE_SIZE), page.start + page.loaded);
    const hasUniqueKeys = unique.size === known.length && new Set(keys).size === keys.length;
    return keys.length > 0 && hasUniqueKeys && keys.every((key) => unique.has(key));
  }

  /** Retries all failed pages together, because they have usually failed for the same reason. */
  #retry(): void {
    for (const page of this.#pages.values()) page.failure = undefined;
    this.#owner.changed();
  }
}
