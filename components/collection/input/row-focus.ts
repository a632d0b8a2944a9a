import { focusedElement } from '../../dom/tree.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';

/** Returns the index of the focused cell, or -1 if no cell has the focus. */
export function columnInFocus(row: Element, cells: readonly Element[]): number {
  return cells.indexOf(focusedElement(row)!);
}

/** Moves the focus from row to row as they are rendered, and chooses the list's single tab stop. */
export class RowFocus {
  /** The index of the row that gets the focus once the rows are rendered. */
  next: number | undefined;
  /** This is true while the list itself moves the focus. */
  isMoving = false;
  readonly #rows: Rows;
  /** Returns the cells of a row that can have the focus. */
  readonly #cellsOf: (row: Row) => HTMLElement[];
  /** An element with cells of its own says which of them takes the focus. */
  readonly #ownTarget: ((row: Row) => HTMLElement) | undefined;
  /** The cell that had the focus last, or -1 for none. */
  #column = -1;

  constructor(rows: Rows, cellsOf: (row: Row) => HTMLElement[], ownTarget: ((row: Row) => HTMLElement) | undefined) {
    this.#ownTarget = ownTarget;
    this.#rows = rows;
    this.#cellsOf = cellsOf;
  }

  /** A placeholder has no cells, so the column is kept for the row that replaces it. */
  noteColumn(): void {
    const { focused } = this.#rows;
    if (focused && !focused.isPlaceholder) this.#column = columnInFocus(focused.element, this.#cellsOf(focused));
  }

  /** Moves the focus to a row at the next render. The focus stays in the same column. */
  moveTo(index: number): void {
    this.noteColumn();
    this.next = index;
  }

  /** Focuses a row now, in the same column. */
  focus(row: Row | undefined): void {
    this.isMoving = true;
    if (row)
      this.#targetIn(row, this.#ownTarget?.(row) ?? this.#cellsOf(row)[this.#column])?.focus({ preventScroll: true });
    this.isMoving = false;
  }

  /** Notes where the focus must return to, because the page's row may replace the placeholder that has it. */
  beforeRender(): void {
    const { focused } = this.#rows;
    if (focused?.isPlaceholder && focusedElement(focused.element) === focused.element) this.next ??= focused.index;
  }

  /** Moves the focus to the noted row. If that row is not rendered, the row at `fallback` gets the focus. */
  afterRender(fallback: number): void {
    const { next } = this;
    this.next = undefined;
    if (next !== undefined) this.focus(this.#rows.at(next) ?? this.#rows.at(fallback));
  }

  /**
   * Returns the focused row or cell, or else the first of these rows that is rendered, or else the first rendered row.
   */
  tabStop(...indexes: (number | undefined)[]): HTMLElement | undefined {
    const { all, focused } = this.#rows;
    const row = focused ?? indexes.map((index) => this.#rows.at(index ?? -1)).find(Boolean) ?? all[0];
    const cells = focused ? this.#cellsOf(focused) : [];
    return row && this.#targetIn(row, cells[columnInFocus(row.element, cells)]);
  }

  #targetIn(row: Row, cell: HTMLElement | undefined): HTMLElement | undefined {
    return row.isFolded ? row.group?.heading : (cell ?? row.element);
  }
}
