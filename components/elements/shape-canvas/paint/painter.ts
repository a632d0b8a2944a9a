import { windowOf } from '../../../dom/tree.js';
import type { Camera } from '../model/camera.js';
import type { Scene } from '../model/scene.js';
import type { ShapeId } from '../model/shape.js';
import { type PaintResources, drawShapes } from './draw-shapes.js';
import { LayerCanvas } from './layer-canvas.js';
import { sameItems } from '../../../util/iterables.js';

/** The longest side of a canvas, in pixels. A larger canvas stays blank in some browsers. */
const MAX_PIXELS = 8192;

/** Keeps one canvas for each layer up to date with the scene. */
export class Painter {
  readonly #container: HTMLElement;
  readonly #scene: Scene;
  readonly #resources: PaintResources;
  #canvases = new Map<ShapeId | undefined, LayerCanvas>();

  constructor(container: HTMLElement, scene: Scene, resources: PaintResources) {
    this.#container = container;
    this.#scene = scene;
    this.#resources = resources;
  }

  invalidateAll(): void {
    for (const canvas of this.#canvases.values()) canvas.invalidate();
  }

  /** Marks the shapes that show this image for repainting. */
  invalidateImage(src: string): void {
    for (const entry of this.#scene.entries)
      if (entry.leaves.some((leaf) => leaf.src === src))
        this.#canvases.get(this.#scene.layerOf(entry).id)?.invalidate(entry);
  }

  /** Paints the visible layers, and returns whether all of them are sharp. */
  paint({ view, size }: Camera, isMoving: boolean): boolean {
    const scene = this.#scene;
    const ratio = Math.min(windowOf(this.#container).devicePixelRatio, MAX_PIXELS / Math.max(size.width, size.height));
    this.#canvases = new Map(scene.layers.map(({ id }) => [id, this.#canvases.get(id) ?? new LayerCanvas()]));
    const elements = [...this.#canvases.values()].map(({ element }) => element);
    if (!sameItems<Element>(elements, [...this.#container.children])) this.#container.replaceChildren(...elements);

    const damaged = scene.takeDamage();
    if (!damaged) this.invalidateAll();
    for (const entry of damaged ?? []) this.#canvases.get(scene.layerOf(entry).id)!.invalidate(entry);
    if (damaged?.some(({ leaves }) => leaves.some(({ src }) => src)) ?? true)
      this.#resources.images.keep(() => scene.entries.flatMap(({ leaves }) => leaves.map(({ src }) => src)));

    let isSharp = true;
    for (const layer of scene.layers) {
      const canvas = this.#canvases.get(layer.id)!;
      canvas.element.hidden = !layer.visible;
      if (!layer.visible) continue;
      canvas.resize(size, ratio);
      const isDone = canvas.paint(view, isMoving, (context, bounds, painted) =>
        drawShapes(context, scene.search(bounds, layer), painted, ratio, this.#resources),
      );
      isSharp &&= isDone;
    }
    return isSharp;
  }
}
