/** Up to this many slots are sought one by one. More share one pass over the list. */
const MOST_SEARCHES = 8;
/** These stand in for the index of a changed slot: the list does not hold it, or may hold it anywhere. */
const [NOWHERE, UNKNOWN] = [-1, -2];

export function firstSlots(count: number): Int32Array {
  const slots = new Int32Array(count);
  for (let slot = 0; slot < count; slot++) slots[slot] = slot;
  return slots;
}

/**
 * An ordered list of slots, which are the numbers that a view gives its items. Changes are only noted, and are merged in
 * when the list is next read, so a burst of them costs one pass and no sort.
 */
export class SlotList {
  /** It may be longer than the list. It is `undefined` while each slot is at its own number. */
  #buffer: Int32Array | undefined;
  #length: number;
  #isShared = false;
  readonly #compare: (a: number, b: number) => number;
  readonly #belongs: (slot: number) => boolean;
  /** The index that each changed slot still has. */
  #changed = new Map<number, number>();

  /**
   * `slots` must be in the order of `compare`, which must find no two slots equal. A number stands for that many slots
   * from 0 on.
   */
  constructor(
    slots: Int32Array | number,
    compare: (a: number, b: number) => number,
    belongs: (slot: number) => boolean,
  ) {
    [this.#buffer, this.#length] = typeof slots === 'number' ? [undefined, slots] : [slots, slots.length];
    [this.#compare, this.#belongs] = [compare, belongs];
  }

  get length(): number {
    if (this.#changed.size > 0) this.#applyChanges();
    return this.#length;
  }

  /** The array is valid until the list next changes. */
  get slots(): Int32Array {
    const { length } = this;
    return (this.#buffer ??= firstSlots(length)).subarray(0, length);
  }

  get changeCount(): number {
    return this.#changed.size;
  }

  /** Returns the slots for a reader that keeps them, or `undefined` if each is at its own number. */
  share(): Int32Array | undefined {
    if (this.#changed.size > 0) this.#applyChanges();
    this.#isShared = true;
    return this.#buffer;
  }

  at(index: number): number | undefined {
    return index >= 0 && index < this.length ? this.#slotAt(index) : undefined;
  }

  indexOf(slot: number): number {
    if (this.#changed.size > 0) this.#applyChanges();
    const index = this.#placeOf(slot);
    return index < this.#length && this.#slotAt(index) === slot ? index : -1;
  }

  /** If it is called while `compare` still gives the slot its old place, a single change needs no pass to find it. */
  noteChange(slot: number, isNew: boolean): void {
    if (this.#changed.has(slot)) return;
    const index = isNew || this.#changed.size > 0 ? -1 : this.indexOf(slot);
    this.#changed.set(slot, isNew ? NOWHERE : index < 0 ? UNKNOWN : index);
  }

  #slotAt(index: number): number {
    return this.#buffer ? this.#buffer[index]! : index;
  }

  /** A binary search, in the list as it would be without the slot at the index `skipped`. */
  #placeOf(slot: number, skipped = this.#length): number {
    let low = 0;
    for (let high = this.#length - Number(skipped < this.#length); low < high;) {
      const middle = (low + high) >>> 1;
      const other = this.#slotAt(middle < skipped ? middle : middle + 1);
      if (other === slot) return middle;
      if (this.#compare(other, slot) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #applyChanges(): void {
    const changed = this.#changed;
    this.#changed = new Map();
    const arriving = [...changed.keys()].filter(this.#belongs);
    const from = changed.size === 1 && arriving.length === 1 ? changed.get(arriving[0]!)! : NOWHERE;
    if (from >= 0) return this.#move(arriving[0]!, from);
    this.#remove([...changed].filter(([, index]) => index !== NOWHERE));
    this.#insert(arriving);
  }

  /** Returns a buffer that no reader has, with room for `extra` more slots. */
  #writable(extra = 0): Int32Array {
    const [buffer, length] = [this.#buffer, this.#length];
    if (buffer && !this.#isShared && length + extra <= buffer.length) return buffer;
    this.#isShared = false;
    const size = Math.ceil((length + extra) * 1.125) + 16;
    this.#buffer = buffer ? new Int32Array(size) : firstSlots(size);
    if (buffer) this.#buffer.set(buffer.subarray(0, length));
    return this.#buffer;
  }

  #move(slot: number, from: number): void {
    const to = this.#placeOf(slot, from);
    if (to === from) return;
    const slots = this.#writable();
    if (to > from) slots.copyWithin(from, from + 1, to + 1);
    else slots.copyWithin(to + 1, to, from);
    slots[to] = slot;
  }

  #remove(leaving: readonly (readonly [slot: number, index: number])[]): void {
    if (leaving.length > MOST_SEARCHES) return this.#removeInOnePass(leaving.map(([slot]) => slot));
    // Only the first change can have a known index, so no removal has shifted it.
    for (const [slot, known] of leaving) {
      const index = known === UNKNOWN ? this.slots.indexOf(slot) : known;
      if (index >= 0) this.#writable().copyWithin(index, index + 1, this.#length--);
    }
  }

  #removeInOnePass(leaving: readonly number[]): void {
    const isLeaving = new Uint8Array(leaving.reduce((a, b) => Math.max(a, b)) + 1);
    for (const slot of leaving) isLeaving[slot] = 1;
    const slots = this.#writable();
    let kept = 0;
    for (let at = 0, length = this.#length; at < length; at++) {
      const slot = slots[at]!;
      if (slot >= isLeaving.length || !isLeaving[slot]) slots[kept++] = slot;
    }
    this.#length = kept;
  }

  #insert(arriving: readonly number[]): void {
    if (arriving.length === 0) return;
    const placed = arriving
      .map((slot) => ({ slot, place: this.#placeOf(slot) }))
      .sort((a, b) => a.place - b.place || this.#compare(a.slot, b.slot));
    const slots = this.#writable(placed.length);
    // Merging from the end moves each slot once, and leaves those before the first arrival alone.
    for (let at = placed.length - 1, end = this.#length; at >= 0; at--) {
      const { slot, place } = placed[at]!;
      if (place < end) slots.copyWithin(place + at + 1, place, end);
      slots[place + at] = slot;
      end = place;
    }
    this.#length += placed.length;
  }
}
