import type { ReactiveElement } from 'lit';
import type { liveItemsOf } from '../../data/live-items.js';
import type { Formats } from '../../i18n/formats.js';
import type { pathReader } from '../../util/path.js';
import type { CollectionOwner } from '../collection-owner.js';
import type { ItemList, KeySource } from '../items/item-list.js';
import type { Rows } from '../rows/rows.js';

/**
 * What formats, `data-bind` and the check of field names are given of the element. They import no values from the first
 * download, so that it stays in one piece.
 */
export interface DataContext {
  readonly host: ReactiveElement & {
    readonly items: Iterable<unknown>;
    readonly itemKey: KeySource;
    readonly displayPath: string | null;
    readonly formats: Formats | null;
  };
  readonly pathReader: typeof pathReader;
  readonly liveItemsOf: typeof liveItemsOf;
  /** It exists from the first update on. */
  collection(): {
    readonly owner: CollectionOwner;
    readonly rows: Rows;
    readonly items: ItemList;
    readonly isRendering: boolean;
    readonly hasNewItems: boolean;
    layOutNow(): void;
  };
}
