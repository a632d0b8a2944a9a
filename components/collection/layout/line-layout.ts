import { type Mark, OVERSCAN, type Placement } from './row-layout.js';

/**
 * The rendered lines change only when less than this much overscan is left, so most frames of a scroll change nothing.
 */
const LEAST_OVERSCAN = 240;
/** A smaller overscan is enough for the first render and after a jump. */
const FIRST_OVERSCAN = 280;
/** From this number of lines on, a distance is estimated instead of added up. */
const EXACT_LINES = 500;

/** The lines to render, and how far their ends are from the start of the view. */
interface LineRange {
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly end: number;
}

/** Positions lines one after another, when only some have been measured. Its methods match those of `RowLayout`. */
export class LineLayout {
  count = 0;
  /** The size that is assumed for a line that has not been measured. */
  #average: number;
  readonly #sizes = new Map<number, number>();
  #sum = 0;
  #placed: LineRange | undefined;

  constructor(estimate: number) {
    this.#average = estimate;
  }

  get total(): number {
    return this.count * this.#average;
  }

  reset(count: number): void {
    this.count = count;
    this.#sizes.clear();
    this.#sum = 0;
    this.#placed = undefined;
  }

  /** Returns whether the size has changed. */
  measure(index: number, given: number): boolean {
    // A line counts as at least one pixel, or all empty lines would fit in the view at once.
    const size = Math.max(1, given);
    const known = this.#sizes.get(index);
    if (known === size) return false;
    this.#sum += size - (known ?? 0);
    this.#average = this.#sum / this.#sizes.set(index, size).size;
    return true;
  }

  sizeOf(index: number): number {
    return this.#sizes.get(index) ?? this.#average;
  }

  sizeBetween(from: number, to: number): number {
    if (to < from) return -this.sizeBetween(to, from);
    if (to - from >= EXACT_LINES) return (to - from) * this.#average;
    let size = 0;
    for (let index = from; index < to; index++) size += this.sizeOf(index);
    return size;
  }

  markAt(scroll: number): Mark {
    const estimate = Math.min(Math.floor(scroll / this.#average), this.count - 1);
    const index = estimate < EXACT_LINES ? 0 : estimate;
    return { index, offset: index * this.#average - scroll, scroll };
  }

  place({ index, offset, scroll }: Mark, viewSize: number): Placement {
    // Move the mark to a line that is in the view, or else to the nearest line. The view itself does not move.
    while (index < this.count - 1 && offset + this.sizeOf(index) <= 0) offset += this.sizeOf(index++);
    while (index > 0 && offset >= viewSize) offset -= this.sizeOf(--index);

    const range = (this.#placed = this.#rangeAround(index, offset, viewSize));
    const { first, last, start } = range;
    return { first, last, firstOffset: start, mark: { index, offset, scroll: this.#scrollFor(range, scroll) } };
  }

  #rangeAround(index: number, offset: number, viewSize: number): LineRange {
    // A list that is out of view still renders its nearer end.
    const size = this.sizeOf(index);
    const view = offset >= viewSize ? offset : offset <= -size ? offset + size - viewSize : 0;
    const filling = (overscan: number): LineRange =>
      this.#fill(index, offset, view - overscan, view + viewSize + overscan);
    const placed = this.#placed;
    if (!placed || index < placed.first || index > placed.last) return filling(FIRST_OVERSCAN);

    const least = filling(LEAST_OVERSCAN);
    const most = filling(2 * OVERSCAN);
    const { first, last } = placed;
    if (first > least.first || last < least.last || first < most.first || last > most.last) return filling(OVERSCAN);
    let { start, end } = least;
    for (let line = first; line < least.first; line++) start -= this.sizeOf(line);
    for (let line = last; line > least.last; line--) end += this.sizeOf(line);
    return { first, last, start, end };
  }

  #fill(index: number, offset: number, from: number, to: number): LineRange {
    const range = { first: index, last: index, start: offset, end: offset + this.sizeOf(index) };
    while (range.first > 0 && range.start > from) range.start -= this.sizeOf(--range.first);
    while (range.last < this.count - 1 && range.end < to) range.end += this.sizeOf(++range.last);
    return range;
  }

  /** Keeps the estimated scroll position, unless the rendered lines reach an end of the list or would go past one. */
  #scrollFor({ first, last, start, end }: LineRange, scroll: number): number {
    const isAtEnd = last === this.count - 1;
    if (first === 0 || (!isAtEnd && scroll + start <= 0)) return this.sizeBetween(0, first) - start;
    return isAtEnd || scroll + end >= this.total ? this.total - this.sizeBetween(last + 1, this.count) - end : scroll;
  }
}
