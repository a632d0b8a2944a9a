import { clamp } from '../../../util/numbers.js';

/** Font sizes are multiples of this step, so that many boxes can share a few cached fonts. */
export const SIZE_STEP = 0.25;
/** After this many guesses, the search changes to bisection, which always ends. */
const MAX_GUESSES = 4;

/**
 * Finds the largest font size that fits. It uses few trials, because each costs a reflow. The `load` of a trial is the
 * size of the text divided by the available size, so 1 is an exact fit.
 */
export class FontSearch {
  /** The size to try next. When `isDone` is true, this is the result. */
  size: number;
  isDone = false;
  readonly #min: number;
  readonly #max: number;
  readonly #isLinear: boolean;
  #largestFitting = -Infinity;
  #smallestFailing = Infinity;
  #last: { size: number; load: number } | undefined;
  #trials = 0;

  /** `isLinear` says that the load grows linearly with the size, as it does when the text cannot wrap. */
  constructor(start: number, min: number, max: number, isLinear: boolean) {
    this.#min = min;
    this.#max = Math.max(min, max);
    this.#isLinear = isLinear;
    this.size = clamp(min, start, max);
  }

  /** Whether any size fits. */
  get fits(): boolean {
    return this.#largestFitting >= this.#min;
  }

  report(load: number): void {
    const { size } = this;
    if (load <= 1) this.#largestFitting = size;
    else this.#smallestFailing = size;
    const guess = this.#guess(size, load);
    this.#last = { size, load };
    const low = Math.max(
      this.#min,
      Math.min(this.#max, (Math.floor(this.#largestFitting / SIZE_STEP) + 1) * SIZE_STEP),
    );
    const high = Math.min(
      this.#max,
      Math.max(this.#min, (Math.ceil(this.#smallestFailing / SIZE_STEP) - 1) * SIZE_STEP),
    );
    const isExhausted = low > high || low <= this.#largestFitting || high >= this.#smallestFailing;
    this.isDone = isExhausted || (this.#isLinear && load <= 1 && guess < Math.floor(size / SIZE_STEP + 1) * SIZE_STEP);
    const next = ++this.#trials > MAX_GUESSES ? Math.sqrt(low * high) : guess;
    this.size = this.isDone
      ? Math.max(this.#min, this.#largestFitting)
      : clamp(low, Math.floor(next / SIZE_STEP) * SIZE_STEP, high);
  }

  #guess(size: number, load: number): number {
    // Wrapped text grows in both directions.
    if (!this.#isLinear) return size / Math.sqrt(load);
    // Two trials separate the text, which grows, from padding and images, which do not.
    const slope = this.#last && (load - this.#last.load) / (size - this.#last.size);
    return slope && slope > 0 ? size + (1 - load) / Math.min(slope, load / size) : size / load;
  }
}
