import { div } from '../../../dom/make.js';
import { writeAttribute } from '../../../dom/write-attribute.js';
import type { TableContext } from '../context.js';
import { type Cell, CellLine, cellElementFor } from './cell-line.js';
import type { Slot } from './column-window.js';

/** The row of aggregates over all items that pass the filters. */
export class Footer extends CellLine {
  readonly #table: TableContext;

  constructor(table: TableContext) {
    super(div({ class: 'mullion-footer', role: 'row', 'data-footer': '' }));
    this.#table = table;
  }

  /** A source has only some of the items, and their aggregate would be taken for that of all. */
  get isNeeded(): boolean {
    const { columns, data } = this.#table;
    return !!data.items && data.list.count > 0 && columns.shown.some(({ definition }) => definition.aggregate);
  }

  protected createCell(slot: Slot): Cell {
    return { element: cellElementFor(slot), slot };
  }

  protected fill({ element, slot: { column } }: Cell): void {
    const { data, messages } = this.#table;
    const { aggregate } = column.definition;
    const text = data.items ? column.aggregateText(data.items.passing) : '';
    if (element.textContent !== text) element.textContent = text;
    writeAttribute(element, 'data-aggregate', aggregate ? messages.get(`${aggregate}Of`) : null);
  }
}
