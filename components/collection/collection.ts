import type { ReactiveElement } from 'lit';
import { LayoutController } from '../foundation/layout-controller.js';
import { guarded } from '../foundation/report.js';
import { sameItems } from '../foundation/same-items.js';
import { windowOf } from '../foundation/tree.js';
import { writeAttribute } from '../foundation/write-attribute.js';
import { ItemList } from './items/item-list.js';
import { ListInput, type SelectionMode } from './input/list-input.js';
import { type Align, ListWindow } from './view/list-window.js';
import { type RowSources, displayText } from './rows/row-content.js';
import { Rows } from './rows/rows.js';
import { ScrollActivity } from './view/scroll-activity.js';
import { ScrollPort } from './view/scroll-port.js';
import { skipScrollerStop } from './input/scroller-stop.js';
import { Selection } from './items/selection.js';

export interface RowRange {
  first: number;
  last: number;
  indexes: number[];
}

/** What a collection needs from its element. */
export interface CollectionOwner {
  sources(): RowSources;
  mode(): SelectionMode;
  /** Called before each layout but those of a scroll. */
  willArrange(): void;
  selectionChanged(keys: unknown[]): void;
  rangeChanged(range: RowRange): void;
  activated(item: unknown, index: number): void;
}

/** Joins items, rows, scrolling, selection and focus. The host has rendered `.header`, `.extent` and `.stack`. */
export class Collection {
  readonly #host: ReactiveElement;
  readonly #owner: CollectionOwner;
  readonly #layout: LayoutController;
  readonly #rows: Rows;
  readonly #port: ScrollPort;
  readonly #window: ListWindow;
  readonly #selection = new Selection();
  readonly #input: ListInput;
  readonly #gauge: Element;
  readonly #activity: ScrollActivity;
  #items = new ItemList();
  #range: RowRange = { first: -1, last: -1, indexes: [] };
  /** The row that had the focus last. */
  #current: Element | undefined;
  /** Where focus goes once the rows are rendered. */
  #focusNext: number | undefined;

