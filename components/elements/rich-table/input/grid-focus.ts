import type { Row } from '../../../collection/index.js';
import { focusedElement, isElement, isRightToLeft } from '../../../dom/tree.js';
import { clamp } from '../../../util/numbers.js';
import type { TableContext } from '../context.js';
import type { Column } from '../model/column.js';
import { BodyRow } from '../view/body-row.js';
import { lineOf } from '../view/cell-line.js';
import { type ControlName, controlName } from '../view/controls.js';
import { type TableView, bodyRowOf } from '../view/table-view.js';

export type Area = 'header' | 'body' | 'footer';

/** The cell that an event is for. */
export interface Place {
  readonly area: Area;
  /** The index of the row, in the body. */
  readonly index: number;
  readonly column: Column;
  /** This is `undefined` if the event is for the row itself, or for its details. */
  readonly cell: HTMLElement | undefined;
  /** One of the table's own controls. */
  readonly control: ControlName | undefined;
  /** The event is for something of the page's in the cell, or for an editor, which handle their own input. */
  readonly isInContent: boolean;
}

const CONTROL =
  'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex], [popover], dialog';

/** The cell that has the focus, or gets it next. It is the table's one tab stop. */
export class GridFocus {
  area: Area = 'body';
  /** Called when the end of an edit has moved the focus, so that the selected cells follow. */
  onMove: (() => void) | undefined;
  readonly #table: TableContext;
  readonly #view: TableView;
  #columnId: string | undefined;
  #columnIndex = 0;
  #stop: HTMLElement | undefined;
  #stopRow: Row | undefined;

  constructor(table: TableContext, view: TableView) {
    this.#table = table;
    this.#view = view;
  }

  /** If the column is hidden or gone, the one that has taken its place stands for it. */
  get column(): Column | undefined {
    const { columns } = this.#table;
    const index = columns.indexOf(this.#columnId);
    this.#columnIndex = index < 0 ? clamp(0, this.#columnIndex, columns.shown.length - 1) : index;
    return columns.shown[this.#columnIndex];
  }

  /** The index of the current row. */
  get index(): number {
    return this.#table.collection().current.chosen?.index ?? this.#stopRow?.index ?? 0;
  }

  get stop(): HTMLElement | undefined {
    return this.#stop;
  }

  /** Whether the focus is on one of the table's rows or cells, and not on something inside a cell. */
  get isOnCell(): boolean {
    const { host } = this.#table;
    const focused = focusedElement(host);
    const isLine = (element: Element | null): boolean => element?.parentNode === host && element.role === 'row';
    return !!focused && (isLine(focused) || isLine(focused.parentElement));
  }

  placeOf(event: Event): Place | undefined {
    const { host } = this.#table;
    const path = event.composedPath().filter(isElement);
    const at = path.findIndex((element) => element.parentNode === host);
    const line = lineOf(path[at]);
    const cell = line?.cellOf(path[at - 1]);
    const column = cell?.slot.column ?? this.column;
    const index = line instanceof BodyRow ? line.index : Number(path[at]?.getAttribute('data-index') ?? NaN);
    if (!column || (!line && Number.isNaN(index))) return undefined;
    const control = cell && controlName(path[0]!, cell.element);
    const inside = path.slice(0, Math.max(0, at - 1));
    const isInContent = !control && inside.some((element) => element.matches(CONTROL));
    const area = line === this.#view.header ? 'header' : line === this.#view.footer ? 'footer' : 'body';
    return { area, index, column, cell: cell?.element, control, isInContent };
  }

  /** Makes this the place of the focus, without moving the focus. */
  note(area: Area, column: Column | undefined): void {
    this.area = area;
    this.#columnId = column?.id;
    this.#table.window.keep(this.column?.id);
    this.writeStop();
  }

  /** Focuses a cell, and scrolls its column into view. A row of the body must be rendered. */
  moveTo(area: Area, column: Column | undefined, index = this.index): void {
    this.note(area, column);
    this.reveal();
    const row = area === 'body' ? this.#table.collection().rows.at(index) : undefined;
    (row ? this.targetIn(row) : this.#stop)?.focus({ preventScroll: true });
  }

  /** Scrolls to a row, and focuses one of its cells. It leaves the selection as it is. */
  moveToRow(index: number, column: Column | undefined): void {
    this.#table.collection().scrollAndHold(index, 'nearest')();
    this.moveTo('body', column, index);
  }

  /** The element that takes the focus for a row. */
  targetIn(row: Row): HTMLElement {
    return bodyRowOf(row)?.cells.get(this.column?.id ?? '')?.element ?? row.element;
  }

  /** Scrolls sideways until the column is in view, clear of the pinned ones. */
  reveal(): void {
    const { host, window } = this.#table;
    if (!this.column) return;
    const now = Math.abs(host.scrollLeft);
    const scroll = window.geometry.scrollToShow(this.#columnIndex, now);
    if (Math.abs(scroll - now) < 1) return;
    host.scrollTo?.({ left: isRightToLeft(host) ? -scroll : scroll, behavior: 'instant' });
    window.scrollTo(Math.abs(host.scrollLeft));
  }

  /** `row` is the one that the collection would make its tab stop. */
  writeStop(row = this.#stopRow): void {
    const { header, footer } = this.#view;
    this.#stopRow = row && this.#table.collection().rows.at(row.index) === row ? row : undefined;
    const band = this.area === 'footer' && footer.isNeeded ? footer : header;
    const isInBody = this.#stopRow && (this.area === 'body' || (this.area === 'footer' && band === header));
    const stop = isInBody ? this.targetIn(this.#stopRow!) : band.cells.get(this.column?.id ?? '')?.element;
    if (stop !== this.#stop) this.#stop?.setAttribute('tabindex', '-1');
    if (stop && stop.tabIndex !== 0) stop.tabIndex = 0;
    this.#stop = stop;
  }
}
