import type { Span } from '../../../collection/index.js';
import type { floorIndex } from '../../../util/floor-index.js';

/**
 * Says which runs of items are folded. Each row that is laid out has a place: every item of an open run has one, and a
 * folded run has one for all of its items.
 */
export class Folds {
  /** The number of items. */
  readonly count: number;
  /** The first index of each run. */
  readonly starts: readonly number[];
  /** The first place of each run. */
  readonly places: number[] = [];
  readonly placeCount: number = 0;
  /** The number of items in open runs. */
  readonly shownCount: number = 0;
  readonly #search: typeof floorIndex;
  readonly #isFolded: readonly boolean[];
  readonly #shownBefore: number[] = [];

  /** `search` is given, because importing it would split the first download. */
  constructor(
    search: typeof floorIndex,
    count: number,
    starts: readonly number[] = [0],
    isFolded: readonly boolean[] = [],
  ) {
    this.#search = search;
    this.count = count;
    this.starts = starts;
    this.#isFolded = isFolded;
    for (let run = 0; run < starts.length; run++) {
      const size = this.sizeOf(run);
      this.places.push(this.placeCount);
      this.#shownBefore.push(this.shownCount);
      this.placeCount += isFolded[run] ? Math.min(size, 1) : size;
      this.shownCount += isFolded[run] ? 0 : size;
    }
  }

  /** Returns folds for this many items, none of which is folded. */
  open(count: number): Folds {
    return new Folds(this.#search, count);
  }

  isFolded(run: number): boolean {
    return !!this.#isFolded[run];
  }

  runOf(index: number): number {
    return this.#search(this.starts, index);
  }

  spanOf(run: number): Span {
    return [this.starts[run]!, this.starts[run + 1] ?? this.count];
  }

  sizeOf(run: number): number {
    return (this.starts[run + 1] ?? this.count) - this.starts[run]!;
  }

  placeOf(index: number): number {
    const run = this.runOf(index);
    return this.places[run]! + (this.isFolded(run) ? 0 : index - this.starts[run]!);
  }

  indexAt(place: number): number {
    const run = this.#search(this.places, place);
    return this.starts[run]! + place - this.places[run]!;
  }

  /** Returns how many headings and rows show before the heading of a run. */
  linesBefore(run: number): number {
    return run + this.#shownBefore[run]!;
  }

  /** Returns the index of each place from that of `first` to that of `last`. */
  indexesIn(first: number, last: number): number[] {
    const from = this.placeOf(first);
    const length = last < first ? 0 : this.placeOf(last) - from + 1;
    return Array.from({ length }, (_, at) => this.indexAt(from + at));
  }

  /** Returns the first item of an open run, going from `index` in the direction of `step`, which is 1 or -1. */
  shownFrom(index: number, step: number): number | undefined {
    for (let run = this.runOf(index); run >= 0 && run < this.starts.length; run += step) {
      const [start, end] = this.spanOf(run);
      if (!this.isFolded(run)) return Math.max(start, Math.min(index, end - 1));
    }
    return undefined;
  }

  shownSpans(): Span[] {
    return this.starts.flatMap((_, run) => (this.isFolded(run) ? [] : [this.spanOf(run)]));
  }
}
