// Holds the shapes as they are currently shown, with a spatial index.
import RBush from 'rbush';
import type { Point } from '../../../dom/local-space.js';
import { hits } from './hit.js';
import { type Bounds, boundsOf, include, noBounds } from './outline.js';
import { type Shape, type ShapeId, type ShapeLayer, copyShape, deepEqual } from './shape.js';
import { leavesOf } from './transform.js';

/** One shape in the index. The bounds contain everything that the shape paints. */
export interface Entry extends Bounds {
  /** The object that the page gave. */
  shape: Shape;
  order: number;
  /** A copy of the shape when it was indexed, because the page may change its own object in place. */
  readonly copy: Shape;
  readonly leaves: readonly Shape[];
}

export interface Layer {
  readonly id: ShapeId | undefined;
  readonly rank: number;
  readonly visible: boolean;
  readonly locked: boolean;
}

/** The layer for shapes that name no layer, or one that is not in `layers`. */
const BASE: Layer = { id: undefined, rank: 0, visible: true, locked: false };

function entryFor(shape: Shape, order: number): Entry {
  const copy = copyShape(shape);
  const leaves = leavesOf(copy);
  let margin = 0;
  // Letters can extend outside their box, so text gets a margin too.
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
  /** This changes whenever the entries do. */
  version = 0;
  /** The layers, from the bottom up. */
  layers: readonly Layer[] = [BASE];
  #layersById = new Map<ShapeId | undefined, Layer>();
  #entries: Entry[] = [];
  #damaged: Entry[] | undefined = [];
  readonly #byId = new Map<ShapeId, Entry>();
  readonly #tree = new RBush<Entry>();

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  get(id: ShapeId): Entry | undefined {
    return this.#byId.get(id);
  }

  layerOf({ copy }: Entry): Layer {
    return this.#layersById.get(copy.layer) ?? BASE;
  }

  isLocked(entry: Entry): boolean {
    return !!entry.copy.locked || this.layerOf(entry).locked;
  }

  /** Whether this layer is visible and not locked. */
  isLayerEditable(id: ShapeId | undefined): boolean {
    const { visible, locked } = this.#layersById.get(id) ?? BASE;
    return visible && !locked;
  }

  /** False if the page has given layers and all of them are locked or hidden. */
  get acceptsNewShapes(): boolean {
    return this.layers.length === 1 || this.topEditableLayer !== undefined;
  }

  /** The layer that new shapes are added to. */
  get topEditableLayer(): ShapeId | undefined {
    return this.layers.findLast(({ id }) => this.isLayerEditable(id))!.id;
  }

  /** The bounds of all shapes, or `undefined` if there are none. */
  get bounds(): Bounds | undefined {
    const { minX, minY, maxX, maxY } = this.#tree.toJSON() as Bounds;
    return this.entries.length > 0 ? { minX, minY, maxX, maxY } : undefined;
  }

  /**
   * Returns the entries that were added, removed or reordered since the last call. `undefined` means that everything
   * must be repainted.
   */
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

  /**
   * Replaces the shapes, and returns whether the ids and their order are unchanged. With `mayBeMutated`, a shape is
   * compared with its copy even if it is the same object as before.
   */
  setShapes(shapes: readonly Shape[], mayBeMutated = false): boolean {
    const old = this.entries;
    const [added, removed, reordered]: [Entry[], Entry[], Entry[]] = [[], [], []];
    const highest: number[] = [];
    const hasSameIds =
      shapes.length === old.length &&
      shapes.every((shape, at) => (!mayBeMutated && shape === old[at]!.shape) || shape.id === old[at]!.copy.id);

    this.#entries = shapes.map((shape, order) => {
      const entry = hasSameIds ? old[order] : this.#byId.get(shape.id);
      if (!entry || ((mayBeMutated || entry.shape !== shape) && !deepEqual(entry.copy, shape))) {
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
    this.#noteChange(removed.concat(added, reordered));
    return hasSameIds;
  }

  /** Replaces the shape at an index with one of the same id, or appends a shape. */
  put(order: number, shape: Shape): void {
    const [old, entry] = [this.#entries[order], entryFor(shape, order)];
    if (old) this.#tree.remove(old);
    this.#tree.insert(entry);
    this.#byId.set(shape.id, (this.#entries[order] = entry));
    this.#noteChange(old ? [old, entry] : [entry]);
  }

  #noteChange(damaged: readonly Entry[]): void {
    this.version++;
    // The list has a limit, because nothing calls `takeDamage` while the element is hidden.
    if (this.#damaged && this.#damaged.length < 10_000) for (const entry of damaged) this.#damaged.push(entry);
    else this.#damaged = undefined;
  }

  /**
   * Returns the entries that may paint within the bounds, from the bottom up. It searches `layer` or all visible
   * layers.
   */
  search(bounds: Bounds, layer?: Layer): Entry[] {
    const found = this.#tree
      .search(bounds)
      .filter((entry) => (layer ? this.layerOf(entry) === layer : this.layerOf(entry).visible));
    // Sorting numbers is several times faster than sorting objects.
    const inOrder = Array.from(Uint32Array.from(found, ({ order }) => order).sort(), (order) => this.entries[order]!);
    return layer ? inOrder : this.byLayer(inOrder);
  }

  /** Sorts entries by layer, keeping their order within each layer. Entries of hidden layers are left out. */
  byLayer(entries: readonly Entry[]): Entry[] {
    const perLayer = this.layers.map((): Entry[] => []);
    for (const entry of entries) if (this.layerOf(entry).visible) perLayer[this.layerOf(entry).rank]!.push(entry);
    return ([] as Entry[]).concat(...perLayer);
  }

  /** Returns the top-most entry at the point that passes `test`. */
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
