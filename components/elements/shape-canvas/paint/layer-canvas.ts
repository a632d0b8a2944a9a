import type { Box } from '../../../dom/local-space.js';
import { make } from '../../../dom/make.js';
import type { Size } from '../../../dom/measure.js';
import { type Bounds, toBounds } from '../model/outline.js';
import type { ShapeView } from '../settings.js';
import { HAIRLINE } from './style-resolver.js';

/** Draws the shapes within the bounds, and returns an estimate of the work done. */
export type Draw = (context: CanvasRenderingContext2D, bounds: Bounds, view: ShapeView) => number;

/** Up to about this many shapes can all be painted within one frame. */
const LIGHT_WORK = 500;
/** During a zoom, the old pixels are scaled by up to this factor before they are painted again. */
const MAX_STRETCH = 3;
const MAX_PATCHES = 12;

/** The canvas of one layer. It repaints only the areas that an edit has changed or a pan has uncovered. */
export class LayerCanvas {
  readonly element = make('canvas');
  #context: CanvasRenderingContext2D | undefined;
  /** The view that the pixels show. */
  #painted: ShapeView | undefined;
  #damage: Bounds[] = [];
  #ratio = 1;
  #work = 0;

  /** Marks an area for repainting. Without `bounds`, it marks the whole canvas. */
  invalidate(bounds?: Bounds): void {
    if (bounds && this.#damage.length < MAX_PATCHES) this.#damage.push(bounds);
    else this.#painted = undefined;
  }

  resize({ width, height }: Size, ratio: number): void {
    const { element } = this;
    const pixels = { width: Math.ceil(width * ratio - 0.01), height: Math.ceil(height * ratio - 0.01) };
    if (pixels.width === element.width && pixels.height === element.height && ratio === this.#ratio && this.#context)
      return;
    Object.assign(element, pixels);
    Object.assign(element.style, { width: `${pixels.width / ratio}px`, height: `${pixels.height / ratio}px` });
    this.#context = element.getContext('2d')!;
    this.#ratio = ratio;
    this.invalidate();
  }

  /** Paints the layer. Returns false if the result is approximate and must be repainted when the view stops moving. */
  paint(view: ShapeView, isMoving: boolean, draw: Draw): boolean {
    const { element } = this;
    const stretch = view.zoom / (this.#painted?.zoom ?? NaN);
    const isHeavy = this.#work > LIGHT_WORK;
    if (isHeavy && stretch === 1) this.#shift(view, draw);
    const mayBeRough = isHeavy && isMoving && stretch < MAX_STRETCH && stretch > 1 / MAX_STRETCH;
    if (!this.#painted || !(mayBeRough || this.#shows(view))) {
      this.#painted = view;
      this.#work = this.#paintBox({ x: 0, y: 0, width: element.width, height: element.height }, draw);
    } else for (const bounds of this.#damage) this.#paintBox(this.#pixelsOf(bounds), draw);
    this.#damage = [];

    const { x, y, zoom } = this.#painted;
    element.style.transform =
      zoom === view.zoom
        ? ''
        : `translate(${(x - view.x) * view.zoom}px, ${(y - view.y) * view.zoom}px) scale(${stretch})`;
    return this.#shows(view);
  }

  #shows(view: ShapeView): boolean {
    const { x, y, zoom } = this.#painted!;
    return zoom === view.zoom && Math.hypot(x - view.x, y - view.y) * zoom * this.#ratio < 0.01;
  }

  /** Shifts the existing pixels by a whole number of pixels, and paints the strips that this uncovers. */
  #shift(view: ShapeView, draw: Draw): void {
    const { x, y, zoom } = this.#painted!;
    const { width, height } = this.element;
    const scale = zoom * this.#ratio;
    const [dx, dy] = [Math.round((x - view.x) * scale), Math.round((y - view.y) * scale)];
    if (dx === 0 && dy === 0) return;
    if (Math.abs(dx) >= width || Math.abs(dy) >= height) return this.invalidate();
    const context = this.#context!;
    context.globalCompositeOperation = 'copy';
    context.drawImage(this.element, dx, dy);
    context.globalCompositeOperation = 'source-over';
    this.#painted = { x: x - dx / scale, y: y - dy / scale, zoom };
    this.#paintBox({ x: dx > 0 ? 0 : width + dx, y: 0, width: Math.abs(dx), height }, draw);
    this.#paintBox({ x: 0, y: dy > 0 ? 0 : height + dy, width, height: Math.abs(dy) }, draw);
  }

  #pixelsOf({ minX, minY, maxX, maxY }: Bounds): Box {
    const view = this.#painted!;
    const [scale, margin] = [view.zoom * this.#ratio, HAIRLINE * this.#ratio + 1];
    const x = Math.max(0, Math.floor((minX - view.x) * scale - margin));
    const y = Math.max(0, Math.floor((minY - view.y) * scale - margin));
    const right = Math.min(this.element.width, Math.ceil((maxX - view.x) * scale + margin));
    const bottom = Math.min(this.element.height, Math.ceil((maxY - view.y) * scale + margin));
    return { x, y, width: right - x, height: bottom - y };
  }

  #paintBox({ x, y, width, height }: Box, draw: Draw): number {
    if (width <= 0 || height <= 0) return 0;
    const [context, view] = [this.#context!, this.#painted!];
    const scale = view.zoom * this.#ratio;
    const box = { x: view.x + x / scale, y: view.y + y / scale, width: width / scale, height: height / scale };
    context.clearRect(x, y, width, height);
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    const work = draw(context, toBounds(box, (HAIRLINE + 1) / view.zoom), view);
    context.restore();
    return work;
  }
}
