import { focusedElement } from '../../dom/tree.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';
import { columnInFocus } from './cell-focus.js';

/** Keeps the focus in the list while rows are added and removed, and chooses the list's single tab stop. */
export class RowFocus {
  readonly #rows: Rows;
  /** Returns the cells of a row that can have the focus. */
  readonly #cellsOf: (row: Row) => HTMLElement[];
  /** Where the focus goes once the rows are rendered. */
  #next: { index: number; column: number } | undefined;
  /** The element that got the focus from a removed item. A page that renders the rows may still remove this one too. */
  #successor: { element: Element; index: number } | undefined;
  #isPassingFocus = false;

  constructor(rows: Rows, cellsOf: (row: Row) => HTMLElement[]) {
    this.#rows = rows;
    this.#cellsOf = cellsOf;
  }

  /** Moves the focus to a row at the next render. The focus stays in the same column. */
  moveTo(index: number): void {
    const { focused } = this.#rows;
    this.#next = { index, column: focused ? columnInFocus(focused.element, this.#cellsOf(focused)) : -1 };
  }

  /** Like `moveTo`, for the case that the focused item has been removed. */
  passTo(index: number): void {
    this.moveTo(index);
    this.#isPassingFocus = true;
  }

  /** Notes where the focus must return to, because the page's row may replace the element that has it. */
  beforeRender(): void {
    const { focused } = this.#rows;
    const successor = this.#successor;
    if (successor && successor.element !== focused?.element) {
      const { activeElement, body } = successor.element.ownerDocument;
      this.#successor = undefined;
      if (!successor.element.isConnected && activeElement === body && !this.#next) this.moveTo(successor.index);
    }
    if (focused?.isPlaceholder && focusedElement(focused.element) === focused.element && !this.#next)
      this.moveTo(focused.index);
  }

  /** Moves the focus to the noted row. If that row is not rendered, the row at `fallback` gets the focus. */
  afterRender(fallback: number): void {
    const next = this.#next;
    this.#next = undefined;
    const row = next && (this.#rows.at(next.index) ?? this.#rows.at(fallback));
    if (row) (this.#cellsOf(row)[next.column] ?? row.element).focus({ preventScroll: true });
    if (row && this.#isPassingFocus) this.#successor = { element: row.element, index: row.index };
    this.#isPassingFocus = false;
  }

  /**
   * Returns the focused row or cell, or else the first of these rows that is rendered, or else the first rendered row.
   */
  tabStop(...indexes: (number | undefined)[]): HTMLElement | undefined {
    const { all, focused } = this.#rows;
    const row = focused ?? indexes.map((index) => this.#rows.at(index ?? -1)).find(Boolean) ?? all[0];
    const cells = focused ? this.#cellsOf(focused) : [];
    return row && (cells[columnInFocus(row.element, cells)] ?? row.element);
  }
}
