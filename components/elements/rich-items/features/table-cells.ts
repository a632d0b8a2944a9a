import type { AriaState, AriaWriter, Attributes, Cells, Parts, Row } from '../../../collection/index.js';
import type { SharedTools } from '../shared-tools.js';

/** These elements are never made cells, because they would lose the role that says what they do. */
const HAS_OWN_ROLE = 'a[href], button, input, select, textarea, img, progress, meter';

/** Gives the children of a table's rows the roles and the keys of cells. */
export class TableCells implements Cells {
  readonly #tools: SharedTools;

  constructor(tools: SharedTools) {
    this.#tools = tools;
  }

  of(row: Element): HTMLElement[] {
    const { hasTrait } = this.#tools;
    const cells = [...row.children] as HTMLElement[];
    return cells.filter(
      (cell) => !cell.matches(HAS_OWN_ROLE) && !cell.matches('template, style') && !hasTrait(cell, 'overlay'),
    );
  }

  /** The focus moves from the row itself through its cells, as in an ARIA grid. */
  offerKey(event: KeyboardEvent, host: HTMLElement, row: HTMLElement, column: number): boolean {
    const { hasCommandKey, indexForKey, textFlow } = this.#tools;
    const cells = this.of(row);
    const isForRows = !event.key.startsWith('Arrow') && (column < 0 || hasCommandKey(event) || event.shiftKey);
    const next = isForRows ? undefined : indexForKey(event.key, textFlow(host), column, cells.length);
    if (next === undefined) return false;
    const target = cells[Math.min(next, cells.length - 1)] ?? row;
    target.focus({ preventScroll: true });
    target.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return true;
  }

  writeAria(
    writer: AriaWriter,
    { sheet, header, footer }: Parts,
    { roles, items, stop }: AriaState,
  ): (row: Row, attributes: Attributes) => void {
    const headerRows = this.#writeBand(writer, header, 'columnheader', 1);
    const outerRows = headerRows + this.#writeBand(writer, footer, roles.cell, items.count + headerRows + 1);
    writer.writeOwn(sheet, { 'aria-rowcount': items.store.isOpenEnded ? -1 : items.count + outerRows });
    return ({ element, index, isPlaceholder }, attributes) => {
      const cells = this.of(element);
      attributes['aria-rowindex'] ??= index + 1 + headerRows;
      // Chromium names a row by its cells only in a grid, so in a table a focused row would have nothing to say.
      if (roles.sheet === 'table' && element === stop)
        attributes['aria-label'] ??=
          writer.original(element, 'aria-label') ?? cells.map((cell) => cell.textContent).join(' ');
      for (const cell of cells) {
        const tabindex = roles.sheet === 'grid' && !isPlaceholder ? (cell === stop ? 0 : -1) : undefined;
        writer.writeOnPage(cell, { role: writer.original(cell, 'role') ?? roles.cell, tabindex });
      }
    };
  }

  /**
   * Makes the header or the footer a row. Either one slotted element contains the cells, or each slotted element is a
   * cell. Returns the number of rows.
   */
  #writeBand(writer: AriaWriter, band: Element, cellRole: string | undefined, rowIndex: number): number {
    const given = band.querySelector('slot')!.assignedElements();
    const row = given.length === 1 && given[0]!.childElementCount > 0 ? given[0] : undefined;
    const attributes = { role: 'row', 'aria-rowindex': rowIndex };
    writer.writeOwn(band, given.length > 0 && !row ? attributes : {});
    if (row) writer.writeOnPage(row, attributes);
    for (const each of row ? this.of(row) : given.filter((each) => !each.matches(HAS_OWN_ROLE)))
      writer.writeOnPage(each, { role: writer.original(each, 'role') ?? cellRole });
    return Math.min(given.length, 1);
  }
}
