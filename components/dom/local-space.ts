import { AXES, type Size, clientScale } from './measure.js';
import { describeValue } from '../util/report.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point, Size {}

/** Checks a method's two arguments. */
export function pointFrom(method: string, coordinates: Record<string, number>): Point {
  const [x, y] = Object.entries(coordinates).map(([name, value]) => {
    if (!Number.isFinite(value))
      throw new TypeError(`${method}: ${name} must be a number, not ${describeValue(value)}.`);
    return value;
  });
  return { x: x!, y: y! };
}

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** 0 for a point inside. */
export function distanceToBox({ x, y }: Point, box: Box): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/** Layout pixels from an element's top left, as they lie in the viewport at this moment. */
export class LocalSpace {
  readonly #origin: Point;
  readonly #scale: Point;

  /** `scaled` is a box under the same transforms, for an origin that has no size. */
  constructor(origin: Element, scaled: Element = origin) {
    this.#origin = origin.getBoundingClientRect();
    this.#scale = { x: clientScale(scaled, AXES.horizontal), y: clientScale(scaled, AXES.vertical) };
  }

  pointOf(client: Point): Point {
    return { x: (client.x - this.#origin.x) / this.#scale.x, y: (client.y - this.#origin.y) / this.#scale.y };
  }

  toClient({ x, y }: Point): Point {
    return { x: this.#origin.x + x * this.#scale.x, y: this.#origin.y + y * this.#scale.y };
  }

  boxOf(element: Element): Box {
    const rect = element.getBoundingClientRect();
    const { x, y } = this.pointOf(rect);
    return { x, y, width: rect.width / this.#scale.x, height: rect.height / this.#scale.y };
  }
}

/** For an element that is positioned absolutely. */
export function placeAt({ style }: HTMLElement, { x, y, width, height }: Box): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}
