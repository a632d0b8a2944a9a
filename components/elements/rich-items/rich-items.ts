import type { PropertyValues } from 'lit';
import { supportsCss } from '../../dom/has-layout.js';
import {
  type Align,
  type Arrangement,
  CollectionElement,
  type CollectionEvents,
  type CollectionHooks,
  type Format,
  type Formats,
  type ItemChange,
  ItemList,
  type ItemStyle,
  type Row,
  type RowRange,
  type RowSources,
  type SelectionMode,
  collectionStyles,
  keyReader,
  keySourceOf,
  toArray,
} from '../../collection/index.js';
import { resolveLength } from '../../dom/measure.js';
import { gaugeStyles } from '../../layout/gauge.styles.js';
import { pathReader } from '../../util/path.js';
import { warn } from '../../util/report.js';
import { Feature } from '../../element/feature.js';
import { setting } from '../../element/setting.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import {
  type Orientation,
  type ValueType,
  callback,
  flag,
  keyword,
  length,
  orientation,
  text,
  typeWhere,
} from '../../element/value-types.js';
import type { Groups } from './features/groups.js';
import type { WallLayouts } from './features/wall-context.js';
import { sharedTools } from './group-tools.js';
import { LAYOUTS, type Layout, canGroup, featureFor } from './layouts.js';
import { styles } from './rich-items.styles.js';
import type { ItemSource, PageAnswer, PageRequest } from '../loading/model/item-source.js';
import { SourceStore, sourceValue } from '../loading/source-store.js';
import { SrcLoader } from '../loading/src-loader.js';
import { type Status, StatusBox } from '../loading/status-box.js';

export type {
  Align,
  Format,
  Formats,
  ItemChange,
  ItemSource,
  ItemStyle,
  Layout,
  PageAnswer,
  PageRequest,
  RowRange,
  SelectionMode,
};

export interface RichItemsEvents<Item = unknown> extends CollectionEvents<Item> {
  'load-error': { start: number; count: number; error: Error };
  'collapse-change': { collapsed: unknown[] };
}

const groups = new Feature('groups', () => import('./features/groups.js'));

