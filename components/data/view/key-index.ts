/**
 * Finds the slots of a key. Most keys are whole numbers that lie close together. Those are kept in an array, which is
 * many times quicker to fill than a `Map`.
 */
export class KeyIndex {
  /** For each number from `#least` on, its slot plus 1. */
  readonly #close: Int32Array;
  readonly #least: number;
  readonly #others = new Map<unknown, number>();
  readonly #repeats = new Map<unknown, number[]>();

  /** It expects about `count` keys that are like `sample`. */
  constructor(sample: unknown, count: number) {
    const isWhole = Number.isSafeInteger(sample);
    this.#close = new Int32Array(isWhole ? 2 * count : 0);
    this.#least = isWhole ? (sample as number) - count : 0;
  }

  get repeatedKeys(): unknown[] {
    return [...this.#repeats.keys()];
  }

  isRepeated(key: unknown): boolean {
    return this.#repeats.has(key);
  }

  /** For a repeated key, this is one of its slots. */
  get(key: unknown): number | undefined {
    const place = this.#placeOf(key);
    if (place < 0) return this.#others.get(key);
    return this.#close[place] ? this.#close[place] - 1 : undefined;
  }

  slotsOf(key: unknown): readonly number[] {
    const slot = this.get(key);
    return slot === undefined ? [] : (this.#repeats.get(key) ?? [slot]);
  }

  add(key: unknown, slot: number): void {
    const holder = this.get(key);
    if (holder !== undefined) {
      if (!this.#repeats.get(key)?.push(slot)) this.#repeats.set(key, [holder, slot]);
      return;
    }
    const place = this.#placeOf(key);
    if (place < 0) this.#others.set(key, slot);
    else this.#close[place] = slot + 1;
  }

  /** The key must not be a repeated one. */
  delete(key: unknown): void {
    const place = this.#placeOf(key);
    if (place < 0) this.#others.delete(key);
    else this.#close[place] = 0;
  }

  #placeOf(key: unknown): number {
    const place = typeof key === 'number' && Number.isSafeInteger(key) ? key - this.#least : -1;
    return place < this.#close.length ? place : -1;
  }
}
