import { div, make } from '../../../dom/make.js';
import { writeAttribute, writeAttributes } from '../../../dom/write-attribute.js';
import { type TableContext, selectsManyRows } from '../context.js';
import { directionOf } from '../model/query.js';
import { type Cell, CellLine, cellElementFor } from './cell-line.js';
import type { Slot } from './column-window.js';
import { CHECKBOX_WIDTH, button, checkbox, showChecked } from './controls.js';

/** The least widths for a heading with one button and with two, so that its middle still sorts and its name shows. */
const [ROOM_FOR_MENU, ROOM_FOR_FILTER] = [80, 112];

export interface Heading extends Cell {
  readonly label: HTMLElement;
  readonly order: HTMLElement;
  readonly filter: HTMLElement;
  readonly menu: HTMLElement;
}

export class Header extends CellLine<Heading> {
  readonly #table: TableContext;
  readonly #selectAll = checkbox();

  constructor(table: TableContext) {
    super(div({ class: 'mullion-header', role: 'row', 'aria-rowindex': 1 }));
    this.#table = table;
  }

  /** Shows the checkbox for all rows in the first heading, or with `null` takes it away. */
  showSelectAll(state: boolean | undefined | null): void {
    const [first] = this.cells.values();
    const holder = state !== null && first?.slot.index === 0 ? first.element : undefined;
    if (!holder) return this.#selectAll.remove();
    if (this.#selectAll.parentNode !== holder) holder.prepend(this.#selectAll);
    writeAttribute(this.#selectAll, 'aria-label', this.#table.messages.get('selectAll'));
    showChecked(this.#selectAll, state!);
  }

  protected createCell(slot: Slot): Heading {
    const element = cellElementFor(slot);
    const [label, order] = [
      make('span', 'mullion-label'),
      make('span', { class: 'mullion-order', 'aria-hidden': true }),
    ];
    const [filter, menu] = [button('filter'), button('menu')];
    writeAttributes(element, { class: 'mullion-cell mullion-heading', role: 'columnheader' });
    filter.ariaHasPopup = 'dialog';
    menu.ariaHasPopup = 'menu';
    // The menu's button shows only on hover, so the filter's is the one at the edge.
    element.append(label, order, menu, filter, make('span', 'mullion-grip'));
    return { element, slot, label, order, filter, menu };
  }

  protected fill({ element, slot, label, order, filter, menu }: Heading): void {
    const { host, messages } = this.#table;
    const { path, heading: name } = slot.column;
    const direction = path ? directionOf(host.sort, path) : undefined;
    const rank = direction && host.sort.length > 1 ? host.sort.findIndex((rule) => rule.path === path) + 1 : null;
    const isFiltered = !!path && host.filters.some((rule) => rule.path === path);
    const room = slot.width - (slot.index === 0 && selectsManyRows(host) ? CHECKBOX_WIDTH : 0);
    if (label.textContent !== name) label.textContent = name;
    // The heading is read with each cell of its column, so its name leaves out those of its buttons.
    writeAttributes(element, {
      'aria-label': name || null,
      'aria-sort': direction ?? null,
      'aria-description': isFiltered ? messages.get('isFiltered') : null,
      'data-narrow': room < ROOM_FOR_MENU ? '' : null,
      'data-filtered': isFiltered ? '' : null,
    });
    writeAttribute(order, 'data-rank', rank);
    writeAttribute(menu, 'aria-label', messages.get('columnMenu', { name }));
    writeAttribute(filter, 'aria-label', messages.get('columnFilter', { name }));
    filter.hidden = !host.filterable || !path || (room < ROOM_FOR_FILTER && !isFiltered);
  }
}
