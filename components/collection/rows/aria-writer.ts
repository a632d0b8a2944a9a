import { AttributeOverride } from '../../a11y/attribute-override.js';
import { hasTrait } from '../../dom/traits.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import type { Parts, Roles } from '../arrangement.js';
import type { ItemList } from '../items/item-list.js';
import { isPending } from '../../data/pending.js';
import type { Row } from './row.js';
import type { Rows } from './rows.js';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface AriaState {
  readonly roles: Roles;
  readonly items: ItemList;
  /** The single tab stop among the rows and their cells. If there is none, no row can have the focus. */
  readonly stop: Element | undefined;
  /** Returns the attributes that the element adds to a row, or overrides. */
  extra(row: Row): Attributes;
}

/** These elements are never made cells, because they would lose the role that says what they do. */
const HAS_OWN_ROLE = 'a[href], button, input, select, textarea, img, progress, meter';

/** Writes the roles and states that tell assistive technology what each row is, and its position in the list. */
export class AriaWriter {
  readonly #parts: Parts;
  readonly #rows: Rows;
  readonly #written = new WeakMap<Element, Attributes>();
  /** Attributes on the page's own elements are written through these, so that the original values can be restored. */
  readonly #overrides = new Map<string, AttributeOverride>();
  #pageAttributes: [Element, Attributes][] = [];

  constructor(parts: Parts, rows: Rows) {
    this.#parts = parts;
    this.#rows = rows;
  }

  /** Returns the children of a table's row that are its cells. */
  cellsOf(row: Element): HTMLElement[] {
    const cells = [...row.children] as HTMLElement[];
    return cells.filter(
      (cell) => !cell.matches(HAS_OWN_ROLE) && !cell.matches('template, style') && !hasTrait(cell, 'overlay'),
    );
  }

  write({ roles, items, stop, extra }: AriaState): void {
    const { sheet, header, footer } = this.#parts;
    const count = items.store.isOpenEnded ? -1 : items.count;
    const headerRows = this.#writeBand(header, roles.cell && 'columnheader', 1);
    const outerRows = headerRows + this.#writeBand(footer, roles.cell, items.count + headerRows + 1);
    const isInSet = !roles.cell && !!roles.stack;
    this.#writeOwn(sheet, { 'aria-rowcount': roles.cell && (count < 0 ? -1 : count + outerRows) });
    for (const row of this.#rows.all) {
      const { element, index, item } = row;
      const attributes: Attributes = {
        role: roles.row,
        'aria-posinset': isInSet ? index + 1 : undefined,
        'aria-setsize': isInSet ? count : undefined,
        'aria-rowindex': roles.cell && index + 1 + headerRows,
        'aria-busy': (row.isPlaceholder && !(isPending(item) && item.failure)) || undefined,
        tabindex: stop && (element === stop ? 0 : -1),
        ...extra(row),
      };
      // Chromium names a row by its cells only in a grid, so in a table a focused row would have nothing to say.
      if (roles.sheet === 'table' && element === stop) attributes['aria-label'] ??= this.#nameOf(element);
      if (element === row.own) this.#writeOwn(element, attributes);
      else this.#pageAttributes.push([element, attributes]);
      for (const cell of roles.cell ? this.cellsOf(element) : []) {
        const tabindex = roles.sheet === 'grid' && !row.isPlaceholder ? (cell === stop ? 0 : -1) : undefined;
        this.#pageAttributes.push([cell, { role: this.#ownRole(cell) ?? roles.cell, tabindex }]);
      }
    }
    for (const { heading, body } of this.#rows.groups) {
      this.#writeOwn(body, { role: roles.group, 'aria-label': roles.group && heading.textContent?.trim() });
      // A listbox or a table may contain only options or rows, so there the group's name replaces its heading.
      this.#writeOwn(heading, { 'aria-hidden': (roles.group && roles.group !== 'list') || undefined });
    }
    this.applyAriaAttributes();
  }

  /** Writes the attributes collected for the page's elements since the last call, and restores all others. */
  applyAriaAttributes(): void {
    const pageAttributes = this.#pageAttributes.splice(0);
    for (const [, attributes] of pageAttributes) for (const name in attributes) this.#override(name);
    for (const [name, override] of this.#overrides) {
      override.apply(
        pageAttributes.flatMap(([element, { [name]: value }]) => (value === undefined ? [] : [[element, `${value}`]])),
      );
    }
  }

  /**
   * Makes a table's header or footer a row. Either one slotted element contains the cells, or each slotted element is a
   * cell. Returns the number of rows.
   */
  #writeBand(band: Element, cell: string | undefined, rowIndex: number): number {
    const given = cell ? band.querySelector('slot')!.assignedElements() : [];
    const row = given.length === 1 && given[0]!.childElementCount > 0 ? given[0] : undefined;
    const attributes = { role: 'row', 'aria-rowindex': rowIndex };
    this.#writeOwn(band, given.length > 0 && !row ? attributes : {});
    if (row) this.#pageAttributes.push([row, attributes]);
    for (const each of row ? this.cellsOf(row) : given.filter((each) => !each.matches(HAS_OWN_ROLE)))
      this.#pageAttributes.push([each, { role: this.#ownRole(each) ?? cell }]);
    return Math.min(given.length, 1);
  }

  #override(name: string): AttributeOverride {
    return this.#overrides.get(name) ?? this.#overrides.set(name, new AttributeOverride(name)).get(name)!;
  }

  #nameOf(row: Element): string {
    return (
      this.#override('aria-label').original(row) ??
      this.cellsOf(row)
        .map((cell) => cell.textContent)
        .join(' ')
    );
  }

  #ownRole(element: Element): string | null {
    return this.#override('role').original(element);
  }

  #writeOwn(element: Element, attributes: Attributes): void {
    const before = this.#written.get(element) ?? {};
    this.#written.set(element, attributes);
    for (const name in before) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes)
      if (attributes[name] !== before[name]) writeAttribute(element, name, attributes[name] ?? null);
  }
}
