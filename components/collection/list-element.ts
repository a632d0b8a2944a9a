import { isPending } from '../data/pending.js';
import { setting } from '../element/setting.js';
import { callback, flag, keyword } from '../element/value-types.js';
import { CollectionElement, type CollectionEvents } from './collection-element.js';
import type { SelectionMode } from './input/list-input.js';

export interface RenderedItem<Item> {
  key: unknown;
  index: number;
  item: Item;
}

/** The base class of the collections in which the page gives each row's whole content. */
export abstract class ListElement<Item, Events extends CollectionEvents<Item>> extends CollectionElement<Item, Events> {
  /** Returns a row's content: a node, a string (shown as text) or a Lit template. It takes priority over templates. */
  @setting(callback, { attribute: false }) renderItem: ((item: Item, index: number) => unknown) | null = null;

  /** Lets the page render the rows. On `range-change`, add one child with `data-index` for each of `detail.indexes`. */
  @setting(flag) slotted: boolean = false;

  /** How many rows the user can select. With `extended`, the arrow keys select, as on the desktop. */
  @setting(keyword('none', 'single', 'multiple', 'extended')) selection: SelectionMode = 'none';

  /**
   * The key, index and item for each of `range.indexes`, for a page that renders the rows. It reflects settings that
   * were just changed.
   */
  get renderedItems(): RenderedItem<Item>[] {
    this.flushUpdate();
    if (this.collection?.hasNewItems) this.collection.layOutNow();
    return this.range.indexes
      .map((index) => ({ key: this.list.keyAt(index), index, item: this.list.at(index) as Item }))
      .filter(({ index, item }) => index < this.list.count && !isPending(item));
  }

  protected get selectionMode(): SelectionMode {
    return this.selection;
  }

  protected get rowRenderer(): ((item: Item, index: number) => unknown) | null {
    return this.renderItem;
  }
}