const trackList: ValueType<string> = {
  expected: 'a grid track list, such as "2fr 1fr 80px"',
  parse: (value) =>
    typeof value === 'string' && /\d|auto|content|var\(/i.test(value) && supportsCss('grid-template-columns', value)
      ? value.trim()
      : undefined,
};

/** When one of these settings changes, the view is built again or the rows are filled again. */
const ARRANGEMENT_SETTINGS = [
  'source',
  'layout',
  'orientation',
  'groupPath',
  'separator',
  'collapsible',
  'renderGroup',
];

/**
 * Shows a collection of any size as rows of any HTML. Only the rows near the view are in the page.
 *
 * @tag rich-items
 * @slot header - Stays at the start of a list that scrolls itself. In a table, it holds the column headings.
 * @slot footer - Stays at the end of a list that scrolls itself. In a table, it is the last row.
 * @slot empty - Shown when there are no items.
 * @csspart status - The message while `src` loads, or after it or the code for paging has failed to load.
 * @fires {CustomEvent<{ start: number, count: number, error: Error }>} load-error - `src`, or a page of `source`, could not be loaded.
 * @fires {CustomEvent<{ collapsed: unknown[] }>} collapse-change - The user, `scrollToIndex` or `moveTo` changed `collapsed`.
 */
export class RichItems<Item = unknown> extends CollectionElement<Item, RichItemsEvents<Item>> {
  /** @internal */
  static override styles = [tokenStyles, gaugeStyles, collectionStyles, styles];

  /** The URL of a CSV, TSV, JSON or JSON Lines file, whose records become `items` once it has loaded. */
  @setting(text) src: string | null = null;

  /** Loads the items a page at a time, as they come near the view. It takes priority over `items` and `src`. */
  @setting(sourceValue, { attribute: false }) source: ItemSource<Item> | null = null;

  /** How the rows are arranged. */
  @setting(keyword<Layout>('list', 'grid', 'masonry', 'justified', 'table', 'inline', 'flow')) layout: Layout = 'list';

  /** The direction in which a list, a grid or a wall scrolls. */
  @setting(orientation) orientation: Orientation = 'vertical';

  /**
   * The minimum width of a column of a grid or masonry wall. In a horizontal one, it is the minimum height of a row.
   * For justified lines, it is the height to aim for.
   */
  @setting(length) itemSize: string = '200px';

  /** The dotted path of an item's width divided by its height, for the layouts `masonry` and `justified`. */
  @setting(text) aspectRatioPath: string | null = null;

  /** A table's columns, as a grid track list. By default, each cell gets a column of equal width. */
  @setting(trackList) columns: string | null = null;

  /** The text between two items of the `inline` layout. */
  @setting(text) separator: string = ', ';

  /** A dotted path. Each run of equal values gets a sticky heading. */
  @setting(text) groupPath: string | null = null;

  /**
   * Returns a heading's content: a node, a string (shown as text) or a Lit template. It takes priority over templates.
   * With a `source`, `items` is empty until the whole group has loaded.
   */
  @setting(callback, { attribute: false }) renderGroup:
    ((value: unknown, items: Item[], heading: HTMLElement) => unknown) | null = null;

  /** Lets the user fold a group by its heading. */
  @setting(flag) collapsible: boolean = false;

  /** The values of the folded groups, in a `collapsible` list. @changedBy collapse-change */
  @setting(typeWhere('an array of group values', Array.isArray), { attribute: false }) collapsed: readonly unknown[] =
    [];

  /** Keeps the last item in view while the user is at the end of the list. */
  @setting(flag) follow: boolean = false;

  protected readonly hooks: CollectionHooks = {
    // Following a source that has no known end would load pages for ever.
    follows: () => this.follow && !this.list.store.isOpenEnded,
    isLayoutLoading: () => this.#isLayoutLoading || (!!this.groupPath && !this.#groups && !groups.hasFailed),
    willWriteAria: (state) => this.#groups?.folding.willWriteAria(state),
    whenLoaded: (index) => this.#whenLoaded(index),
    willMeasure: (rows) => this.#shownLayout === 'table' && !this.columns && this.#shareColumns(rows),
    rowsChanged: (rows, visible) => !!this.#store?.notices?.update(rows, visible, this.messages),
    rowsShown: (rows, visible, isScrollingFast) =>
      this.#store?.pages?.want([...visible, ...rows.map(({ index }) => index)], isScrollingFast),
    // A row may have other cells, or a heading another text, which is the name of its group.
    contentChanged: () => (this.#shownLayout === 'table' || this.renderGroup) && this.collection?.invalidate(),
  };
  readonly #loader = new SrcLoader(this, {
    loaded: (items) => (this.items = this.#loaded = items as Item[]),
    failed: (error) => this.emit('load-error', { start: 0, count: 0, error }),
  });
  readonly #statusBox = new StatusBox(() => this.#loader.load(this.src));
  #loaded: Iterable<Item> | undefined;
  #store: SourceStore | undefined;
  /** The same as `layout`, except that the previous layout stays while the code for a wall loads. */
  #shownLayout: Layout = 'list';
  #isLayoutLoading = false;
  #wallLayouts: WallLayouts | undefined;
  /** This is set when the code for groups has arrived. */
  #groups: Groups | undefined;
  /** The largest number of cells that a row of the table has had. */
  #cellCount = 1;

  /**
   * Reads the item with this key again, or all items, after a change in place. Without a key, a `source` is loaded
   * again.
   */
  override refresh(key?: unknown): void {
    if (key === undefined) this.#store?.reload();
    super.refresh(key);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#store?.pages?.want([]);
  }

  protected get arrangement(): Arrangement {
    const name = this.#shownLayout;
    const arrangement: Arrangement = {
      layout: this.#wallLayouts?.(this.list.count) ?? LAYOUTS[name],
      orientation: /table|inline|flow/.test(name) ? 'vertical' : this.orientation,
      groupPath: (this.#groups && canGroup(name, !!this.source) && this.groupPath?.trim()) || null,
      isSlotted: this.slotted,
    };
    return this.#groups?.arrange(arrangement) ?? arrangement;
  }

  protected readItems(): ItemList {
    if (this.source !== (this.#store?.source ?? null)) {
      this.#store?.pages?.want([]);
      this.#store = this.source ? this.#createStore(this.source) : undefined;
    }
    if (this.#store) return new ItemList(this.#store, keyReader(this.itemKey));
    return new ItemList(this.viewFollower.snapshot ?? toArray(this.items), keyReader(keySourceOf(this)));
  }

  protected override whenCounted(): Promise<void> | undefined {
    const store = this.#store;
    if (!store) return this.#loader.loading;
    if (!store.isOpenEnded || store.length > 1) return undefined;
    store.pages?.want([0]);
    return this.#whenLoaded(0);
  }

  protected override sources(): RowSources {
    return { ...super.sources(), separator: this.#shownLayout === 'inline' ? this.separator : undefined };
  }

  #createStore(source: ItemSource): SourceStore {
    const host = {
      element: this,
      keyOf: (item: unknown, index: number) => keyReader(this.itemKey)(item, index),
      focusedRow: () => this.collection?.rows.focused,
    };
    return new SourceStore(host, source, {
      changed: () => this.invalidateItems(),
      failed: (start, count, error) => this.source === source && this.emit('load-error', { start, count, error }),
    });
  }

  /** This also waits for the layout, because that is when a short answer is followed by another request. */
  #whenLoaded(index: number): Promise<void> | undefined {
    // A text layout cannot keep a row still while earlier rows load, so it waits for all pages.
    if (this.#store?.pages?.isAwaited(index) === false && this.arrangement.layout.createRowLayout) return undefined;
    return this.#store?.nextAnswer?.then(async () => void (await this.updateComplete));
  }

  #updateShownLayout(): void {
    const feature = featureFor(this.layout, this.aspectRatioPath);
    const module = feature?.request(this);
    this.#isLayoutLoading = !module && feature?.hasFailed === false;
    if (this.#isLayoutLoading) return;
    this.#wallLayouts = module?.layoutsFor(this, LAYOUTS.grid, pathReader, resolveLength);
    this.#shownLayout = this.layout;
    this.invalidateItems();
  }

  #requestGroups(): void {
    const module = this.groupPath && !this.#groups && groups.request(this);
    if (!module) return;
    this.#groups = new module.Groups(this, {
      ...sharedTools,
      collection: () => this.collection,
      collapsedChanged: (collapsed) => this.emit('collapse-change', { collapsed }),
    });
    this.addStyles(this.#groups.styles);
    this.invalidateItems();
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
      this.invalidateItems();
      if (this.groupPath && !canGroup(this.layout, !!this.source))
        warn(
          this,
          `ignores group-path: layout="${this.layout}" has no groups${this.layout === 'grid' ? ' with a source' : ''}.`,
        );
    }
    if (this.#isLayoutLoading || changed.has('layout') || changed.has('aspectRatioPath')) this.#updateShownLayout();
    this.#requestGroups();
    if (this.#store?.source === this.source) this.#store.requestPaging();
    super.willUpdate(changed);
  }

  protected override showStatus(emptySlot: Element): boolean {
    const status = this.#status;
    this.#statusBox.show(status, emptySlot);
    return !!status;
  }

  get #status(): Status | undefined {
    const { messages } = this;
    const { error } = this.#store ?? this.#loader;
    const isLoading = !this.source && this.#loader.loading && this.list.count === 0;
    if (!error) return isLoading ? { text: messages.get('loading'), progress: this.#loader.progress } : undefined;
    const retry = !this.#store && this.#loader.canRetry ? messages.get('retry') : undefined;
    return { text: messages.get('loadFailed'), cause: error.message, retry };
  }

  protected override updated(changed: PropertyValues): void {
    for (const state of ['inline', 'flow']) this.setState(state, this.#shownLayout === state);
    this.node('.sheet').style.setProperty('--_item-size', this.itemSize);
    if (changed.has('layout') || changed.has('columns')) this.#setColumns(1);
    super.updated(changed);
    this.#groups?.folding.update();
  }
}
