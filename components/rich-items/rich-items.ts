import { type PropertyValues, type TemplateResult, html, nothing } from 'lit';
import { Collection, type RowRange } from '../collection/collection.js';
import { ItemList } from '../collection/items/item-list.js';
import type { ItemStyle } from '../collection/rows/item-style.js';
import type { SelectionMode } from '../collection/input/list-input.js';
import type { Align } from '../collection/view/list-window.js';
import type { RowSources } from '../collection/rows/row-content.js';
import { TemplateController } from '../collection/template-controller.js';
import { MullionElement } from '../foundation/element.js';
import { gauge, gaugeStyles } from '../foundation/gauge.js';
import { MessagesController } from '../foundation/messages.js';
import { NamedSlots } from '../foundation/named-slots.js';
import { describeValue } from '../foundation/report.js';
import { setting } from '../foundation/setting.js';
import { tokenStyles } from '../foundation/tokens.styles.js';
import { isInFlexColumn } from '../foundation/tree.js';
import { callback, keyword, text } from '../foundation/value-types.js';
import { alignment, itemsValue, keyList, keySource, toArray } from '../collection/items/items-values.js';
import { styles } from '../collection/collection.styles.js';
import { SrcLoader } from './src-loader.js';

export type { Align, ItemStyle, RowRange, SelectionMode };

export interface RichItemsEvents<Item = unknown> {
  'selection-change': { selected: unknown[] };
  'item-activate': { item: Item; index: number };
  'range-change': RowRange;
  'load-error': { start: number; count: number; error: Error };
}

/** The settings after whose change the rows read their items again. */
const ROW_SETTINGS = ['items', 'itemKey', 'renderItem', 'displayPath', 'itemStyle'];

/**
 * Shows a collection of any size as rows of any HTML. Only the rows near the view are in the page.
 *
 * @tag rich-items
 * @slot header - Stays at the top of a list that scrolls itself.
 * @slot empty - Shown when there are no items.
 * @csspart status - The message while `src` loads, or after it has failed.
 * @fires {CustomEvent<{ selected: unknown[] }>} selection-change - The user changed the selection.
 * @fires {CustomEvent<{ item: unknown, index: number }>} item-activate - Enter or a double click on a row.
 * @fires {CustomEvent<RowRange>} range-change - The visible or the rendered rows changed.
 * @fires {CustomEvent<{ start: number, count: number, error: Error }>} load-error - `src` could not be loaded.
 */
