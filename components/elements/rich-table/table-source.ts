import type { FilterRule, SortRule } from '../../data/collection-view.js';
import type { ItemSource, PageAnswer, PageRequest } from '../loading/model/item-source.js';
import { type Query, isFiltering, queryOf } from './model/query.js';
import { sameData } from './model/values.js';

export interface TableRequest extends PageRequest {
  sort: readonly SortRule[];
  filter: string;
  filters: readonly FilterRule[];
}

/** Items that a server sorts, filters and sends a page at a time. */
export interface TableSource<Item = unknown> {
  /** The number of items when there is no filter. With one, only the `total` of an answer counts. */
  count?: number | null;
  load(request: TableRequest): PageAnswer<Item> | Promise<PageAnswer<Item>>;
}

/** Makes a new source for each sort and filter. The pages of the old one go with it, and so do its late answers. */
export class QueriedSource {
  #last: { given: TableSource; query: Query; source: ItemSource } | undefined;

  get(given: TableSource | null, settings: Query): ItemSource | null {
    const query = queryOf(settings);
    if (!given) this.#last = undefined;
    else if (given !== this.#last?.given || !sameData(query, this.#last.query)) {
      // A function cannot be sent to a server.
      const filter = typeof query.filter === 'string' ? query.filter : '';
      const source: ItemSource = {
        get count() {
          return isFiltering({ ...query, filter }) ? null : (given.count ?? null);
        },
        load: (request) => given.load({ ...request, ...query, filter }),
      };
      this.#last = { given, query, source };
    }
    return this.#last?.source ?? null;
  }
}
