// How an element follows items that change, such as a `CollectionView`, without importing their class.

/** The symbol is registered, so that two copies of Mullion in one page can use each other's views. */
export const LIVE: unique symbol = Symbol.for('mullion.live-items');

/** The items that passed at one moment, in order. Later changes leave it as it is, except for the items' own fields. */
export interface Snapshot<Item = unknown> {
  readonly length: number;
  /** Each change has a higher revision than the one before. This is that of the last change which the snapshot has. */
  readonly revision: number;
  at(index: number): Item | undefined;
  /** Returns -1 if no item has the key. Among items with equal keys, the one nearest to the index `near` wins. */
  indexOfKey(key: unknown, near?: number): number;
  /** Whether items were at most updated since `earlier`, and each has kept its key and its index. */
  hasOrderOf(earlier: Snapshot<Item>): boolean;
}

/** None of these methods throws for a key that is unknown or repeated. */
export interface LiveItems<Item = unknown> {
  keyOf(item: Item): unknown;
  /** Copies nothing, and returns the same object until something changes. */
  snapshot(): Snapshot<Item>;
  /** The revision in which this key's item was last added or updated. Compare it with a snapshot's `revision`. */
  revisionOf(key: unknown): number;
  /** Calls the listener during every change, so it should only ask for an update. Returns a function that stops that. */
  watch(listener: () => void): () => void;
  /** Says that the items which had this key were changed in place. */
  noteUpdate(key: unknown): void;
}

export interface Live<Item = unknown> extends Iterable<Item> {
  readonly [LIVE]: LiveItems<Item>;
}

export const liveItemsOf = (items: unknown): LiveItems | undefined => (items as Partial<Live> | undefined)?.[LIVE];

export const isLive = (items: unknown): items is Live => !!liveItemsOf(items);
