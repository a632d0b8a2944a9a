// What the view asks of a layout. Sizes run along the scroll direction, and none of it touches the DOM.

/** Where the view is, told by a row so that it survives changes in the rows above. */
export interface Mark {
  readonly index: number;
  /** From the start of the view to the start of the row. */
  readonly offset: number;
  /** From the start of the list to the start of the view. An estimate, except near the ends. */
  readonly scroll: number;
}

/** The rows to render. */
export interface Placing {
  readonly first: number;
  readonly last: number;
  /** From the start of the view to the start of the rendered rows. */
  readonly firstOffset: number;
  readonly mark: Mark;
}

export interface Shape {
  readonly count: number;
  /** Rows side by side. */
  readonly lanes: number;
  /** The indexes that must start a line, from 0 on. */
  readonly breaks?: readonly number[] | undefined;
}

export interface Measured {
  readonly index: number;
  readonly size: number;
  /** The room between it and what follows: the gap, and any heading. */
  readonly after: number;
}

export interface RowLayout {
  readonly shape: Shape;
  readonly total: number;
  /** Forgets the rows' sizes, but not their average. `shift` is how far the rows in view have moved, if as one. */
  reset(shape: Shape, shift?: number): void;
  /** Takes all rendered rows, and the room before the first of the list. Returns whether anything was news. */
  measure(rows: readonly Measured[], lead?: number): boolean;
  /** With the room after it. */
  sizeOf(index: number): number;
  /** From the start of one row to the start of another; negative if that is before it. */
  sizeBetween(from: number, to: number): number;
  /** From the start of the last row to the end of the list. */
  sizeToEnd(): number;
  /** The view that has this row at this offset. */
  markOn(index: number, offset: number): Mark;
  /** The view that starts this far into the list. */
  markAt(scroll: number): Mark;
  /** Fills the view around the marked row, which keeps its offset. The list must not be empty. */
  place(mark: Mark, viewSize: number): Placing;
  /** From the start of the view to each row of the latest placing. */
  offsetsIn(placing: Placing): number[];
  /** Only where the browser cannot tell a rendered row's lane from the order. */
  laneOf?(index: number): number;
  /** The row so many lines further on, or lanes across. */
  step(index: number, along: number, across: number): number;
}

/** Rendered beyond each end of the view, for the scrolling that the compositor does ahead of script. */
export const OVERHANG = 600;

export function movedBy({ index, offset, scroll }: Mark, distance: number): Mark {
  return { index, offset: offset - distance, scroll: scroll + distance };
}
