/** A key that finds no room in this many places of the table goes to the `Map`, so no choice of keys makes it slow. */
const MOST_PROBES = 16;
/** The distance between probes is longer than a run of neighbouring keys. */
const PROBE_STEP = 131;
/** These bits hold a slot plus 1, which is enough for the most items that a view takes. */
const SLOT_BITS = 0xffffff;
/** A longer text goes to the `Map`, which hashes it more quickly. */
const LONGEST_TEXT = 40;

/** Returns -1 for a key that does not belong in the table. */
function hashOf(key: unknown): number {
  if (typeof key === 'number') return Number.isInteger(key) ? key & 0x1fffffff : -1;
  if (typeof key !== 'string' || key.length > LONGEST_TEXT) return -1;
  let hash = 0;
  // Keys that differ only in their last letter, as counted ones do, get neighbouring places in memory.
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 0x2c1b3c6d) + key.charCodeAt(at)) | 0;
  return hash & 0x1fffffff;
}

/** The highest bits of a hash, moved above those of a slot. They tell most keys apart without fetching them. */
const tagOf = (hash: number): number => (hash >> 23) << 24;

/**
 * Finds the slots of a key. Whole numbers and short texts are kept in a hash table that has its full size from the
 * start, which is quicker to fill than a `Map`. The first change to a view waits for that.
 */
export class KeyIndex {
  /** Each place has a tag and a slot, or 0. A place is never emptied, so it counts only if its slot still has the key. */
  readonly #table: Int32Array;
  readonly #keysBySlot: unknown[];
  readonly #others = new Map<unknown, number>();
  readonly #repeats = new Map<unknown, number[]>();

  /** The table takes the slots below `slotCount`. */
  constructor(slotCount: number) {
    this.#table = new Int32Array(2 * slotCount + 1);
    this.#keysBySlot = new Array(slotCount);
  }

  get repeatedKeys(): unknown[] {
    return [...this.#repeats.keys()];
  }

  isRepeated(key: unknown): boolean {
    return this.#repeats.has(key);
  }

  /** For a repeated key, this is the first of its slots. */
  get(key: unknown): number | undefined {
    return this.#slotAt(this.#placeOf(key, hashOf(key)), key);
  }

  slotsOf(key: unknown): readonly number[] {
    const slot = this.get(key);
    return slot === undefined ? [] : (this.#repeats.get(key) ?? [slot]);
  }

  add(key: unknown, slot: number): void {
    const hash = hashOf(key);
    const place = this.#placeOf(key, hash);
    const holder = this.#slotAt(place, key);
    if (holder !== undefined) {
      if (!this.#repeats.get(key)?.push(slot)) this.#repeats.set(key, [holder, slot]);
    } else if (place < 0 || slot >= this.#keysBySlot.length) this.#others.set(key, slot);
    else {
      this.#table[place] = tagOf(hash) | (slot + 1);
      this.#keysBySlot[slot] = key;
    }
  }

  /** The key must be there, and not be a repeated one. */
  delete(key: unknown): void {
    if (!this.#others.delete(key)) this.#keysBySlot[this.get(key)!] = undefined;
  }

  /** Returns the place that has the key, or else the empty one that would get it, or else -1. */
  #placeOf(key: unknown, hash: number): number {
    if (hash < 0) return -1;
    const table = this.#table;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const place = (hash + probe * PROBE_STEP) % table.length;
      const entry = table[place]!;
      if (entry === 0) return place;
      if ((entry & ~SLOT_BITS) === tagOf(hash) && this.#keysBySlot[(entry & SLOT_BITS) - 1] === key) return place;
    }
    return -1;
  }

  #slotAt(place: number, key: unknown): number | undefined {
    const entry = place < 0 ? 0 : this.#table[place]! & SLOT_BITS;
    return entry > 0 ? entry - 1 : this.#others.size > 0 ? this.#others.get(key) : undefined;
  }
}
