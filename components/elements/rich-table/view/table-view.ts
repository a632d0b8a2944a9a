import type { Attributes, Row } from '../../../collection/index.js';
import { writeAttribute, writeAttributes } from '../../../dom/write-attribute.js';
import { assignTo } from '../../../layout/child-slots.js';
import { type TableContext, selectsManyRows } from '../context.js';
import { Group } from '../model/group.js';
import { BodyRow } from './body-row.js';
import { lineOf } from './cell-line.js';
import type { Extras } from './column-sizer.js';
import { BUTTON_WIDTH, CHECKBOX_WIDTH, INDENT } from './controls.js';
import { Footer } from './footer.js';
import { Header } from './header.js';
import type { LeadState } from './lead-controls.js';
import { SelectedRows } from './selected-rows.js';

/** The room for the arrow of a sorted heading, less the padding that the heading's buttons take the place of. */
const ARROW_WIDTH = 14;

export function bodyRowOf(row: Row | undefined): BodyRow | undefined {
  const line = lineOf(row?.element);
  return line instanceof BodyRow ? line : undefined;
}

/** Keeps the header, the footer and the states of the rows in step with the table. */
export class TableView {
  readonly header: Header;
  readonly footer: Footer;
  readonly #table: TableContext;
  readonly #selected: SelectedRows;

  constructor(table: TableContext) {
    this.#table = table;
    this.header = new Header(table);
    this.footer = new Footer(table);
    this.#selected = new SelectedRows((item) => table.data.keyOf(item));
  }

  /** Whether rows open and close, which makes the table a treegrid. */
  get isNested(): boolean {
    return !!this.#table.data.outline || this.#table.content.hasDetails;
  }

  get extras(): Extras {
    const { host, data, content } = this.#table;
    const toggle = data.outline ? BUTTON_WIDTH + 2 * INDENT : content.hasDetails ? BUTTON_WIDTH : 0;
    return {
      heading: ARROW_WIDTH + BUTTON_WIDTH * (host.filterable ? 2 : 1),
      lead: (selectsManyRows(host) ? CHECKBOX_WIDTH : 0) + toggle,
    };
  }

  get bodyRows(): BodyRow[] {
    return this.#table.collection().rows.all.flatMap((row) => bodyRowOf(row) ?? []);
  }

  /** Call this in each update of the table. */
  update(): void {
    const { host, columns, data, window } = this.#table;
    const hasColumns = columns.shown.length > 0;
    const hasFooter = this.footer.isNeeded;
    const count = data.list.count + Number(hasColumns) + Number(hasFooter);
    this.#showBand('.header', hasColumns, this.header.element);
    this.#showBand('.footer', hasFooter, this.footer.element);
    this.header.showColumns(window.slots, true);
    if (hasFooter) this.footer.showColumns(window.slots, true);
    writeAttribute(this.footer.element, 'aria-rowindex', count);
    writeAttributes(this.#node('.sheet'), {
      'aria-rowcount': data.list.store.isOpenEnded ? -1 : count,
      'aria-colcount': columns.shown.length,
      'aria-readonly': !host.editable || null,
    });
  }

  /** Gives every row the columns that are rendered now. */
  showColumns(): void {
    const { columns, window } = this.#table;
    const { starts, total, room } = window.geometry;
    const firstAggregate = columns.shown.findIndex(({ definition }, index) => index > 0 && definition.aggregate);
    const sizes = { total, room, 'label-room': Math.min(starts[firstAggregate] ?? total, room) };
    for (const [name, size] of Object.entries(sizes)) this.#node('.sheet').style.setProperty(`--_${name}`, `${size}px`);
    this.header.showColumns(window.slots);
    if (this.footer.element.parentNode) this.footer.showColumns(window.slots);
  }

  /** Shows what depends on a row's place or on the selection, and not on its item. */
  showStates(): void {
    const { host, data, window } = this.#table;
    const hasCheckboxes = selectsManyRows(host);
    const hasLead = hasCheckboxes || this.isNested;
    for (const row of this.bodyRows) {
      row.showColumns(window.slots);
      row.showLead(hasLead ? this.#leadOf(row, hasCheckboxes) : undefined);
    }
    // A source's rows cannot all be selected, as most have not loaded.
    const all = hasCheckboxes ? data.items?.passing : undefined;
    this.header.showSelectAll(all ? this.#selected.stateOf(all, host.selected) : null);
  }

  /** Whether a row is open, or `undefined` if it has nothing to open. */
  isOpen(index: number): boolean | undefined {
    const { data, content } = this.#table;
    const isOpen = data.placeOf(index)?.isOpen;
    if (isOpen !== undefined || !content.hasDetails || data.itemAt(index) === undefined) return isOpen;
    return data.expanded.has(data.list.keyAt(index));
  }

  attributesOf({ index, item }: Row): Attributes {
    const place = this.#table.data.placeOf(index);
    return {
      'aria-rowindex': index + 2,
      'aria-level': place?.level ?? (this.isNested ? 1 : undefined),
      'aria-posinset': place?.position,
      'aria-setsize': place?.size,
      'aria-expanded': this.isOpen(index),
      ...(item instanceof Group && { 'aria-selected': undefined }),
    };
  }

  #leadOf({ item, index, element }: BodyRow, hasCheckboxes: boolean): LeadState | undefined {
    const { host, data, content } = this.#table;
    const isGroup = item instanceof Group;
    const level = data.placeOf(index)?.level ?? 1;
    const hasToggle = isGroup || !!data.items?.tree || content.hasDetails;
    if (!hasToggle && !hasCheckboxes) return undefined;
    const checked = (): boolean | undefined =>
      isGroup ? this.#selected.stateOf(item.items, host.selected) : element.getAttribute('aria-selected') === 'true';
    return {
      isChecked: hasCheckboxes ? checked() : null,
      isOpen: this.isOpen(index),
      depth: hasToggle ? level - 1 - (isGroup ? 0 : data.groupColumns.length) : -1,
    };
  }

  /** The header and the footer are children of the table, like its rows, so that the page can style them. */
  #showBand(selector: string, isShown: boolean, element: HTMLElement): void {
    const { host } = this.#table;
    if (isShown === (element.parentNode === host)) return;
    if (!isShown) element.remove();
    else if (selector === '.footer') host.append(element);
    else host.insertBefore(element, host.querySelector(':scope > [data-index]'));
    assignTo(this.#node<HTMLSlotElement>(`${selector} slot`), isShown ? [element] : []);
  }

  #node<T extends HTMLElement>(selector: string): T {
    return this.#table.host.renderRoot.querySelector<T>(selector)!;
  }
}
