// Which part of the canvas shows. No DOM.
import { type Box, type Point, centreOf } from '../../dom/local-space.js';
import type { Size } from '../../dom/measure.js';
import { clamp } from '../../util/numbers.js';
import { type Bounds, toBounds } from './model/outline.js';
import { MAX_ZOOM, MIN_ZOOM, type ShapeView } from './settings.js';

/** Screen pixels that are kept free around what is revealed. */
const MARGIN = 16;

export class Camera {
  view: ShapeView = { x: 0, y: 0, zoom: 1 };
  size: Size = { width: 0, height: 0 };
  /** What it fits: the picture, or else the shapes. */
  home: Box | undefined;
  /** Until it is moved, the view follows the size and the home. */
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
    const { home, size } = this;
    const zoom = home ? Math.min(size.width / home.width, size.height / home.height) : 1;
    return zoom > 0 && zoom < Infinity ? clamp(MIN_ZOOM, zoom, MAX_ZOOM) : 1;
  }

  toCanvas({ x, y }: Point): Point {
    return { x: this.view.x + x / this.view.zoom, y: this.view.y + y / this.view.zoom };
  }

  toScreen({ x, y }: Point): Point {
    return { x: (x - this.view.x) * this.view.zoom, y: (y - this.view.y) * this.view.zoom };
  }

  fit(): void {
    const { home, size } = this;
    const zoom = this.#fittingZoom;
    const { x, y } = home ? centreOf(home) : { x: size.width / 2, y: size.height / 2 };
    if (size.width > 0) this.moveTo({ x: x - size.width / 2 / zoom, y: y - size.height / 2 / zoom, zoom });
    this.isFitted = true;
  }

  moveTo(view: ShapeView): void {
    if (view.x === this.view.x && view.y === this.view.y && view.zoom === this.view.zoom) return;
    this.view = view;
    this.isFitted = false;
    this.#onMove();
  }

  /** By screen pixels. */
  panBy({ x, y }: Point): void {
    this.moveTo({ ...this.toCanvas({ x, y }), zoom: this.view.zoom });
  }

  /** As a scroller does, no further than the edges of `content`. Returns whether it moved. */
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

  /** The screen point `about` goes to `to`. */
  zoomBy(factor: number, about: Point = centreOf({ x: 0, y: 0, ...this.size }), to = about): void {
    const { x, y } = this.toCanvas(about);
    const [now, fitting] = [this.view.zoom, this.#fittingZoom];
    const [least, most] = [Math.min(now, fitting / 16), Math.max(now, fitting * 2048, 32)];
    const zoom = clamp(Math.max(MIN_ZOOM, least), now * factor, Math.min(MAX_ZOOM, most));
    this.moveTo({ x: x - to.x / zoom, y: y - to.y / zoom, zoom });
  }

  /** Pans no further than it must. */
  reveal({ minX, minY, maxX, maxY }: Bounds): void {
    const { bounds, view } = this;
    const way = (before: number, after: number): number => {
      // It shows already, or fills the view. The slack is for an edge that a fitted picture shares with the view.
      if (before * view.zoom > -0.5 === after * view.zoom < 0.5) return 0;
      const pixels = (Math.abs(before) < Math.abs(after) ? before : after) * view.zoom;
      return Math.round(pixels + Math.sign(pixels) * MARGIN);
    };
    this.panBy({ x: way(minX - bounds.minX, maxX - bounds.maxX), y: way(minY - bounds.minY, maxY - bounds.maxY) });
  }
}
