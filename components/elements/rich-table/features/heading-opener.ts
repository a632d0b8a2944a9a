import type { Column } from '../model/column.js';
import type { TableParts } from '../parts.js';
import { writeAttribute } from '../shared.js';
import type { Heading } from '../view/header.js';

/** Ties a popup to the heading that it is open for, whose button then says that it is expanded. */
export class HeadingOpener {
  /** The id of the column that the popup was last opened for. */
  id: string | undefined;
  readonly #parts: TableParts;
  readonly #buttonName: 'menu' | 'filter';
  #button: HTMLElement | undefined;

  constructor(parts: TableParts, popup: HTMLElement, buttonName: 'menu' | 'filter') {
    this.#parts = parts;
    this.#buttonName = buttonName;
    popup.addEventListener('open-change', (event) => this.#show((event as CustomEvent<{ open: boolean }>).detail.open));
  }

  /** Focuses a column's heading, so that the focus returns there. It gives nothing if the column does not show. */
  begin(id: string): { column: Column; heading: Heading } | undefined {
    const { table, view, focus } = this.#parts;
    const column = table.columns.get(id);
    if (column) focus.moveTo('header', column);
    const heading = view.header.cells.get(id);
    if (!column || !heading) return undefined;
    this.#show(false);
    [this.id, this.#button] = [id, heading[this.#buttonName]];
    this.#show(true);
    return { column, heading };
  }

  #show(isOpen: boolean): void {
    if (this.#button) writeAttribute(this.#button, 'aria-expanded', isOpen || null);
  }
}
