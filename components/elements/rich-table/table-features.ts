import { Feature, featureLoadsOf } from '../../element/feature.js';
import type { CellClipboard } from './features/cell-clipboard.js';
import type { CellSelection } from './features/cell-selection.js';
import type { ColumnMenu } from './features/column-menu.js';
import type { Editing } from './features/editing.js';
import type { FilterPanel } from './features/filter-panel.js';
import type { EarlyPress } from './features/gestures.js';
import type { Column } from './model/column.js';
import type { Rectangle, TableParts } from './parts.js';
import { arranging } from './table-rows.js';

const editing = new Feature('editing', () => import('./features/editing.js'));
const gestures = new Feature('dragging and the clipboard', () => import('./features/gestures.js'));
const columnMenu = new Feature("the columns' menu", () => import('./features/column-menu.js'));
const filterPanel = new Feature('filters', () => import('./features/filter-panel.js'));

/** Fetches each of the table's features when it is first wanted, and starts it. */
export class TableFeatures {
  editing: Editing | undefined;
  cells: CellSelection | undefined;
  clipboard: CellClipboard | undefined;
  readonly #parts: TableParts;
  #menu: ColumnMenu | undefined;
  #filter: FilterPanel | undefined;
  /** A finger does not hover first, so on a touch screen there is no better moment to fetch the code for it. */
  #isInUse = !!globalThis.matchMedia?.('(any-pointer: coarse)').matches;
  #earlyPress: EarlyPress | undefined;

  constructor(parts: TableParts) {
    this.#parts = parts;
  }

  /** The selected cells, or else the focused one. */
  get rectangle(): Rectangle {
    const { table, focus } = this.#parts;
    const column = table.columns.indexOf(focus.column?.id);
    return this.cells?.rectangle ?? { top: focus.index, bottom: focus.index, start: column, end: column };
  }

  /** Call this in each update of the table, because an update is how it learns that code has arrived. */
  update(): void {
    const parts = this.#parts;
    const { host } = parts.table;
    if (host.editable) this.editing ??= editing.request(host)?.startEditing(parts, () => this.rectangle);
    const module = this.#isInUse || host.selection === 'cells' ? gestures.request(host) : undefined;
    if (!module) return;
    this.clipboard ??= module.startGestures(parts, this, this.#earlyPress);
    this.#earlyPress = undefined;
    if (host.selection === 'cells') this.cells ??= new module.CellSelection(parts);
  }

  /** The clipboard's code must be there before its keys are pressed, as a browser does not wait for it. */
  noteUse(): void {
    this.#isInUse = true;
    this.update();
  }

  notePress(press: PointerEvent): void {
    if (!this.clipboard) this.#earlyPress = [press, press.composedPath()];
  }

  async whenClipboardLoaded(): Promise<CellClipboard | undefined> {
    this.noteUse();
    if (!this.clipboard) await featureLoadsOf(this.#parts.table.host);
    this.update();
    return this.clipboard;
  }

  /** The user has come to the header, and may sort or open a menu next. */
  prefetchForHeader(): void {
    if (this.#parts.table.data.items) arranging.request(this.#parts.table.host);
    columnMenu.request(this.#parts.table.host);
  }

  async openMenu(column: Column, isByKeyboard = false): Promise<void> {
    const module = await this.#load(columnMenu);
    this.#menu ??= module && new module.ColumnMenu(this.#parts, (each) => void this.openFilter(each));
    this.#menu?.open(column.id, isByKeyboard);
  }

  async openFilter(column: Column): Promise<void> {
    if (!column.path || !this.#parts.table.host.filterable) return;
    const module = await this.#load(filterPanel);
    this.#filter ??= module && new module.FilterPanel(this.#parts);
    this.#filter?.open(column.id);
  }

  /** Call this whenever cells may have come or gone. */
  didShowCells(): void {
    this.cells?.paint();
    this.editing?.follow();
    this.#menu?.follow();
    this.#filter?.follow();
  }

  async #load<Module extends object>(feature: Feature<Module>): Promise<Module | undefined> {
    const { host } = this.#parts.table;
    if (!feature.request(host)) await featureLoadsOf(host);
    return feature.request(host);
  }
}
