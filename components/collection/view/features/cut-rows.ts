import type { Mark } from '../../layout/row-layout.js';
import type { PlacedRow } from '../row-stack.js';
import type { View } from '../scroll-port.js';
import type { ViewContext } from './view-context.js';

/** Where an element starts and ends, in layout pixels from the start of its row. */
type Span = readonly [start: number, end: number];

interface Note {
  /** `cut` is how much of the row is out of view or covered. */
  readonly row: PlacedRow & { readonly size: number; readonly cut: number };
  readonly element: HTMLElement;
  readonly breadth: number;
  /** The first element in the row that shows, and where it was. */
  readonly landmark: { readonly element: Element; readonly span: Span } | undefined;
}

function childrenOf(element: Element): Iterable<Element> {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedElements() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).children;
}

/**
 * When a row that is partly out of view changes size, either its start or its end can stay still. The end does by
 * default, which is right for a change in the part that has scrolled out. This finds the changes in the part that shows.
 */
export class CutRows {
  readonly #context: ViewContext;
  #notes: Note[] = [];

  constructor(context: ViewContext) {
    this.#context = context;
  }

  note(visible: readonly PlacedRow[], view: View, { scroll }: Mark): void {
    const { rows, stack, direction } = this.#context;
    this.#notes = visible.flatMap((row) => {
      const element = rows.at(row.index)?.element;
      const [{ size }, cut] = [stack.boxOf(row.index), stack.coverOf(row.index, view, scroll) - row.offset];
      if (!element || row.isPlaceholder || cut < 0.5 || cut > size - 0.5) return [];
      const landmark = this.#landmarkIn(element, cut, this.#spansIn(element));
      return { row: { ...row, size, cut }, element, landmark, breadth: element[direction.cross.offsetSize] };
    });
  }

  forget(): void {
    this.#notes = [];
  }

  /** Returns a mark on the row whose start must stay still, if there is one. */
  markFor({ scroll }: Mark): Mark | undefined {
    const row = this.#notes.find((note) => this.#hasChangedInView(note))?.row;
    return row && { index: row.index, offset: row.offset, scroll };
  }

  #hasChangedInView({ row, element, breadth, landmark }: Note): boolean {
    const { stack, direction } = this.#context;
    const change = Math.abs(stack.readSize(element) - row.size);
    // With another breadth, every part of every row changes.
    if (change < 0.5 || element[direction.cross.offsetSize] !== breadth) return false;
    const isInUse = element.matches(':focus-within');
    const [start, end] = landmark ? this.#spansIn(element)(landmark.element) : [0, 0];
    if (!landmark || end <= start) return isInUse;
    const [oldStart, oldEnd] = landmark.span;
    if (Math.abs(start - oldStart) > change / 2) return false;
    // A landmark that is cut itself may have changed in either part.
    return oldStart >= row.cut || Math.abs(end - oldEnd) <= change / 2 || isInUse;
  }

  #spansIn(row: HTMLElement): (element: Element) => Span {
    const { axis } = this.#context.direction;
    const origin = row.getBoundingClientRect();
    const scale = origin[axis.size] / row[axis.offsetSize] || 1;
    const isReversed = axis.size === 'width' && getComputedStyle(row).direction === 'rtl';
    return (element) => {
      const box = element.getBoundingClientRect();
      const start = isReversed ? origin.right - box.right : box[axis.start] - origin[axis.start];
      return [start / scale, (start + box[axis.size]) / scale];
    };
  }

  /** Returns the first element that starts in view, or the innermost one that is cut, whichever comes first. */
  #landmarkIn(parent: Element, cut: number, spanOf: (element: Element) => Span): Note['landmark'] {
    for (const element of childrenOf(parent)) {
      const span = spanOf(element);
      const own = span[1] > span[0] ? { element, span } : undefined;
      if (own && span[0] >= cut) return own;
      // An element with no box, such as a slot, may still show its children.
      const isOpen = own ? span[1] > cut : getComputedStyle(element).display === 'contents';
      const found = isOpen ? (this.#landmarkIn(element, cut, spanOf) ?? own) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}
