import { putInOrder } from '../../../collection/index.js';
import { div } from '../../../dom/make.js';
import { writeAttributes } from '../../../dom/write-attribute.js';
import type { Slot } from './column-window.js';

export interface Cell {
  readonly element: HTMLElement;
  slot: Slot;
}

const lines = new WeakMap<EventTarget, CellLine>();
/** Copying a cell is quicker than building one, and the copies share their inline style. */
const prototypes = new WeakMap<Slot, HTMLElement>();

export const lineOf = (element: EventTarget | undefined): CellLine | undefined => element && lines.get(element);

function place(element: HTMLElement, { css, attributes }: Slot): HTMLElement {
  element.style.cssText = css;
  writeAttributes(element, attributes);
  return element;
}

export function cellElementFor(slot: Slot): HTMLElement {
  if (!prototypes.has(slot))
    prototypes.set(slot, place(div({ class: 'mullion-cell', role: 'gridcell', tabindex: -1 }), slot));
  return prototypes.get(slot)!.cloneNode() as HTMLElement;
}

/** A row of the header, the body or the footer. It has a cell for each rendered column. */
export abstract class CellLine<OwnCell extends Cell = Cell> {
  readonly element: HTMLElement;
  /** The cells by their columns' ids, in order. */
  cells = new Map<string, OwnCell>();
  #slots: readonly Slot[] | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
    lines.set(element, this as CellLine);
  }

  /** Adds, moves and removes cells. It fills those whose column is new to them, or with `fillsAll` every one. */
  showColumns(slots: readonly Slot[], fillsAll = false): void {
    const before = this.cells;
    if (slots === this.#slots) {
      for (const cell of fillsAll ? before.values() : []) this.fill(cell);
      return;
    }
    this.#slots = slots;
    this.cells = new Map();
    for (const slot of slots) {
      const old = before.get(slot.column.id);
      const cell = old ?? this.createCell(slot);
      const isNewSlot = cell.slot !== slot;
      if (isNewSlot) place(cell.element, (cell.slot = slot));
      this.cells.set(slot.column.id, cell);
      if (fillsAll || isNewSlot || !old) this.fill(cell);
    }
    for (const [id, cell] of before) if (!this.cells.has(id)) this.discard(cell);
    const elements = [...this.cells.values()].map(({ element }) => element);
    if (before.size === 0) this.element.prepend(...elements);
    else putInOrder(this.element, elements, this.element.querySelector(':scope > :focus-within') ?? undefined);
    this.didShowColumns?.();
  }

  cellOf(element: EventTarget | undefined): OwnCell | undefined {
    for (const cell of this.cells.values()) if (cell.element === element) return cell;
    return undefined;
  }

  protected abstract createCell(slot: Slot): OwnCell;

  protected abstract fill(cell: OwnCell): void;

  protected didShowColumns?(): void;

  protected discard(cell: OwnCell): void {
    cell.element.remove();
  }
}
