import { RequestPace } from '../../../data/request-pace.js';
import type { Row } from '../../../collection/index.js';
import { warn } from '../../../util/report.js';
import type { ItemSource, PageListener } from '../model/item-source.js';
import { PagedItems } from '../model/paged-items.js';

export { FailureNotices } from '../../failure-notices.js';
export type { PagedItems };

/** What paging needs to know of the list. */
export interface PagingHost {
  readonly element: Element;
  keyOf(item: unknown, index: number): unknown;
  focusedRow(): Row | undefined;
}

/** The pace belongs to the list and not to the source, because a page may set a new source after each failure. */
const paces = new WeakMap<Element, RequestPace>();

export function openSource(
  source: ItemSource,
  count: number | undefined,
  listener: PageListener,
  { element, keyOf, focusedRow }: PagingHost,
): PagedItems {
  if (!paces.has(element)) paces.set(element, new RequestPace());
  let hasWarned = false;
  return new PagedItems(source, count, paces.get(element)!, {
    ...listener,
    keyOf,
    editedIndex() {
      const row = focusedRow();
      return row?.element.querySelector(':is(input, textarea, [contenteditable]):focus') ? row.index : undefined;
    },
    repeated(start) {
      if (!hasWarned)
        warn(element, `ends at ${start} items: asked for more, load() gave items again that it had already given.`);
      hasWarned = true;
    },
  });
}