  constructor(host: ReactiveElement, owner: CollectionOwner) {
    const part = (selector: string): HTMLElement => host.renderRoot.querySelector(selector)!;
    this.#host = host;
    this.#owner = owner;
    this.#gauge = part('.gauge');
    this.#activity = new ScrollActivity(host, () => this.arrangeNow());
    this.#rows = new Rows(host, part('.stack'), () => owner.sources());
    this.#port = new ScrollPort(host, part('.header'), part('.extent'), () => this.#onScroll());
    this.#window = new ListWindow({ host, extent: part('.extent'), stack: part('.stack') }, this.#port, this.#rows);
    this.#layout = new LayoutController(host, () => this.#arrange());
    this.#input = new ListInput(host, this.#rows, this.#selection, {
      items: () => this.#items,
      mode: () => owner.mode(),
      rowsInView: () => this.#window.visibleIndexes.length,
      textOf: (item) => this.#textOf(item),
      focusRow: (index) => this.#focusRow(index),
      activate: (index) => owner.activated(this.#items.at(index), index),
      selectionChanged: () => {
        this.#describeRows();
        owner.selectionChanged(this.#selection.keys);
      },
    });
    skipScrollerStop(host);
    host.addEventListener('focusin', () => this.#describeRows());
    host.addController({ hostDisconnected: () => this.#onDisconnected() });
  }

  get items(): ItemList {
    return this.#items;
  }

  setItems(items: ItemList): void {
    const { focused } = this.#rows;
    const [focusedIndex] = items.locate(focused ? [focused] : []);
    // When the focused item goes, its neighbour takes over.
    if (focused && focusedIndex === undefined) this.#focusNext = Math.min(focused.index, items.count - 1);
    this.#items = items;
    this.#window.setItems(items);
    this.#rows.setItems(items, focusedIndex);
    this.#selection.setKeys(this.#selection.keys, items);
    this.#input.endRange();
    this.#layout.invalidate();
  }

  setSelected(keys: readonly unknown[]): void {
    if (sameItems(keys, this.#selection.keys)) return;
    this.#selection.setKeys(keys, this.#items);
    this.#input.endRange();
  }

  /** Has the rows with these keys, or all, read their items in full at the next `setItems`. */
  outdate(isOutdated: (key: unknown) => boolean): void {
    for (const { key, content } of this.#rows.all) if (isOutdated(key)) content.outdate();
  }

  /** Puts back any rows that the page has removed. */
  repair(): void {
    if (this.#rows.all.some(({ element }) => element.parentNode !== this.#host)) this.#layout.invalidate();
  }

  arrangeNow(): void {
    this.#layout.runNow();
  }

  focus(options?: FocusOptions): void {
    this.arrangeNow();
    this.#rows.all.find(({ element }) => element.tabIndex === 0)?.element.focus(options);
  }

  async scrollTo(index: number, align: Align): Promise<void> {
    const letGo = this.#window.aimAt(index, align);
    this.arrangeNow();
    // Content that renders late, as other custom elements do, gets a frame to find its size.
    const view = windowOf(this.#host);
    for (let frame = 0; frame < 2 && !view.document.hidden; frame++)
      await new Promise(view.requestAnimationFrame.bind(view));
    letGo();
  }

  #focusRow(index: number): void {
    const letGo = this.#window.aimAt(index, 'nearest');
    this.#focusNext = index;
    this.arrangeNow();
    letGo();
    // The list itself may be partly out of the page's view.
    this.#rows.at(index)?.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    // Once more, to drop the row that had the focus if it is far away.
    this.#layout.invalidate();
  }

  #textOf(item: unknown): string | undefined {
    const { displayPath } = this.#owner.sources();
    return displayPath === null && typeof item === 'object' ? undefined : guarded(() => displayText(item, displayPath));
  }

  #onScroll(): void {
    this.#activity.noteScroll();
    // Past the scheduler, which would read the size of every row in every frame.
    this.#arrange(true);
  }

  #onDisconnected(): void {
    this.#activity.stop();
    this.#window.forgetView();
  }

  #arrange(isScrollOnly = false): void {
    if (!isScrollOnly) this.#owner.willArrange();
    this.#window.update(this.#activity.isScrolling, isScrollOnly);
    this.#rows.settle();
    const rows = this.#rows.all;
    this.#layout.watch([this.#gauge, ...this.#port.frames, ...rows.map(({ element }) => element)]);
    this.#describeRows();

    const visible = this.#window.visibleIndexes;
    const [first, last] = [visible[0] ?? -1, visible.at(-1) ?? -1];
    const focusNext = this.#focusNext;
    this.#focusNext = undefined;
    if (focusNext !== undefined)
      (this.#rows.at(focusNext) ?? this.#rows.at(first))?.element.focus({ preventScroll: true });

    const indexes = rows.map(({ index }) => index);
    if (first === this.#range.first && last === this.#range.last && sameItems(indexes, this.#range.indexes)) return;
    this.#range = { first, last, indexes };
    this.#owner.rangeChanged({ first, last, indexes: [...indexes] });
  }

  /** Roles, states, and the one tab stop: the current row, else a selected one in view, else the first in view. */
  #describeRows(): void {
    const rows = this.#rows.all;
    const canSelect = this.#owner.mode() !== 'none';
    const visible = this.#window.visibleIndexes;
    this.#current = this.#rows.focused?.element ?? this.#current;
    const stop =
      rows.find(({ element }) => element === this.#current) ??
      this.#rows.at(visible.find((index) => canSelect && this.#selection.has(index)) ?? visible[0] ?? -1) ??
      rows[0];
    for (const row of rows) {
      const { element, index } = row;
      writeAttribute(element, 'role', canSelect ? 'option' : 'listitem');
      writeAttribute(element, 'aria-posinset', index + 1);
      writeAttribute(element, 'aria-setsize', this.#items.count);
      writeAttribute(element, 'aria-selected', canSelect ? this.#selection.has(index) : null);
      writeAttribute(element, 'tabindex', row === stop ? 0 : -1);
    }
  }
}
