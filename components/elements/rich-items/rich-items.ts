import { type PropertyValues, type TemplateResult, html } from 'lit';
import { type Arrangement, type Layout, isText } from '../../collection/arrangement.js';
import { CollectionElement, type CollectionEvents } from '../../collection/collection-element.js';
import type { CollectionHooks } from '../../collection/collection-owner.js';
import { collectionStyles } from '../../collection/collection.styles.js';
import type { SelectionMode } from '../../collection/input/list-input.js';
import { ItemList, keyReader } from '../../collection/items/item-list.js';
import { toArray } from '../../collection/items/items-values.js';
import type { RowRange } from '../../collection/range-reporter.js';
import type { ItemStyle } from '../../collection/rows/item-style.js';
import type { RowSources } from '../../collection/rows/row-content.js';
import type { Row } from '../../collection/rows/row.js';
import type { Align } from '../../collection/view/goal.js';
import { gaugeStyles } from '../../layout/gauge.js';
import { warn } from '../../util/report.js';
import { setting } from '../../element/setting.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import {
  type Orientation,
  type ValueType,
  flag,
  keyword,
  length,
  orientation,
  text,
} from '../../element/value-types.js';
import { PagedItems } from './paged-items.js';
import { styles } from './rich-items.styles.js';
import { type ItemSource, type PageAnswer, type PageRequest, sourceValue } from './source-answer.js';
import { SrcLoader } from './src-loader.js';

export type { Align, ItemSource, ItemStyle, Layout, PageAnswer, PageRequest, RowRange, SelectionMode };

export interface RichItemsEvents<Item = unknown> extends CollectionEvents<Item> {
  'load-error': { start: number; count: number; error: Error };
}

