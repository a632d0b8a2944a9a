import { type Mark, OVERHANG, type Placing } from './row-layout.js';

/** Lines are renewed only when this little of the overhang is left, so most frames of a scroll change nothing. */
const LEAST_OVERHANG = 240;
/** Enough for a view that has not been scrolled into. */
const FIRST_OVERHANG = 280;
/** Over this many lines, sizes are estimated instead of added up. */
const EXACT_LINES = 500;

/** The lines to render, and how far their ends are from the start of the view. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly end: number;
}

/** Lines one after another, of which some have been measured. Its methods are those of a `RowLayout`. */
export class LineLayout {
  count = 0;
  /** What a line that has not been measured is taken to be. */
  #average: number;
  readonly #sizes = new Map<number, number>();
  #sum = 0;
  #placed: Stretch | undefined;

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

  /** Returns whether the size is news. */
  measure(index: number, given: number): boolean {
    // Lines of no size would all fit in the view at once.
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

  place({ index, offset, scroll }: Mark, viewSize: number): Placing {
    // The same view, told by a line that is in it, or else by the nearest.
    while (index < this.count - 1 && offset + this.sizeOf(index) <= 0) offset += this.sizeOf(index++);
    while (index > 0 && offset >= viewSize) offset -= this.sizeOf(--index);

    const stretch = (this.#placed = this.#stretchAround(index, offset, viewSize));
    const { first, last, start } = stretch;
    return { first, last, firstOffset: start, mark: { index, offset, scroll: this.#scrollFor(stretch, scroll) } };
  }

  #stretchAround(index: number, offset: number, viewSize: number): Stretch {
    // A list that is out of view still renders its nearer end.
    const size = this.sizeOf(index);
    const view = offset >= viewSize ? offset : offset <= -size ? offset + size - viewSize : 0;
    const filling = (overhang: number): Stretch =>
      this.#fill(index, offset, view - overhang, view + viewSize + overhang);
    const placed = this.#placed;
    if (!placed || index < placed.first || index > placed.last) return filling(FIRST_OVERHANG);

    const least = filling(LEAST_OVERHANG);
    const most = filling(2 * OVERHANG);
    const { first, last } = placed;
    if (first > least.first || last < least.last || first < most.first || last > most.last) return filling(OVERHANG);
    let { start, end } = least;
    for (let line = first; line < least.first; line++) start -= this.sizeOf(line);
    for (let line = last; line > least.last; line--) end += this.sizeOf(line);
    return { first, last, start, end };
  }

  #fill(index: number, offset: number, from: number, to: number): Stretch {
    const stretch = { first: index, last: index, start: offset, end: offset + this.sizeOf(index) };
    while (stretch.first > 0 && stretch.start > from) stretch.start -= this.sizeOf(--stretch.first);
    while (stretch.last < this.count - 1 && stretch.end < to) stretch.end += this.sizeOf(++stretch.last);
    return stretch;
  }

  /** The estimated position holds until the lines reach an end of the list, or would pass one. */
  #scrollFor({ first, last, start, end }: Stretch, scroll: number): number {
    const isAtEnd = last === this.count - 1;
    if (first === 0 || (!isAtEnd && scroll + start <= 0)) return this.sizeBetween(0, first) - start;
    return isAtEnd || scroll + end >= this.total ? this.total - this.sizeBetween(last + 1, this.count) - end : scroll;
  }
}
