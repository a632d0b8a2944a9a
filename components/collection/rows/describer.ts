import { LentAttribute } from '../../a11y/lent-attribute.js';
import { hasTrait } from '../../dom/traits.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import type { Parts, Roles } from '../arrangement.js';
import type { ItemList } from '../items/item-list.js';
import { isPending } from '../../data/pending.js';
import type { Row } from './row.js';
import type { Rows } from './rows.js';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Description {
  readonly roles: Roles;
  readonly items: ItemList;
  /** The one tab stop among the rows and their cells. With none, no row takes the focus. */
  readonly stop: Element | undefined;
  /** What the element adds to a row's attributes, or overrules. */
  extra(row: Row): Attributes;
}

/** As a cell, one of these would lose the role that tells what it does. */
const HAS_OWN_ROLE = 'a[href], button, input, select, textarea, img, progress, meter';

/** Tells assistive technology what each row is, and where it stands in the whole. */
export class Describer {
  readonly #parts: Parts;
  readonly #rows: Rows;
  readonly #written = new WeakMap<Element, Attributes>();
  /** For the elements that the page made. */
  readonly #lent = new Map<string, LentAttribute>();
  #loans: [Element, Attributes][] = [];

  constructor(parts: Parts, rows: Rows) {
    this.#parts = parts;
    this.#rows = rows;
  }

  /** The children of a table's row that are its cells. */
  cellsOf(row: Element): HTMLElement[] {
    const cells = [...row.children] as HTMLElement[];
    return cells.filter(
      (cell) => !cell.matches(HAS_OWN_ROLE) && !cell.matches('template, style') && !hasTrait(cell, 'overlay'),
    );
  }

  describe({ roles, items, stop, extra }: Description): void {
    const headerRows = this.#describeHeader(roles);
    const count = items.store.isOpenEnded ? -1 : items.count;
    const isInSet = !roles.cell && !!roles.stack;
    this.#write(this.#parts.sheet, { 'aria-rowcount': roles.cell && (count < 0 ? -1 : count + headerRows) });
    for (const row of this.#rows.all) {
      const { element, index, item } = row;
      const attributes = {
        role: roles.row,
        'aria-posinset': isInSet ? index + 1 : undefined,
        'aria-setsize': isInSet ? count : undefined,
        'aria-rowindex': roles.cell && index + 1 + headerRows,
        'aria-busy': (row.isStandIn && !(isPending(item) && item.failure)) || undefined,
        tabindex: stop && (element === stop ? 0 : -1),
        ...extra(row),
      };
      if (element === row.own) this.#write(element, attributes);
      else this.#loans.push([element, attributes]);
      for (const cell of roles.cell ? this.cellsOf(element) : []) {
        const tabindex = roles.sheet === 'grid' && !row.isStandIn ? (cell === stop ? 0 : -1) : undefined;
        this.#loans.push([cell, { role: this.#ownRole(cell) ?? roles.cell, tabindex }]);
      }
    }
    for (const { heading, body } of this.#rows.groups) {
      this.#write(body, { role: roles.group, 'aria-label': roles.group && heading.textContent?.trim() });
      // Only options and rows may be in a listbox or a table. There the group's name stands for its heading.
      this.#write(heading, { 'aria-hidden': (roles.group && roles.group !== 'list') || undefined });
    }
    this.settleLoans();
  }

  /** Writes what was lent since the last call, and takes back all else. */
  settleLoans(): void {
    const loans = this.#loans.splice(0);
    for (const [, attributes] of loans) for (const name in attributes) this.#lender(name);
    for (const [name, lender] of this.#lent) {
      lender.lend(
        loans.flatMap(([element, { [name]: value }]) => (value === undefined ? [] : [[element, `${value}`]])),
      );
    }
  }

  /** Either one element holds the header's cells, or each that is given is one. Returns the number of header rows. */
  #describeHeader({ cell }: Roles): number {
    const { header } = this.#parts;
    const given = cell ? header.querySelector('slot')!.assignedElements() : [];
    const row = given.length === 1 && given[0]!.childElementCount > 0 ? given[0] : undefined;
    const attributes = { role: 'row', 'aria-rowindex': 1 };
    this.#write(header, given.length > 0 && !row ? attributes : {});
    if (row) this.#loans.push([row, attributes]);
    for (const each of row ? this.cellsOf(row) : given.filter((each) => !each.matches(HAS_OWN_ROLE)))
      this.#loans.push([each, { role: this.#ownRole(each) ?? 'columnheader' }]);
    return Math.min(given.length, 1);
  }

  #lender(name: string): LentAttribute {
    return this.#lent.get(name) ?? this.#lent.set(name, new LentAttribute(name)).get(name)!;
  }

  #ownRole(element: Element): string | null {
    return this.#lender('role').original(element);
  }

  #write(element: Element, attributes: Attributes): void {
    const before = this.#written.get(element) ?? {};
    this.#written.set(element, attributes);
    for (const name in before) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes)
      if (attributes[name] !== before[name]) writeAttribute(element, name, attributes[name] ?? null);
  }
}
