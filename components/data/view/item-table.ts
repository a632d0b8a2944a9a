import { describeValue } from '../../util/report.js';
import { SlotList } from './slot-list.js';

/**
 * A view's items with their keys and their own order. Each item has a slot, a number that stays the same while the item
 * is there. The keys and the order are worked out when they are first needed, so a new table reads no item.
 */
export class ItemTable<Item> {
  /** The items by slot. A free slot has `undefined`. */
  readonly items: (Item | undefined)[];
  readonly #keyOf: (item: Item) => unknown;
  readonly #free = new Set<number>();
  /** The free slots again, as a set is slow to take from. */
  readonly #reusable: number[] = [];
  /** The numbers that give the own order, by slot. A slot that has none is at its own number. */
  #positions: number[] | undefined;
  #end: number;
  #slotsByKey: Map<unknown, number> | undefined;
  #order: SlotList | undefined;

  constructor(items: Item[], keyOf: (item: Item) => unknown) {
    [this.items, this.#keyOf, this.#end] = [items, keyOf, items.length];
  }

  readonly isUsed = (slot: number): boolean => !this.#free.has(slot);

  readonly compare = (a: number, b: number): number =>
    this.#positions ? this.#positions[a]! - this.#positions[b]! : a - b;

  get order(): SlotList {
    return (this.#order ??= new SlotList(
      this.items.map((_, slot) => slot),
      this.compare,
      this.isUsed,
    ));
  }

  /** Throws if two items have one key. */
  get slotsByKey(): Map<unknown, number> {
    if (this.#slotsByKey) return this.#slotsByKey;
    const slots = new Map<unknown, number>();
    this.items.forEach((item, slot) => {
      const key = this.#keyOf(item!);
      if (slots.set(key, slot).size <= slot) throw repeated(key);
    });
    return (this.#slotsByKey = slots);
  }

  slotOf(key: unknown): number {
    const slot = this.slotsByKey.get(key);
    if (slot === undefined) throw new RangeError(`No item has the key ${describeValue(key)}.`);
    return slot;
  }

  slotsOf(keys: readonly unknown[]): number[] {
    checkDistinct(keys, () => false);
    return keys.map((key) => this.slotOf(key));
  }

  add(items: readonly Item[], before: number | undefined): number[] {
    const { slotsByKey, order } = this;
    const keys = items.map((item) => this.#keyOf(item));
    checkDistinct(keys, (key) => slotsByKey.has(key));
    const positions = this.#positionsBefore(before, items.length);
    return items.map((item, at) => {
      const slot = this.#reusable.pop() ?? this.items.length;
      this.#free.delete(slot);
      this.items[slot] = item;
      this.#positions![slot] = positions(at);
      slotsByKey.set(keys[at], slot);
      order.noteChange(slot, true);
      return slot;
    });
  }

  remove(keys: readonly unknown[]): number[] {
    const slots = this.slotsOf(keys);
    for (const key of keys) this.slotsByKey.delete(key);
    for (const slot of slots) {
      this.order.noteChange(slot, false);
      this.items[slot] = undefined;
      this.#free.add(slot);
      this.#reusable.push(slot);
    }
    return slots;
  }

  move(slots: readonly number[], before: number | undefined): void {
    const positions = this.#positionsBefore(before, slots.length);
    slots.forEach((slot, at) => {
      this.order.noteChange(slot, false);
      this.#positions![slot] = positions(at);
    });
  }

  /** Files the item under the key that it has now. Throws, and changes nothing, if another item has that key. */
  rekey(oldKey: unknown, slot: number): void {
    const key = this.#keyOf(this.items[slot]!);
    const holder = this.slotsByKey.get(key);
    if (holder === slot) return;
    if (holder !== undefined) throw repeated(key);
    this.slotsByKey.delete(oldKey);
    this.slotsByKey.set(key, slot);
  }

  /** Finds room for `count` items before a slot, or at the end. Returns a function that gives the position of each. */
  #positionsBefore(before: number | undefined, count: number): (at: number) => number {
    const positions = (this.#positions ??= this.items.map((_, slot) => slot));
    if (before === undefined) {
      const first = this.#end;
      this.#end += count;
      return (at) => first + at;
    }
    const { slots } = this.order;
    const index = this.order.indexOf(before);
    const room = (): number => (index > 0 ? positions[before]! - positions[slots[index - 1]!]! : 1) / (count + 1);
    // Many insertions at one place use up the precision there. Numbering all items again keeps their order.
    if (room() < Math.max(1, Math.abs(positions[before]!)) * 2 ** -48) {
      slots.forEach((slot, at) => (positions[slot] = at < index ? at : at + count));
      this.#end = slots.length + count;
    }
    const [end, step] = [positions[before]!, room()];
    return (at) => end - (count - at) * step;
  }
}

const repeated = (key: unknown): RangeError => new RangeError(`The key ${describeValue(key)} is repeated.`);

function checkDistinct(keys: readonly unknown[], isTaken: (key: unknown) => boolean): void {
  const seen = new Set<unknown>();
  for (const key of keys) if (isTaken(key) || seen.size === seen.add(key).size) throw repeated(key);
}
