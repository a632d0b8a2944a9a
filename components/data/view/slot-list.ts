/** Up to this many changes are spliced in one by one. More share one pass over the list. */
const MOST_SPLICES = 16;

/**
 * An ordered list of slots, which are the numbers that a view gives its items. Changes are only noted, and are merged in
 * when the list is next read, so a burst of them costs one pass and no sort.
 */
export class SlotList {
  #slots: number[];
  readonly #compare: (a: number, b: number) => number;
  readonly #belongs: (slot: number) => boolean;
  /** For each changed slot, whether the list may still hold it. */
  readonly #changed = new Map<number, boolean>();

  /** `slots` must be in the order of `compare`, which must find no two slots equal. */
  constructor(slots: number[], compare: (a: number, b: number) => number, belongs: (slot: number) => boolean) {
    [this.#slots, this.#compare, this.#belongs] = [slots, compare, belongs];
  }

  get slots(): readonly number[] {
    if (this.#changed.size > 0) this.#applyChanges();
    return this.#slots;
  }

  noteChange(slot: number, isNew: boolean): void {
    if (!this.#changed.has(slot)) this.#changed.set(slot, !isNew);
  }

  indexOf(slot: number): number {
    const { slots } = this;
    const index = this.#placeOf(slot);
    return slots[index] === slot ? index : -1;
  }

  #placeOf(slot: number, low = 0): number {
    for (let high = this.#slots.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#compare(this.#slots[middle]!, slot) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #applyChanges(): void {
    const changed = [...this.#changed];
    this.#changed.clear();
    this.#remove(changed.filter(([, mayHold]) => mayHold).map(([slot]) => slot));
    this.#insert(changed.map(([slot]) => slot).filter(this.#belongs));
  }

  #remove(leaving: readonly number[]): void {
    if (leaving.length > MOST_SPLICES) {
      const isLeaving = new Uint8Array(leaving.reduce((a, b) => Math.max(a, b)) + 1);
      for (const slot of leaving) isLeaving[slot] = 1;
      this.#slots = this.#slots.filter((slot) => !isLeaving[slot]);
      return;
    }
    for (const slot of leaving) {
      const index = this.#slots.indexOf(slot);
      if (index >= 0) this.#slots.splice(index, 1);
    }
  }

  #insert(arriving: number[]): void {
    const slots = this.#slots;
    if (arriving.length <= MOST_SPLICES) {
      for (const slot of arriving) slots.splice(this.#placeOf(slot), 0, slot);
      return;
    }
    let place = 0;
    const places = arriving.sort(this.#compare).map((slot) => (place = this.#placeOf(slot, place)));
    let from = slots.length;
    for (const slot of arriving) slots.push(slot);
    // Merging from the end moves each slot once, and leaves those before the first arrival alone.
    for (let at = arriving.length - 1; at >= 0; at--) {
      while (from > places[at]!) slots[--from + at + 1] = slots[from]!;
      slots[from + at] = arriving[at]!;
    }
  }
}
