import type { Mark, Measured, Placement, RowLayout, Shape } from '../../../collection/index.js';
import type { Folds } from './folds.js';

/** Gives another layout only the rows that have a place, and translates between indexes and places. */
export class FoldedLayout implements RowLayout {
  shape: Shape = { count: 0, lanes: 1 };
  readonly #inner: RowLayout;
  readonly #readFolds: () => Folds;
  #folds: Folds;

  /** The folds are read at each `reset`. */
  constructor(inner: RowLayout, readFolds: () => Folds) {
    this.#inner = inner;
    this.#readFolds = readFolds;
    this.#folds = readFolds().open(0);
  }

  get total(): number {
    return this.#inner.total;
  }

  reset(shape: Shape): void {
    const folds = this.#readFolds();
    this.shape = shape;
    // When folding is turned off, the window is given the next items once more, and there are no folds for those.
    this.#folds = folds.count === shape.count ? folds : folds.open(shape.count);
    const { placeCount, places } = this.#folds;
    this.#inner.reset({ count: placeCount, lanes: shape.lanes, breaks: shape.lanes > 1 ? places : undefined });
  }

  measure(rows: readonly Measured[], lead?: number): boolean {
    return this.#inner.measure(
      rows.map((row) => this.#toPlace(row)),
      lead,
    );
  }

  sizeOf(index: number): number {
    return this.#inner.sizeOf(this.#folds.placeOf(index));
  }

  sizeBetween(from: number, to: number): number {
    return this.#inner.sizeBetween(this.#folds.placeOf(from), this.#folds.placeOf(to));
  }

  sizeToEnd(): number {
    return this.#inner.sizeToEnd();
  }

  markOn(index: number, offset: number): Mark {
    return this.#toIndex(this.#inner.markOn(this.#folds.placeOf(index), offset));
  }

  markAt(scroll: number): Mark {
    return this.#toIndex(this.#inner.markAt(scroll));
  }

  place(given: Mark, viewSize: number): Placement {
    const { first, last, firstOffset, mark } = this.#inner.place(this.#toPlace(given), viewSize);
    return {
      first: this.#folds.indexAt(first),
      last: this.#folds.indexAt(last),
      firstOffset,
      mark: this.#toIndex(mark),
    };
  }

  offsetsIn(placement: Placement): number[] {
    const folds = this.#folds;
    const [first, last] = [folds.placeOf(placement.first), folds.placeOf(placement.last)];
    const offsets: number[] = [];
    for (const [at, offset] of this.#inner.offsetsIn({ ...placement, first, last }).entries())
      offsets[folds.indexAt(first + at) - placement.first] = offset;
    return offsets;
  }

  step(index: number, along: number, across: number): number {
    return this.#folds.indexAt(this.#inner.step(this.#folds.placeOf(index), along, across));
  }

  #toPlace<T extends { index: number }>(row: T): T {
    return { ...row, index: this.#folds.placeOf(row.index) };
  }

  #toIndex(mark: Mark): Mark {
    return { ...mark, index: this.#folds.indexAt(mark.index) };
  }
}
