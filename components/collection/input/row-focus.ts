import { focusedElement } from '../../dom/tree.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';
import { columnInFocus } from './cell-focus.js';

/** Keeps the focus with the rows while they come and go, and chooses their one tab stop. */
export class RowFocus {
  readonly #rows: Rows;
  /** Those that can have the focus. */
  readonly #cellsOf: (row: Row) => HTMLElement[];
  /** Where the focus goes once the rows are rendered. */
  #next: { index: number; column: number } | undefined;
  /** A page that renders the rows may yet remove the element that took the focus over from an item that has gone. */
  #heir: { element: Element; index: number } | undefined;
  #isInheriting = false;

  constructor(rows: Rows, cellsOf: (row: Row) => HTMLElement[]) {
    this.#rows = rows;
    this.#cellsOf = cellsOf;
  }

  /** It stays in the same column. */
  moveTo(index: number): void {
    const { focused } = this.#rows;
    this.#next = { index, column: focused ? columnInFocus(focused.element, this.#cellsOf(focused)) : -1 };
  }

  /** For when the focused item has gone. */
  passTo(index: number): void {
    this.moveTo(index);
    this.#isInheriting = true;
  }

  /** Call it before the rows are rendered: what has the focus may give way to the page's row. */
  hold(): void {
    const { focused } = this.#rows;
    const heir = this.#heir;
    if (heir && heir.element !== focused?.element) {
      const { activeElement, body } = heir.element.ownerDocument;
      this.#heir = undefined;
      if (!heir.element.isConnected && activeElement === body && !this.#next) this.moveTo(heir.index);
    }
    if (focused?.isStandIn && focusedElement(focused.element) === focused.element && !this.#next)
      this.moveTo(focused.index);
  }

  /** Call it once they are. Without the row that was meant, the one at `fallback` takes the focus. */
  land(fallback: number): void {
    const next = this.#next;
    this.#next = undefined;
    const row = next && (this.#rows.at(next.index) ?? this.#rows.at(fallback));
    if (row) (this.#cellsOf(row)[next.column] ?? row.element).focus({ preventScroll: true });
    if (row && this.#isInheriting) this.#heir = { element: row.element, index: row.index };
    this.#isInheriting = false;
  }

  /** The focused row or cell, else the first of these rows that is rendered, else the first of all. */
  stop(...indexes: (number | undefined)[]): HTMLElement | undefined {
    const { all, focused } = this.#rows;
    const row = focused ?? indexes.map((index) => this.#rows.at(index ?? -1)).find(Boolean) ?? all[0];
    const cells = focused ? this.#cellsOf(focused) : [];
    return row && (cells[columnInFocus(row.element, cells)] ?? row.element);
  }
}