const trackList: ValueType<string> = {
  expected: 'a grid track list, such as "2fr 1fr 80px"',
  parse: (value) =>
    typeof value === 'string' && /\d|auto|content|var\(/i.test(value) && CSS.supports('grid-template-columns', value)
      ? value.trim()
      : undefined,
};

/** The settings that the view is started afresh for, or the rows filled again. */
const ARRANGEMENT_SETTINGS = ['source', 'layout', 'orientation', 'groupPath', 'separator'];

/**
 * Shows a collection of any size as rows of any HTML. Only the rows near the view are in the page.
 *
 * @tag rich-items
 * @slot header - Stays at the start of a list that scrolls itself. In a table, it holds the column headings.
 * @slot empty - Shown when there are no items.
 * @csspart status - The message while `src` loads, or after it has failed.
 * @fires {CustomEvent<{ start: number, count: number, error: Error }>} load-error - `src`, or a page of `source`, could not be loaded.
 */
export class RichItems<Item = unknown> extends CollectionElement<Item, RichItemsEvents<Item>> {
  /** @internal */
  static override styles = [tokenStyles, gaugeStyles, collectionStyles, styles];

  /** The URL of a JSON array, which becomes `items` once it has loaded. */
  @setting(text) src: string | null = null;

  /** Loads the items a page at a time, as they come near the view. It wins over `items` and `src`. */
  @setting(sourceValue, { attribute: false }) source: ItemSource<Item> | null = null;

  /** How the rows are arranged. */
  @setting(keyword<Layout>('list', 'grid', 'masonry', 'table', 'inline', 'flow')) layout: Layout = 'list';

  /** The direction in which a list, grid or masonry wall scrolls. */
  @setting(orientation) orientation: Orientation = 'vertical';

  /** The least width of a column of a grid or masonry wall; the least height of a row if it is horizontal. */
  @setting(length) itemSize: string = '200px';

  /** A table's columns, as a grid track list. Unset, there is an equal one for each cell. */
  @setting(trackList) columns: string | null = null;

  /** The text between two items of the `inline` layout. */
  @setting(text) separator: string = ', ';

  /** A dotted path. Each run of equal values gets a sticky heading. */
  @setting(text) groupPath: string | null = null;

  /** Keeps the last item in view while the reader is at the end. */
  @setting(flag) follow: boolean = false;

  protected readonly hooks: CollectionHooks = {
    // A source with no end would be loaded for ever.
    follows: () => this.follow && !this.list.store.isOpenEnded,
    arrivalOf: (index) => this.#arrivalOf(index),
    willMeasure: (rows) => this.layout === 'table' && !this.columns && this.#shareColumns(rows),
    rowsShown: (rows, isSkimming) =>
      this.#pages?.want(
        rows.map(({ index }) => index),
        isSkimming,
      ),
    contentChanged: () => this.layout === 'table' && this.collection?.invalidate(),
  };
  readonly #loader = new SrcLoader(this, {
    loaded: (items) => (this.items = this.#loaded = items as Item[]),
    failed: (error) => this.emit('load-error', { start: 0, count: 0, error }),
  });
  #loaded: Iterable<Item> | undefined;
  #pages: PagedItems | undefined;
  /** The most cells that a row of the table has had. */
  #cellCount = 1;

  /** Reads the item with this key again, or all items, after a change in place. All of a `source` is loaded again. */
  override refresh(key?: unknown): void {
    if (key === undefined) this.#pages?.reload();
    super.refresh(key);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pages?.want([]);
  }

  protected get arrangement(): Arrangement {
    const { layout } = this;
    return {
      layout,
      orientation: /list|grid|masonry/.test(layout) ? this.orientation : 'vertical',
      groupPath: (this.#canGroup && this.groupPath?.trim()) || null,
      isSlotted: this.slotted,
    };
  }

  /** A grid has to read every item to know where its lines break. */
  get #canGroup(): boolean {
    return this.layout === 'grid' ? !this.source : !/masonry|inline/.test(this.layout);
  }

  protected readItems(): ItemList {
    if (this.source !== (this.#pages?.source ?? null)) {
      this.#pages?.want([]);
      this.#pages = this.source ? this.#createPages(this.source) : undefined;
    }
    return new ItemList(this.#pages ?? toArray(this.items), keyReader(this.itemKey));
  }

  protected override whenCounted(): Promise<void> | undefined {
    const pages = this.#pages;
    if (!pages) return this.#loader.loading;
    if (!pages.isOpenEnded || pages.length > 1) return undefined;
    pages.want([0]);
    return this.#arrivalOf(0);
  }

  protected override sources(): RowSources {
    return { ...super.sources(), separator: this.layout === 'inline' ? this.separator : undefined };
  }

  #createPages(source: ItemSource): PagedItems {
    return new PagedItems(source, {
      changed: () => this.reread(),
      failed: (start, count, error) => this.emit('load-error', { start, count, error }),
    });
  }

  /** A short answer is followed by another request, once the rows have been laid out. */
  #arrivalOf(index: number): Promise<void> | undefined {
    // In text, nothing holds a row still while those before it load.
    if (!this.#pages?.isAwaited(index) && !isText(this.arrangement)) return undefined;
    return this.#pages?.nextAnswer?.then(async () => void (await this.updateComplete));
  }

  #shareColumns(rows: readonly Row[]): void {
    const count = Math.max(1, ...rows.map(({ element }) => element.childElementCount));
    if (count > this.#cellCount) this.#setColumns(count);
  }

  #setColumns(cellCount: number): void {
    this.#cellCount = cellCount;
    this.node('.sheet').style.setProperty('--_columns', this.columns ?? `repeat(${cellCount}, minmax(0, 1fr))`);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('src')) {
      if (this.items === this.#loaded) this.items = [];
      this.#loader.load(this.src?.trim() || null);
    } else if (changed.has('items') && this.items !== this.#loaded) this.#loader.load(null);
    if (ARRANGEMENT_SETTINGS.some((name) => changed.has(name))) {
      this.reread();
      if (this.groupPath && !this.#canGroup)
        warn(
          this,
          `ignores group-path: layout="${this.layout}" has no groups${this.layout === 'grid' ? ' with a source' : ''}.`,
        );
    }
    super.willUpdate(changed);
  }

  protected override renderStatus(): TemplateResult | undefined {
    const { error, loading } = this.#loader;
    if (this.source || !(error || (loading && this.list.count === 0))) return undefined;
    if (!error) return html`<div class="status" part="status" role="status">${this.messages.get('loading')}</div>`;
    return html`<div class="status" part="status" role="alert">
      <span>${this.messages.get('loadFailed')}</span>
      <small lang="en" dir="ltr">${error.message}</small>
      <button type="button" @click=${() => this.#loader.load(this.src)}>${this.messages.get('retry')}</button>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    for (const state of ['inline', 'flow']) this.setState(state, this.layout === state);
    this.node('.ruler').style.setProperty('--_item-size', this.itemSize);
    if (changed.has('layout') || changed.has('columns')) this.#setColumns(1);
    super.updated(changed);
  }
}
