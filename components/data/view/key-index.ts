/** A key that finds no room in this many places of the table goes to the `Map`, so no choice of keys makes it slow. */
const MOST_PROBES = 16;
const NO_KEY = NaN;

/**
 * Finds the slots of a key. Whole numbers are kept in a hash table that has its full size from the start, which is
 * quicker to fill than a `Map`. The first change to a view waits for that. For texts, a `Map` is the quicker one.
 */
export class KeyIndex {
  /** Each place has a slot plus 1, or 0. A place is never emptied, so it counts only if its slot still has the key. */
  readonly #table: Int32Array;
  readonly #keysBySlot: Float64Array;
  readonly #others = new Map<unknown, number>();
  readonly #repeats = new Map<unknown, number[]>();

  /** The table takes the slots below `slotCount`. */
  constructor(slotCount: number) {
    this.#table = new Int32Array(2 * slotCount + 1);
    this.#keysBySlot = new Float64Array(slotCount);
  }

  get repeatedKeys(): unknown[] {
    return [...this.#repeats.keys()];
  }

  isRepeated(key: unknown): boolean {
    return this.#repeats.has(key);
  }

  /** For a repeated key, this is the first of its slots. */
  get(key: unknown): number | undefined {
    return this.#slotAt(this.#placeOf(key), key);
  }

  slotsOf(key: unknown): readonly number[] {
    const slot = this.get(key);
    return slot === undefined ? [] : (this.#repeats.get(key) ?? [slot]);
  }

  add(key: unknown, slot: number): void {
    const place = this.#placeOf(key);
    const holder = this.#slotAt(place, key);
    if (holder !== undefined) {
      if (!this.#repeats.get(key)?.push(slot)) this.#repeats.set(key, [holder, slot]);
    } else if (place < 0 || slot >= this.#keysBySlot.length) this.#others.set(key, slot);
    else {
      this.#table[place] = slot + 1;
      this.#keysBySlot[slot] = key as number;
    }
  }

  /** The key must be there, and not be a repeated one. */
  delete(key: unknown): void {
    if (!this.#others.delete(key)) this.#keysBySlot[this.get(key)!] = NO_KEY;
  }

  /** Returns the place that has the key, or else the empty one that would get it, or else -1. */
  #placeOf(key: unknown): number {
    if (typeof key !== 'number' || !Number.isInteger(key)) return -1;
    const table = this.#table;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const place: number = ((key + probe) & 0x3fffffff) % table.length;
      if (table[place] === 0 || this.#keysBySlot[table[place]! - 1] === key) return place;
    }
    return -1;
  }

  #slotAt(place: number, key: unknown): number | undefined {
    const entry = place < 0 ? 0 : this.#table[place]!;
    return entry > 0 ? entry - 1 : this.#others.size > 0 ? this.#others.get(key) : undefined;
  }
}