export class RichItems<Item = unknown> extends MullionElement<RichItemsEvents<Item>> {
  /** @internal */
  static override styles = [tokenStyles, gaugeStyles, styles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** An array or other iterable. It is never changed. */
  @setting(itemsValue, { attribute: false }) items: Iterable<Item> = [];

  /** The URL of a JSON array, which becomes `items` once it has loaded. */
  @setting(text) src: string | null = null;

  /** A dotted path, or a function, that gives an item's key. Unset, the key is the item itself. */
  @setting(keySource) itemKey: string | ((item: Item, index: number) => unknown) | null = null;

  /** Returns a row's content: a node, a string (shown as text) or a Lit template. It wins over templates. */
  @setting(callback, { attribute: false }) renderItem: ((item: Item, index: number) => unknown) | null = null;

  /** The dotted path shown as text where no template matches. Type-ahead searches it. */
  @setting(text) displayPath: string | null = null;

  /** Returns CSS properties for a row. */
  @setting(callback, { attribute: false }) itemStyle:
    ((item: Item, index: number) => ItemStyle | null | undefined) | null = null;

  /** How the rows are arranged. */
  @setting(keyword('list')) layout = 'list' as const;

  /** How many rows the user can select. */
  @setting(keyword('none', 'single', 'multiple')) selection: SelectionMode = 'none';

  /** The keys of the selected items. */
  @setting(keyList, { attribute: false }) selected: readonly unknown[] = [];

  /** The accessible name. */
  @setting(text) label: string = '';

  readonly #messages = new MessagesController(this);
  readonly #templates = new TemplateController(this, (haveChanged) =>
    haveChanged ? this.#reread() : this.#collection.repair(),
  );
  readonly #loader = new SrcLoader(this, {
    loaded: (items) => (this.items = this.#loaded = items as Item[]),
    failed: (error) => this.emit('load-error', { start: 0, count: 0, error }),
  });
  #collection!: Collection;
  #list = new ItemList();
  #loaded: Iterable<Item> | undefined;
  #isListOutdated = true;

  constructor() {
    super();
    new NamedSlots(this);
  }

  /** The item at an index, or `undefined`. */
  itemAt(index: number): Item | undefined {
    if (typeof index !== 'number') throw new TypeError(`itemAt: index must be a number, not ${describeValue(index)}.`);
    this.#catchUp();
    return this.#list.at(index) as Item | undefined;
  }

  /** Scrolls to a row, and resolves when it is exactly there. While `src` is loading, it waits for that first. */
  scrollToIndex(index: number, options?: { align?: Align }): Promise<void> {
    const align = alignment.parse(options?.align ?? 'nearest');
    if (!Number.isInteger(index))
      throw new TypeError(`scrollToIndex: index must be a whole number, not ${describeValue(index)}.`);
    if (options != null && typeof options !== 'object') {
      throw new TypeError(`scrollToIndex: options must be like { align: 'center' }, not ${describeValue(options)}.`);
    }
    if (!align)
      throw new RangeError(`scrollToIndex: align must be ${alignment.expected}, not ${describeValue(options?.align)}.`);
    this.#catchUp();
    if (this.#loader.loading) return this.#loader.loading.then(() => this.scrollToIndex(index, options));
    const { count } = this.#list;
    if (index < 0 || index >= count)
      throw new RangeError(`scrollToIndex: index ${index} is outside the ${count} items.`);
    if (!this.hasUpdated) return this.updateComplete.then(() => this.scrollToIndex(index, options));
    return this.#collection.scrollTo(index, align);
  }

  /** Reads the item with this key again, or all items, after a change in place. */
  refresh(key?: unknown): void {
    if (!this.hasUpdated) return this.#reread();
    this.#collection.outdate((each) => key === undefined || Object.is(each, key));
    this.#reread();
    this.#catchUp();
    this.#collection.arrangeNow();
  }

  /** Focuses the row that Tab would. */
  override focus(options?: FocusOptions): void {
    this.#catchUp();
    if (this.hasUpdated) this.#collection.focus(options);
  }

  #reread(): void {
    this.#isListOutdated = true;
    this.requestUpdate();
  }

  /** Applies what was set just before a method is called. */
  #catchUp(): void {
    if (this.hasUpdated) this.performUpdate();
    else this.#readItems();
  }

  #readItems(): void {
    this.#list = new ItemList(toArray(this.items), this.itemKey);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('src')) {
      if (this.items === this.#loaded) this.items = [];
      this.#loader.load(this.src?.trim() || null);
    } else if (changed.has('items') && this.items !== this.#loaded) this.#loader.load(null);
    if (this.#isListOutdated || ROW_SETTINGS.some((name) => changed.has(name))) this.#readItems();
    this.#isListOutdated = false;
  }

  protected override render(): TemplateResult {
    const { error, loading } = this.#loader;
    const hasRows = this.#list.count > 0;
    const canSelect = this.selection !== 'none';
    const label = this.label || this.ariaLabel || (canSelect && this.#messages.get('items')) || nothing;
    return html`<div class="header"><slot name="header"></slot></div>
      <div class="extent">
        <div
          class="stack"
          role=${hasRows ? (canSelect ? 'listbox' : 'list') : nothing}
          aria-label=${hasRows ? label : nothing}
          aria-multiselectable=${hasRows && this.selection === 'multiple' ? 'true' : nothing}
        ></div>
      </div>
      <slot name="empty" ?hidden=${hasRows || !!loading || !!error}></slot>
      ${error ? this.#renderFailure(error) : loading && !hasRows ? this.#renderLoading() : nothing} ${gauge}`;
  }

  #renderLoading(): TemplateResult {
    return html`<div class="status" part="status" role="status">${this.#messages.get('loading')}</div>`;
  }

  #renderFailure({ message }: Error): TemplateResult {
    return html`<div class="status" part="status" role="alert">
      <span>${this.#messages.get('loadFailed')}</span>
      <small lang="en" dir="ltr">${message}</small>
      <button type="button" @click=${() => this.#loader.load(this.src)}>${this.#messages.get('retry')}</button>
    </div>`;
  }

  protected override firstUpdated(): void {
    this.#collection = new Collection(this, {
      sources: () => {
        const { renderItem, itemStyle, displayPath } = this;
        return { renderItem, itemStyle, displayPath, templates: this.#templates.templates } as RowSources;
      },
      mode: () => this.selection,
      willArrange: () => this.setState('in-column', isInFlexColumn(this)),
      rangeChanged: (range) => this.emit('range-change', range),
      activated: (item, index) => this.emit('item-activate', { item: item as Item, index }),
      selectionChanged: (selected) => {
        this.selected = selected;
        this.emit('selection-change', { selected });
      },
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (this.#collection.items !== this.#list) this.#collection.setItems(this.#list);
    if (changed.has('selected') || changed.has('selection')) {
      this.#collection.setSelected(this.selection === 'single' ? this.selected.slice(0, 1) : this.selected);
    }
  }
}
