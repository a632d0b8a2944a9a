// The interface between the view and a layout. All sizes are along the scroll direction. No layout touches the DOM.

/** The position of the view, given relative to a row so that it stays valid when the rows above change. */
export interface Mark {
  readonly index: number;
  /** The distance from the start of the view to the start of the row. */
  readonly offset: number;
  /** The distance from the start of the list to the start of the view. It is an estimate, except near the ends. */
  readonly scroll: number;
}

/** The rows to render. */
export interface Placement {
  readonly first: number;
  readonly last: number;
  /** The distance from the start of the view to the start of the rendered rows. */
  readonly firstOffset: number;
  readonly mark: Mark;
}

export interface Shape {
  readonly count: number;
  /** The number of rows side by side. */
  readonly lanes: number;
  /** The indexes of the rows that must start a line. The first is 0. */
  readonly breaks?: readonly number[] | undefined;
  /** For a layout that takes the rows' sizes from their items. It is another object whenever an item has changed. */
  readonly items?: { at(index: number): unknown };
}

export interface Measured {
  readonly index: number;
  readonly size: number;
  /** The space between this row and the next: the gap, and any heading. */
  readonly after: number;
}

export interface RowLayout {
  readonly shape: Shape;
  readonly total: number;
  /**
   * Forgets the rows' sizes, but not their average. `shift` is the change of index of the rows in view, if they moved
   * together.
   */
  reset(shape: Shape, shift?: number): void;
  /**
   * Takes the sizes of all rendered rows, and the space before the list's first row. Returns whether any has changed.
   */
  measure(rows: readonly Measured[], lead?: number): boolean;
  /** Returns the size of a row, including the space after it. */
  sizeOf(index: number): number;
  /**
   * Returns the distance from the start of one row to the start of another. It is negative if `to` is before `from`.
   */
  sizeBetween(from: number, to: number): number;
  /** Returns the distance from the start of the last row to the end of the list. */
  sizeToEnd(): number;
  /** Returns the position of the view in which this row is at this offset. */
  markOn(index: number, offset: number): Mark;
  /** Returns the position of the view that starts this far into the list. */
  markAt(scroll: number): Mark;
  /** Fills the view around the marked row, which keeps its offset. The list must not be empty. */
  place(mark: Mark, viewSize: number): Placement;
  /** Returns the distance from the start of the view to each row of the latest placement. Folded rows are holes. */
  offsetsIn(placement: Placement): number[];
  /**
   * Returns the CSS variables that put a rendered row in its place across the list. A layout needs this only if the
   * browser cannot work out that place from the order of the rows.
   */
  variablesOf?(index: number): Record<string, number>;
  /**
   * Lets a layout that calculates the rows' sizes read how much room they have. Returns whether any size has changed.
   * With `isRendered`, only the rows that were just rendered can have changed the room, by way of a scrollbar.
   */
  fit?(isRendered?: boolean): boolean;
  /** Returns the row that is `along` lines further on, or `across` lanes to the side. */
  step(index: number, along: number, across: number): number;
}

/** How many pixels are rendered beyond each end of the view, because the compositor scrolls ahead of script. */
export const OVERSCAN = 600;

export function movedBy({ index, offset, scroll }: Mark, distance: number): Mark {
  return { index, offset: offset - distance, scroll: scroll + distance };
}
