import { AXES, borderBoxSize, gapOf, margins } from '../../foundation/measure.js';
import { clamp } from '../../foundation/numbers.js';
import type { ListLayout, Placing } from '../layout/line-layout.js';
import type { Row, Rows } from '../rows/rows.js';
import type { View } from './scroll-port.js';

export interface VisibleRow {
  readonly row: Row;
  /** From the start of the view. */
  readonly offset: number;
}

/** The box in which the browser stacks the rendered rows. It is moved as one within the extent. */
export class RowStack {
  /** A focused row that is far from the others, and where it is in the extent. */
  parked: { row: Row; position: number } | undefined;
  readonly #element: HTMLElement;
  readonly #rows: Rows;
  readonly #layout: ListLayout;
  #gap = 0;
  #measured = new WeakSet<Element>();

  constructor(element: HTMLElement, rows: Rows, layout: ListLayout) {
    this.#element = element;
    this.#rows = rows;
    this.#layout = layout;
  }

  /** A row's size in the layout includes the gap after it; this one does not. */
  sizeOf(index: number): number {
    return this.#layout.sizeOf(index) - this.#gapAfter(index);
  }

  /** Has every row measured again. Otherwise each is measured once, and a ResizeObserver tells of changes. */
  outdate(): void {
    this.#measured = new WeakSet();
    this.#gap = gapOf(this.#element, AXES.vertical, 0);
  }

  /** Returns whether any size was news to the layout. */
  measure({ first, last }: Placing): boolean {
    let hasNews = false;
    for (let index = first; index <= last; index++) {
      const { element } = this.#rows.at(index)!;
      if (this.#measured.has(element)) continue;
      this.#measured.add(element);
      const style = getComputedStyle(element);
      const size = borderBoxSize(element, AXES.vertical, style) + margins(style, AXES.vertical);
      if (this.#layout.measure(index, size + this.#gapAfter(index))) hasNews = true;
    }
    return hasNews;
  }

  position(placing: Placing, view: View, extentSize: number): void {
    const { first, last, firstOffset } = placing;
    const top = view.start + firstOffset;
    this.#element.style.top = `${top}px`;
    const row = this.#rows.all.find(({ index }) => index < first || index > last);
    if (this.parked?.row !== row) this.parked?.row.element.removeAttribute('data-parked');
    this.parked = undefined;
    if (!row) return;

    const size = this.#layout.sizeOf(row.index);
    const { average } = this.#layout;
    const fromTop =
      row.index < first
        ? (row.index + 1 - first) * average - size
        : this.#layout.sizeBetween(first, last + 1) + (row.index - last - 1) * average;
    const position = clamp(0, top + fromTop, extentSize - size);
    row.element.toggleAttribute('data-parked', true);
    row.element.style.setProperty('--_parked-at', `${position - top}px`);
    this.parked = { row, position };
  }

  visibleRows({ first, last, firstOffset }: Placing, view: View): VisibleRow[] {
    const visible: VisibleRow[] = [];
    for (let index = first, offset = firstOffset; index <= last; offset += this.#layout.sizeOf(index++)) {
      if (offset + this.sizeOf(index) > 0.5 && offset < view.size - 0.5)
        visible.push({ row: this.#rows.at(index)!, offset });
    }
    return visible;
  }

  /** Adds the next row to one that fills the view alone: it takes two to tell an insertion from a sort. */
  atLeastTwo(visible: VisibleRow[]): VisibleRow[] {
    const [only] = visible;
    const next = only && visible.length === 1 && this.#rows.at(only.row.index + 1);
    return next ? [only, { row: next, offset: only.offset + this.#layout.sizeOf(only.row.index) }] : visible;
  }

  #gapAfter(index: number): number {
    return index < this.#layout.count - 1 ? this.#gap : 0;
  }
}
