// The shapes as they are shown, with a spatial index.
import RBush from 'rbush';
import type { Point } from '../../../dom/local-space.js';
import { hits } from './hit.js';
import { type Bounds, boundsOf, include, noBounds } from './outline.js';
import { type Shape, type ShapeId, type ShapeLayer, copyShape, isAlike } from './shape.js';
import { leavesOf } from './transform.js';

/** Its bounds hold all that it paints. */
export interface Entry extends Bounds {
  /** The page's own object. */
  shape: Shape;
  order: number;
  /** Of the shape as it was, as the page may change its own in place. */
  readonly copy: Shape;
  readonly leaves: readonly Shape[];
}

export interface Layer {
  readonly id: ShapeId | undefined;
  readonly rank: number;
  readonly visible: boolean;
  readonly locked: boolean;
}

/** For shapes that name no listed layer. */
const BASE: Layer = { id: undefined, rank: 0, visible: true, locked: false };

function entryFor(shape: Shape, order: number): Entry {
  const copy = copyShape(shape);
  const leaves = leavesOf(copy);
  let margin = 0;
  // Letters may reach out of their box.
  for (const { style, text, height } of leaves)
    margin = Math.max(margin, (style?.strokeWidth ?? 0) / 2, text ? height / 4 : 0);
  const { minX, minY, maxX, maxY } = boundsOf([copy]);
  return {
    minX: minX - margin,
    minY: minY - margin,
    maxX: maxX + margin,
    maxY: maxY + margin,
    shape,
    order,
    copy,
    leaves,
  };
}

export class Scene {
  entries: readonly Entry[] = [];
  /** From the bottom up. */
  layers: readonly Layer[] = [BASE];
  #layersById = new Map<ShapeId | undefined, Layer>();
  #damaged: Entry[] | undefined = [];
  readonly #byId = new Map<ShapeId, Entry>();
  readonly #tree = new RBush<Entry>();

  get(id: ShapeId): Entry | undefined {
    return this.#byId.get(id);
  }

  layerOf({ copy }: Entry): Layer {
    return this.#layersById.get(copy.layer) ?? BASE;
  }

  isLocked(entry: Entry): boolean {
    return !!entry.copy.locked || this.layerOf(entry).locked;
  }

  /** Whether a shape in this layer could be seen and changed. */
  isOpen(id: ShapeId | undefined): boolean {
    const { visible, locked } = this.#layersById.get(id) ?? BASE;
    return visible && !locked;
  }

  /** False if there are layers, and all are locked or hidden. */
  get takesNewShapes(): boolean {
    return this.layers.length === 1 || this.topOpenLayer !== undefined;
  }

  /** Where new shapes go. */
  get topOpenLayer(): ShapeId | undefined {
    return this.layers.findLast(({ id }) => this.isOpen(id))!.id;
  }

  /** Of all shapes, if there are any. */
  get bounds(): Bounds | undefined {
    const { minX, minY, maxX, maxY } = this.#tree.toJSON() as Bounds;
    return this.entries.length > 0 ? { minX, minY, maxX, maxY } : undefined;
  }

  /** The entries that have come, gone or changed places since the last call; `undefined` if too many to keep. */
  takeDamage(): Entry[] | undefined {
    const damaged = this.#damaged;
    this.#damaged = [];
    return damaged;
  }

  setLayers(given: readonly ShapeLayer[]): void {
    const before = this.entries.map((entry) => this.layerOf(entry).id);
    const listed = given.map(({ id, visible, locked }, at): Layer => ({
      id,
      rank: at + 1,
      visible: visible ?? true,
      locked: !!locked,
    }));
    this.layers = [BASE, ...listed];
    this.#layersById = new Map(listed.map((layer) => [layer.id, layer]));
    if (this.entries.some((entry, at) => this.layerOf(entry).id !== before[at])) this.#damaged = undefined;
  }

  /** With `isForeign`, a shape that is the same object is compared too. Returns whether the ids and their order stayed. */
  setShapes(shapes: readonly Shape[], isForeign = false): boolean {
    const old = this.entries;
    const [added, removed, reordered]: [Entry[], Entry[], Entry[]] = [[], [], []];
    const highest: number[] = [];
    const hasSameIds =
      shapes.length === old.length &&
      shapes.every((shape, at) => (!isForeign && shape === old[at]!.shape) || shape.id === old[at]!.copy.id);

    this.entries = shapes.map((shape, order) => {
      const entry = hasSameIds ? old[order] : this.#byId.get(shape.id);
      if (!entry || ((isForeign || entry.shape !== shape) && !isAlike(entry.copy, shape))) {
        if (entry && hasSameIds) removed.push(entry);
        return added[added.push(entryFor(shape, order)) - 1]!;
      }
      if (!hasSameIds) {
        const { rank } = this.layerOf(entry);
        if (entry.order < (highest[rank] ?? 0)) reordered.push(entry);
        else highest[rank] = entry.order;
      }
      entry.shape = shape;
      entry.order = order;
      return entry;
    });
    if (!hasSameIds) for (const entry of old) if (this.entries[entry.order] !== entry) removed.push(entry);

    for (const { copy } of removed) this.#byId.delete(copy.id);
    for (const entry of added) this.#byId.set(entry.copy.id, entry);
    if (added.length + removed.length > shapes.length / 8) this.#tree.clear().load(this.entries);
    else {
      for (const entry of removed) this.#tree.remove(entry);
      for (const entry of added) this.#tree.insert(entry);
    }
    // While the element is hidden, nothing takes the damage.
    this.#damaged =
      this.#damaged && this.#damaged.length < 10_000 ? this.#damaged.concat(removed, added, reordered) : undefined;
    return hasSameIds;
  }

  /** Those of the visible layers, or of one, that may paint within the bounds. From the bottom up. */
  search(bounds: Bounds, layer?: Layer): Entry[] {
    const found = this.#tree
      .search(bounds)
      .filter((entry) => (layer ? this.layerOf(entry) === layer : this.layerOf(entry).visible));
    // Numbers sort several times faster than objects.
    const inOrder = Array.from(Uint32Array.from(found, ({ order }) => order).sort(), (order) => this.entries[order]!);
    return layer ? inOrder : this.byLayer(inOrder);
  }

  /** Leaves out those of hidden layers, and keeps the order within each other. */
  byLayer(entries: readonly Entry[]): Entry[] {
    const piles = this.layers.map((): Entry[] => []);
    for (const entry of entries) if (this.layerOf(entry).visible) piles[this.layerOf(entry).rank]!.push(entry);
    return ([] as Entry[]).concat(...piles);
  }

  /** The top-most entry at the point that passes the test. */
  hit(
    point: Point,
    tolerance: number,
    isLenient = false,
    test: (entry: Entry) => boolean = () => true,
  ): Entry | undefined {
    return this.search(include(noBounds(), point, tolerance))
      .reverse()
      .find((entry) => test(entry) && entry.leaves.some((leaf) => hits(leaf, point, tolerance, isLenient)));
  }
}
