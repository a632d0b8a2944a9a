import { AttributeOverride } from '../../a11y/attribute-override.js';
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

/** Makes the children of each row its cells. */
export interface Cells {
  of(row: Element): HTMLElement[];
  /** Moves the focus along a row. `column` is -1 while the row itself has the focus. Returns whether it handled the key. */
  offerKey(event: KeyboardEvent, host: HTMLElement, row: HTMLElement, column: number): boolean;
  /** Describes the header and the footer. The result describes one row's cells, and adds to that row's attributes. */
  writeAria(writer: AriaWriter, parts: Parts, state: AriaState): (row: Row, attributes: Attributes) => void;
}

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

  write(state: AriaState, cells: Cells | undefined): void {
    const { roles, items, stop, extra } = state;
    const { sheet, header, footer } = this.#parts;
    const count = items.store.isOpenEnded ? -1 : items.count;
    const isInSet = !cells && !!roles.stack;
    const writeCells = cells?.writeAria(this, this.#parts, state);
    // The layout before this one may have had cells.
    if (!cells) for (const box of [sheet, header, footer]) this.writeOwn(box, {});
    for (const row of this.#rows.all) {
      const { element, index, item } = row;
      const attributes: Attributes = {
        role: roles.row,
        'aria-posinset': isInSet ? index + 1 : undefined,
        'aria-setsize': isInSet ? count : undefined,
        'aria-busy': (row.isPlaceholder && !(isPending(item) && item.failure)) || undefined,
        tabindex: stop && (element === stop ? 0 : -1),
        ...extra(row),
      };
      writeCells?.(row, attributes);
      if (element === row.own) this.writeOwn(element, attributes);
      else this.writeOnPage(element, attributes);
    }
    for (const { heading, body } of this.#rows.groups) {
      this.writeOwn(body, { role: roles.group, 'aria-label': roles.group && heading.textContent?.trim() });
      // A listbox or a table may contain only options or rows, so there the group's name replaces its heading.
      this.writeOwn(heading, { 'aria-hidden': (roles.group && roles.group !== 'list') || undefined });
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

  /** Collects attributes for one of the page's elements. `applyAriaAttributes` writes them. */
  writeOnPage(element: Element, attributes: Attributes): void {
    this.#pageAttributes.push([element, attributes]);
  }

  /** Returns the value that the page gave an attribute. */
  original(element: Element, name: string): string | null {
    return this.#override(name).original(element);
  }

  /** Writes attributes on an element that the collection made, and removes those that it wrote before. */
  writeOwn(element: Element, attributes: Attributes): void {
    const before = this.#written.get(element) ?? {};
    this.#written.set(element, attributes);
    for (const name in before) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes)
      if (attributes[name] !== before[name]) writeAttribute(element, name, attributes[name] ?? null);
  }

  #override(name: string): AttributeOverride {
    return this.#overrides.get(name) ?? this.#overrides.set(name, new AttributeOverride(name)).get(name)!;
  }
}
