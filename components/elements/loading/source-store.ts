import type { ReactiveElement } from 'lit';
import type { ItemStore, Span } from '../../collection/index.js';
import { LOADING } from '../../data/pending.js';
import { Feature } from '../../element/feature.js';
import { typeWhere } from '../../element/value-types.js';
import type { FailureNotices, PagedItems, PagingHost } from './features/paging.js';
import { COUNT, type ItemSource, type PageListener, isCount } from './model/item-source.js';

const paging = new Feature('paging', () => import('./features/paging.js'));

export const sourceValue = typeWhere<ItemSource>(
  `an object with a load function, whose count, if it has one, is ${COUNT}`,
  (value) => {
    const { load, count } = value as Partial<ItemSource>;
    return typeof load === 'function' && (count == null || isCount(count));
  },
);

type Host = PagingHost & { readonly element: ReactiveElement };

/**
 * The items of a `source`. Until the paging code has arrived, it looks like a source whose first page is still loading.
 * So the count, the current row and the scroll position work at once, and none of them changes when the code arrives.
 */
export class SourceStore implements ItemStore {
  readonly source: ItemSource;
  /** These two are set when the paging code has arrived. */
  pages: PagedItems | undefined;
  notices: FailureNotices | undefined;
  /** Set if the paging code could not be loaded. The store is empty then. */
  error: Error | undefined;
  readonly #host: Host;
  readonly #listener: PageListener;
  #count: number | undefined;
  #hasReportedError = false;

  constructor(host: Host, source: ItemSource, listener: PageListener) {
    this.source = source;
    this.#host = host;
    this.#listener = listener;
    this.reload();
    this.requestPaging();
  }

  get isOpenEnded(): boolean {
    return this.pages?.isOpenEnded ?? this.#count === undefined;
  }

  get length(): number {
    return this.pages?.length ?? this.#count ?? 1;
  }

  /** While anything is loading, this promise resolves when the paging code or the next page has arrived or failed. */
  get nextAnswer(): Promise<unknown> | undefined {
    return this.pages || this.error ? this.pages?.nextAnswer : this.#host.element.updateComplete;
  }

  at(index: number): unknown {
    if (this.pages) return this.pages.at(index);
    return index < this.length ? LOADING : undefined;
  }

  spans(): Span[] {
    return this.pages?.spans() ?? [];
  }

  reload(): void {
    const { count } = this.source;
    this.#count = isCount(count) ? count : undefined;
    this.error = undefined;
    this.pages?.reload();
  }

  /** Call this in each update of the host, because an update is how the host learns that the code has arrived. */
  requestPaging(): void {
    if (this.pages || this.error) return;
    const module = paging.request(this.#host.element);
    if (module) {
      this.pages = module.openSource(this.source, this.#count, this.#listener, this.#host);
      this.notices = new module.FailureNotices();
    } else if (paging.hasFailed) {
      const error = (this.error = new Error('A script could not be loaded. Reload the page.'));
      this.#count = 0;
      this.#listener.changed();
      // The event waits until the host's update is over, so that a listener can change the host's settings. A repeated
      // event waits for a task, or a listener that calls `refresh()` would freeze the page.
      (this.#hasReportedError ? setTimeout : queueMicrotask)(() => this.#listener.failed(0, 0, error));
      this.#hasReportedError = true;
    }
  }
}
