// The order and sizes that a user or a saved state has given the tiles, over those that the page gives.
import { MAX_ENTRIES } from '../../../element/saved-state.js';
import type { TileSizes } from './tile-size.js';
import { sameItems } from '../../../util/iterables.js';

/** A place in the order. It has no node while its tile has not arrived, or has left. */
export interface Place<Node> {
  key: string;
  node?: Node;
  sizes: TileSizes;
}

export class TileOrder<Node> {
  #places: Place<Node>[] = [];
  #byNode = new Map<Node, Place<Node>>();
  /** In the page's order, as they last were. */
  #children: readonly Node[] = [];
  /** Whether the order is anything but the page's. */
  #isOwn = false;
  readonly #keyOf: (node: Node) => string;

  constructor(keyOf: (node: Node) => string) {
    this.#keyOf = keyOf;
  }

  get places(): readonly Place<Node>[] {
    return this.#places;
  }

  get nodes(): Node[] {
    return this.#places.map(({ node }) => node).filter((node) => node !== undefined);
  }

  placeOf(node: Node): Place<Node> | undefined {
    return this.#byNode.get(node);
  }

  /** Takes in the page's children as they are now. */
  sync(children: readonly Node[]): void {
    const hasSameKeys = (): boolean => children.every((node) => this.#byNode.get(node)!.key === this.#keyOf(node));
    if (sameItems(children, this.#children) && hasSameKeys()) return;
    const present = new Set(children);
    const stays = (node: Node): boolean => present.has(node) && this.#byNode.get(node)?.key === this.#keyOf(node);
    const stayers = children.filter(stays);
    const isInPageOrder = (nodes: readonly Node[]): boolean =>
      nodes.filter(stays).every((node, at) => node === stayers[at]);
    const isReordered = !isInPageOrder(this.#children);
    const followsPage = isInPageOrder(this.nodes);
    this.#children = children;

    for (const place of this.#places) if (place.node && !stays(place.node)) place.node = undefined;
    const vacant = new Map(this.#places.flatMap((place) => (place.node || !place.key ? [] : [[place.key, place]])));
    const places = children.map((node) => {
      const key = this.#keyOf(node);
      const place = stays(node) ? this.#byNode.get(node)! : (vacant.get(key) ?? { key, sizes: {} });
      if (!place.node) vacant.delete(key);
      return Object.assign(place, { node });
    });
    this.#byNode = new Map(places.map((place) => [place.node, place]));
    // A place is kept for a tile that may come back, unless it has nothing to remember.
    const isKept = (place: Place<Node>): boolean =>
      !!place.node || (vacant.get(place.key) === place && (this.#isOwn || Object.keys(place.sizes).length > 0));
    const old = this.#places.filter(isKept);
    if (isReordered) this.#isOwn = false;
    this.#places = this.#isOwn
      ? merge(old, places, followsPage ? new Set(stayers) : undefined)
      : [...places, ...old.filter(({ node }) => !node)];
    // What is saved must be within the limit of what can be restored.
    let excess = this.#places.length - MAX_ENTRIES;
    if (excess > 0) this.#places = this.#places.filter(({ node }) => node || excess-- <= 0);
  }

  /** Puts a tile just before or after another. Returns the way back. */
  move(node: Node, other: Node, isAfter: boolean): () => void {
    const [before, wasOwn] = [this.#places, this.#isOwn];
    const moved = before.filter((place) => place.node !== node);
    moved.splice(moved.indexOf(this.#byNode.get(other)!) + (isAfter ? 1 : 0), 0, this.#byNode.get(node)!);
    [this.#places, this.#isOwn] = [moved, true];
    return () => {
      // What the page has done since then stands.
      if (this.#places === moved) [this.#places, this.#isOwn] = [before, wasOwn];
    };
  }

  restore(saved: ReadonlyMap<string, TileSizes>, children: readonly Node[]): void {
    this.#places = [...saved].map(([key, sizes]) => ({ key, sizes }));
    this.#byNode.clear();
    this.#children = [];
    this.#isOwn = saved.size > 0;
    this.sync(children);
  }
}

/** New tiles go last, or before the next of `anchors` that the page has after them. */
function merge<Node>(old: Place<Node>[], inPageOrder: Place<Node>[], anchors?: Set<Node>): Place<Node>[] {
  const known = new Set(old);
  const ahead = new Map<Place<Node>, Place<Node>[]>();
  let waiting: Place<Node>[] = [];
  for (const place of inPageOrder) {
    if (!known.has(place)) waiting.push(place);
    else if (anchors?.has(place.node!)) {
      ahead.set(place, waiting);
      waiting = [];
    }
  }
  return [...old.flatMap((place) => [...(ahead.get(place) ?? []), place]), ...waiting];
}
