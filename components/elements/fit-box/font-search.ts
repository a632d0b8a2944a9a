import { clamp } from '../../util/numbers.js';

/** Sizes are multiples of this, so that many boxes share few fonts. */
export const GRAIN = 0.25;
/** After this many guesses the search only halves, which always ends. */
const MAX_GUESSES = 4;

/**
 * Finds the largest font size that fits, with as few trials as it can: each costs a reflow. A trial's `load` is the
 * text's size as a share of the room, so 1 is an exact fit.
 */
export class FontSearch {
  /** The size to try next; once `isDone`, the answer. */
  size: number;
  isDone = false;
  readonly #min: number;
  readonly #max: number;
  readonly #isSmooth: boolean;
  #fitting = -Infinity;
  #failing = Infinity;
  #last: { size: number; load: number } | undefined;
  #trials = 0;

  /** `isSmooth` says that the load grows evenly with the size, as it does when text cannot wrap. */
  constructor(start: number, min: number, max: number, isSmooth: boolean) {
    this.#min = min;
    this.#max = Math.max(min, max);
    this.#isSmooth = isSmooth;
    this.size = clamp(min, start, max);
  }

  /** Whether any size fits. */
  get fits(): boolean {
    return this.#fitting >= this.#min;
  }

  report(load: number): void {
    const { size } = this;
    if (load <= 1) this.#fitting = size;
    else this.#failing = size;
    const guess = this.#guess(size, load);
    this.#last = { size, load };
    const low = Math.max(this.#min, Math.min(this.#max, (Math.floor(this.#fitting / GRAIN) + 1) * GRAIN));
    const high = Math.min(this.#max, Math.max(this.#min, (Math.ceil(this.#failing / GRAIN) - 1) * GRAIN));
    const isExhausted = low > high || low <= this.#fitting || high >= this.#failing;
    this.isDone = isExhausted || (this.#isSmooth && load <= 1 && guess < Math.floor(size / GRAIN + 1) * GRAIN);
    const next = ++this.#trials > MAX_GUESSES ? Math.sqrt(low * high) : guess;
    this.size = this.isDone ? Math.max(this.#min, this.#fitting) : clamp(low, Math.floor(next / GRAIN) * GRAIN, high);
  }

  #guess(size: number, load: number): number {
    // Wrapped text grows in both directions.
    if (!this.#isSmooth) return size / Math.sqrt(load);
    // Two trials tell the part that grows from padding and pictures, which don't.
    const slope = this.#last && (load - this.#last.load) / (size - this.#last.size);
    return slope && slope > 0 ? size + (1 - load) / Math.min(slope, load / size) : size / load;
  }
}
