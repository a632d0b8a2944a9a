import { describeValue } from '../../util/report.js';
import { guarded } from './guarded.js';
import { KeyIndex } from './key-index.js';
import { SlotList } from './slot-list.js';

/** Filing objects in a `Map` costs about as much as seeking this many of them in an array. */
const MOST_SCANS = 400;

/**
 * A view's items with their keys and their own order. Each item has a slot, a number that stays the same while the item
 * is there. The keys and the order are worked out when they are first needed, so a new table reads no item.
 */
export class ItemTable<Item> {
  /** The items by slot. A free slot has `undefined`. */
  items: (Item | undefined)[];
  readonly order: SlotList;
  /** Counts the times that an item has come, gone or changed its key. */
  keyChanges = 0;
  /** An item whose key cannot be read is its own key. */
  readonly keyOf: (item: Item) => unknown;
  readonly #free = new Set<number>();
  /** The free slots again, as a set is slow to take from. */
  readonly #reusable: number[] = [];
  /** The numbers that give the own order, by slot. Without them, each slot is at its own number. */
  #positions: number[] | undefined;
  #end: number;
  #keys: KeyIndex | undefined;
  /** The keys by slot, while they are scanned in place of an index. */
  #keyList: unknown[] | undefined;
  #scansLeft = MOST_SCANS;
  #isShared = false;
  readonly #firstRevision: number;
  /** The revision in which each slot's item was last added or updated, or 0. */
  #revisions: number[] | undefined;

  constructor(items: Item[], keyOf: (item: Item) => unknown, revision: number) {
    const readKey = guarded(keyOf, undefined);
    this.keyOf = (item) => readKey(item) ?? item;
    [this.items, this.#end, this.#firstRevision] = [items, items.length, revision];
    this.order = new SlotList(items.length, this.compare, this.isUsed);
  }

  readonly isUsed = (slot: number): boolean => !this.#free.has(slot);

  readonly compare = (a: number, b: number): number =>
    this.#positions ? this.#positions[a]! - this.#positions[b]! : a - b;

  get size(): number {
    return this.items.length - this.#free.size;
  }

  get keys(): KeyIndex {
    if (this.#keys) return this.#keys;
    [this.#keyList, this.#scansLeft] = [undefined, 0];
    const { items, keyOf, isUsed } = this;
    const isFull = this.#free.size === 0;
    const keys = new KeyIndex(items.length);
    for (let slot = 0; slot < items.length; slot++) if (isFull || isUsed(slot)) keys.add(keyOf(items[slot]!), slot);
    return (this.#keys = keys);
  }

  /** The few rows that an element seeks after a sort are not worth an index, if their keys are objects. */
  slotsWith(key: unknown): readonly number[] {
    if (typeof key !== 'object' || this.#scansLeft === 0) return this.keys.slotsOf(key);
    this.#scansLeft--;
    const keys = (this.#keyList ??= this.items.map((item) => this.keyOf(item!)));
    const slots = [];
    for (let slot = keys.indexOf(key); slot >= 0; slot = keys.indexOf(key, slot + 1)) slots.push(slot);
    return slots;
  }

  /** A copy of the items in their own order. */
  inOrder(): Item[] {
    return this.#positions || this.#free.size > 0 ? this.itemsIn(this.order.slots) : (this.items.slice() as Item[]);
  }

  itemsIn(slots: Int32Array): Item[] {
    const found: Item[] = [];
    for (let at = 0; at < slots.length; at++) found.push(this.items[slots[at]!]!);
    return found;
  }

  /** Returns `items` for a reader that keeps them. No slot that is in use then will change in that array. */
  share(): readonly (Item | undefined)[] {
    this.#isShared = true;
    return this.items;
  }

  /** Throws if two items have one key. */
  checkKeys(): void {
    for (const key of this.keys.repeatedKeys) throw repeated(key);
  }

  /** Throws if two items have this key. */
  find(key: unknown): number | undefined {
    if (this.keys.isRepeated(key)) throw repeated(key);
    return this.keys.get(key);
  }

  slotOf(key: unknown): number {
    const slot = this.find(key);
    if (slot === undefined) throw new RangeError(`No item has the key ${describeValue(key)}.`);
    return slot;
  }

  slotsOf(keys: readonly unknown[]): number[] {
    checkDistinct(keys, () => false);
    return Array.from(keys, (key) => this.slotOf(key));
  }

  revisionOf(key: unknown): number {
    const slot = this.#revisions && this.keys.get(key);
    return (slot !== undefined && this.#revisions![slot]) || this.#firstRevision;
  }

  stamp(slots: readonly number[], revision: number): void {
    this.#revisions ??= new Array<number>(this.items.length).fill(0);
    for (const slot of slots) this.#revisions[slot] = revision;
  }

  add(items: readonly Item[], before: number | undefined): number[] {
    const index = this.keys;
    const keys = Array.from(items, (item) => this.keyOf(item));
    checkDistinct(keys, (key) => index.get(key) !== undefined);
    const positions = this.#positionsBefore(before, items.length);
    this.keyChanges += keys.length;
    return keys.map((key, at) => {
      const slot = this.#reusable.pop() ?? this.items.length;
      this.#free.delete(slot);
      this.items[slot] = items[at];
      this.#positions![slot] = positions(at);
      index.add(key, slot);
      this.order.noteChange(slot, true);
      return slot;
    });
  }

  remove(keys: readonly unknown[]): number[] {
    const slots = this.slotsOf(keys);
    if (this.#isShared) this.items = this.items.slice();
    this.#isShared = false;
    this.keyChanges += keys.length;
    for (const key of keys) this.keys.delete(key);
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
    const key = this.keyOf(this.items[slot]!);
    const holder = this.keys.get(key);
    if (holder === slot) return;
    if (holder !== undefined) throw repeated(key);
    this.keys.delete(oldKey);
    this.keys.add(key, slot);
    this.keyChanges++;
  }

  /** Returns the slots that were filed under a key. If one has another key now, all keys are read again when needed. */
  revisit(key: unknown): readonly number[] {
    const { keys } = this;
    const slots = keys.slotsOf(key);
    if (slots.some((slot) => keys.get(this.keyOf(this.items[slot]!)) !== slots[0])) {
      this.#keys = undefined;
      this.keyChanges++;
    }
    return slots;
  }

  /** Finds room for `count` items before a slot, or at the end. Returns a function that gives the position of each. */
  #positionsBefore(before: number | undefined, count: number): (at: number) => number {
    const positions = (this.#positions ??= this.items.map((_, slot) => slot));
    if (before === undefined) {
      const first = this.#end;
      this.#end += count;
      return (at) => first + at;
    }
    const { order } = this;
    const index = order.indexOf(before);
    const room = (): number => (index > 0 ? (positions[before]! - positions[order.at(index - 1)!]!) / (count + 1) : 1);
    // Many insertions at one place use up the precision there. Numbering all items again keeps their order.
    if (room() < Math.max(1, Math.abs(positions[before]!)) * 2 ** -48) {
      order.slots.forEach((slot, at) => (positions[slot] = at < index ? at : at + count));
      this.#end = order.length + count;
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
