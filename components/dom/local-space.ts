import { clientRectOf, missingZoomOf } from './client-rect.js';
import { AXES, type Size, clientScale } from './measure.js';
import { describeValue } from '../util/report.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point, Size {}

/** Checks that the two coordinates given to a public method are finite numbers, and returns them as a point. */
export function pointFrom(method: string, coordinates: Record<string, number>): Point {
  const [x, y] = Object.entries(coordinates).map(([name, value]) => {
    if (!Number.isFinite(value))
      throw new TypeError(`${method}: ${name} must be a number, not ${describeValue(value)}.`);
    return value;
  });
  return { x: x!, y: y! };
}

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Returns 0 for a point inside the box. */
export function distanceToBox({ x, y }: Point, box: Box): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/**
 * Converts between client pixels and layout pixels from an element's top left corner. It measures the element once,
 * when it is created.
 */
export class LocalSpace {
  readonly #origin: Point;
  readonly #scale: Point;
  readonly #zoom: number;

  /** If `origin` has no size, pass as `scaled` another box that has the same transforms. */
  constructor(origin: Element, scaled: Element = origin) {
    const zoom = (this.#zoom = missingZoomOf(origin));
    this.#origin = clientRectOf(origin, undefined, zoom);
    this.#scale = { x: zoom * clientScale(scaled, AXES.horizontal), y: zoom * clientScale(scaled, AXES.vertical) };
  }

  pointOf(client: Point): Point {
    return { x: (client.x - this.#origin.x) / this.#scale.x, y: (client.y - this.#origin.y) / this.#scale.y };
  }

  toClient({ x, y }: Point): Point {
    return { x: this.#origin.x + x * this.#scale.x, y: this.#origin.y + y * this.#scale.y };
  }

  boxOf(element: Element): Box {
    const rect = clientRectOf(element, undefined, this.#zoom);
    const { x, y } = this.pointOf(rect);
    return { x, y, width: rect.width / this.#scale.x, height: rect.height / this.#scale.y };
  }
}

/** Sets the position and size of an absolutely positioned element. */
export function placeAt({ style }: HTMLElement, { x, y, width, height }: Box): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}
