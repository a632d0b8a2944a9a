// Decides which part of the canvas is in view.
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import { type Bounds, toBounds } from './outline.js';
import { MAX_ZOOM, MIN_ZOOM, type ShapeView } from '../settings.js';

/** The space in screen pixels that `reveal` leaves around what it brings into view. */
const MARGIN = 16;

export class Camera {
  view: ShapeView = { x: 0, y: 0, zoom: 1 };
  size: Size = { width: 0, height: 0 };
  /** The box that `fit` shows: the canvas's extent, or else the shapes. */
  fitTarget: Box | undefined;
  /** While this is true, the view follows `size` and `fitTarget`. Moving the view makes it false. */
  isFitted = true;
  readonly #onMove: () => void;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  get box(): Box {
    const { x, y, zoom } = this.view;
    return { x, y, width: this.size.width / zoom, height: this.size.height / zoom };
  }

  get bounds(): Bounds {
    return toBounds(this.box);
  }

  get #fittingZoom(): number {
    const { fitTarget, size } = this;
    const zoom = fitTarget ? Math.min(size.width / fitTarget.width, size.height / fitTarget.height) : 1;
    return zoom > 0 && zoom < Infinity ? clamp(MIN_ZOOM, zoom, MAX_ZOOM) : 1;
  }

  toCanvas({ x, y }: Point): Point {
    return { x: this.view.x + x / this.view.zoom, y: this.view.y + y / this.view.zoom };
  }

  toScreen({ x, y }: Point): Point {
    return { x: (x - this.view.x) * this.view.zoom, y: (y - this.view.y) * this.view.zoom };
  }

  fit(): void {
    const { fitTarget, size } = this;
    const zoom = this.#fittingZoom;
    const { x, y } = fitTarget ? centreOf(fitTarget) : { x: size.width / 2, y: size.height / 2 };
    if (size.width > 0) this.moveTo({ x: x - size.width / 2 / zoom, y: y - size.height / 2 / zoom, zoom });
    this.isFitted = true;
  }

  moveTo(view: ShapeView): void {
    if (view.x === this.view.x && view.y === this.view.y && view.zoom === this.view.zoom) return;
    this.view = view;
    this.isFitted = false;
    this.#onMove();
  }

  /** Pans by a distance in screen pixels. */
  panBy({ x, y }: Point): void {
    this.moveTo({ ...this.toCanvas({ x, y }), zoom: this.view.zoom });
  }

  /** Pans like a scroll container, no further than the edges of the given bounds. Returns whether the view moved. */
  scrollBy(by: Point, { minX, minY, maxX, maxY }: Bounds): boolean {
    const { view, bounds } = this;
    const limited = (pixels: number, before: number, after: number): number =>
      clamp(Math.min(0, Math.ceil(before * view.zoom)), pixels, Math.max(0, Math.floor(after * view.zoom)));
    this.panBy({
      x: limited(by.x, minX - bounds.minX, maxX - bounds.maxX),
      y: limited(by.y, minY - bounds.minY, maxY - bounds.maxY),
    });
    return this.view !== view;
  }

  /** Zooms by `factor`, and moves what was at the screen point `about` to the screen point `to`. */
  zoomBy(factor: number, about: Point = centreOf({ x: 0, y: 0, ...this.size }), to = about): void {
    const { x, y } = this.toCanvas(about);
    const [now, fitting] = [this.view.zoom, this.#fittingZoom];
    const [least, most] = [Math.min(now, fitting / 16), Math.max(now, fitting * 2048, 32)];
    const zoom = clamp(Math.max(MIN_ZOOM, least), now * factor, Math.min(MAX_ZOOM, most));
    this.moveTo({ x: x - to.x / zoom, y: y - to.y / zoom, zoom });
  }

  /** Pans by the shortest distance that brings the bounds into view. */
  reveal({ minX, minY, maxX, maxY }: Bounds): void {
    const { bounds, view } = this;
    const panDistance = (before: number, after: number): number => {
      // The bounds are already in view, or they fill it. The half pixel allows for a fitted picture, which shares an
      // edge with the view.
      if (before * view.zoom > -0.5 === after * view.zoom < 0.5) return 0;
      const pixels = (Math.abs(before) < Math.abs(after) ? before : after) * view.zoom;
      return Math.round(pixels + Math.sign(pixels) * MARGIN);
    };
    this.panBy({
      x: panDistance(minX - bounds.minX, maxX - bounds.maxX),
      y: panDistance(minY - bounds.minY, maxY - bounds.maxY),
    });
  }
}
