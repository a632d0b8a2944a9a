import { gapOf } from '../../dom/lengths.js';
import { borderBoxSize, margins } from '../../dom/measure.js';
import { clamp } from '../../util/numbers.js';
import type { Parts } from '../arrangement.js';
import type { Keyed } from '../items/item-list.js';
import type { Placement, RowLayout } from '../layout/row-layout.js';
import type { GroupBox, Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';
import { type Direction, setPixels } from './direction.js';
import type { RowBox } from './scroll-target.js';
import type { View } from './scroll-port.js';

export interface PlacedRow extends Keyed {
  /** The distance from the start of the view. */
  readonly offset: number;
  readonly isPlaceholder: boolean;
}

const MAX_LANES = 100;

/** The box in which the browser stacks the rendered rows. The whole box is moved within the extent. */
export class RowStack {
  /** A focused row that is far from the others, and where it is in the extent. */
  parked: { row: Row; position: number } | undefined;
  readonly #parts: Parts;
  readonly #rows: Rows;
  readonly #layout: RowLayout;
  readonly #direction: Direction;
  #gap = 0;
  /** The size of each row, including its margins. */
  #sizes = new WeakMap<Element, number>();
  /** The size of each heading, including the gap after it. */
  readonly #headingSizes = new WeakMap<GroupBox, number>();
  /** The array of rows that was last measured completely. */
  #measured: readonly Row[] | undefined;

  constructor(parts: Parts, rows: Rows, layout: RowLayout, direction: Direction) {
    this.#parts = parts;
    this.#rows = rows;
    this.#layout = layout;
    this.#direction = direction;
  }

  boxOf(index: number): RowBox {
    const row = this.#rows.at(index);
    const size = (row && this.#sizes.get(row.element)) ?? this.#layout.sizeOf(index) - this.#gap;
    return { size, cover: Math.max(0, this.#headingOf(row) - this.#gap) };
  }

  /**
   * Makes the next `measure` read every row again. Otherwise each row is read once, and a ResizeObserver reports
   * changes.
   */
  markStale(): void {
    this.#sizes = new WeakMap();
    this.#measured = undefined;
    this.#gap = gapOf(this.#parts.stack, this.#direction.axis, 0);
  }

  /** Reads how many lanes fit, and gives the rows that many. */
  fitLanes(): number {
    const { ruler, sheet } = this.#parts;
    const tracks = getComputedStyle(ruler).getPropertyValue(`grid-template-${this.#direction.cross.tracks}`);
    const lanes = Math.min(tracks.split(' ').length, MAX_LANES);
    sheet.style.setProperty('--_lanes', String(lanes));
    return lanes;
  }

  /** Reads the size that a row has now, including its margins. */
  readSize(element: Element): number {
    const { axis } = this.#direction;
    const style = getComputedStyle(element);
    return borderBoxSize(element, axis, style) + margins(style, axis);
  }

  /** Returns whether any size has changed. */
  measure({ first, last }: Placement): boolean {
    const { all } = this.#rows;
    if (all === this.#measured) return false;
    this.#measured = all;
    const rows = all.filter(({ index }) => index >= first && index <= last);
    const fresh = rows.filter(({ element }) => !this.#sizes.has(element));
    // A placeholder gets the estimated size, so that it does not change the estimate.
    for (const { isPlaceholder, frame, index } of fresh)
      if (isPlaceholder) setPixels(frame, '--_size', Math.round(this.#layout.sizeOf(index) - this.#gap));
    for (const { element } of fresh) this.#sizes.set(element, this.readSize(element));
    const hasHeadingChanged = this.#measureHeadings();
    const measured = rows.map(({ index, element, group }, at) => ({
      index,
      size: this.#sizes.get(element)!,
      after: this.#gap + (rows[at + 1]?.group === group ? 0 : this.#headingOf(rows[at + 1])),
    }));
    return this.#layout.measure(measured, first === 0 ? this.#headingOf(rows[0]) : undefined) || hasHeadingChanged;
  }

  position(placement: Placement, view: View, extentSize: number): void {
    // The first rendered group shows its heading even if its first row is not rendered.
    const start = view.start + placement.firstOffset - this.#headingOf(this.#rows.at(placement.first));
    // This sets a margin, because Firefox does not reposition sticky headings when only an inset has changed.
    setPixels(this.#parts.stack, `margin-${this.#direction.start}`, start);
    if (this.#layout.variablesOf) this.#putInLanes(placement);
    this.#park(placement, view.start + placement.firstOffset, start, extentSize);
  }

  /**
   * Returns the rows in view. If there is only one, `next` has the row after it, because it takes two rows to tell an
   * insertion from a sort.
   */
  rowsInView(placement: Placement, view: View): { visible: PlacedRow[]; next: PlacedRow[] } {
    const offsets = this.#layout.offsetsIn(placement);
    const placed = (index: number): PlacedRow[] => {
      const row = index <= placement.last && this.#rows.at(index);
      return row
        ? [{ index, key: row.key, isPlaceholder: row.isPlaceholder, offset: offsets[index - placement.first]! }]
        : [];
    };
    const visible: PlacedRow[] = [];
    for (const { index } of this.#rows.all) {
      const offset = offsets[index - placement.first] ?? Infinity;
      if (offset < view.size - 0.5 && offset + this.boxOf(index).size > 0.5) visible.push(...placed(index));
    }
    return { visible, next: visible.length === 1 ? placed(visible[0]!.index + 1) : [] };
  }

  /** Returns how much of the start of the view is covered for a row: by `scroll-padding`, and by its sticky heading. */
  coverOf(index: number, view: View, scroll: number): number {
    // At the start of the list, nothing has scrolled under anything yet.
    return clamp(0, scroll, view.startInset + this.boxOf(index).cover);
  }

  #headingOf(row: Row | undefined): number {
    return (row?.group && this.#headingSizes.get(row.group)) ?? 0;
  }

  #measureHeadings(): boolean {
    const changed = this.#rows.groups.filter((group) => {
      const known = this.#headingSizes.get(group);
      const size = borderBoxSize(group.headingFrame, this.#direction.axis);
      return this.#headingSizes.set(group, size && size + this.#gap).get(group) !== known;
    });
    for (const group of changed) setPixels(group.box, '--_heading', this.#headingSizes.get(group)!);
    return changed.length > 0;
  }

  #putInLanes(placement: Placement): void {
    this.#layout.offsetsIn(placement).forEach((offset, at) => {
      const { frame, index } = this.#rows.at(placement.first + at)!;
      for (const [name, value] of Object.entries(this.#layout.variablesOf!(index)))
        frame.style.setProperty(name, `${value}`);
      setPixels(frame, `margin-${this.#direction.start}`, offset - placement.firstOffset);
    });
  }

  #park({ first, last }: Placement, rowsStart: number, stackStart: number, extentSize: number): void {
    const row = this.#rows.aside;
    if (this.parked?.row !== row) this.parked?.row.frame.classList.remove('parked');
    this.parked = undefined;
    if (!row) return;

    const layout = this.#layout;
    const size = layout.sizeOf(row.index);
    const fromRows = layout.sizeBetween(first, row.index);
    // An estimated position must not put the row on top of the rendered rows.
    const beyond = row.index < first ? Math.min(fromRows, -size) : Math.max(fromRows, layout.sizeBetween(first, last));
    const position = clamp(0, rowsStart + beyond, extentSize - size);
    row.frame.classList.toggle('parked', true);
    setPixels(row.frame, '--_parked-at', position - stackStart);
    this.parked = { row, position };
  }
}
