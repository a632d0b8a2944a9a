// Computes the real outlines and bounds of shapes, including their rotation.
import type { Box, Point } from '../../../dom/local-space.js';
import { arc } from '../../../dom/outlines/polygon.js';
import { IDENTITY, type Matrix, apply, localToParent, multiply } from './matrix.js';
import { type Frame, type Shape, childrenOf, isPath, toPoint } from './shape.js';

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const noBounds = (): Bounds => ({ minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity });

export function include(bounds: Bounds, { x, y }: Point, radiusX = 0, radiusY = radiusX): Bounds {
  bounds.minX = Math.min(bounds.minX, x - radiusX);
  bounds.minY = Math.min(bounds.minY, y - radiusY);
  bounds.maxX = Math.max(bounds.maxX, x + radiusX);
  bounds.maxY = Math.max(bounds.maxY, y + radiusY);
  return bounds;
}

export const toBox = ({ minX, minY, maxX, maxY }: Bounds): Box => ({
  x: minX,
  y: minY,
  width: maxX - minX,
  height: maxY - minY,
});

export const toBounds = ({ x, y, width, height }: Box, margin = 0): Bounds => ({
  minX: x - margin,
  minY: y - margin,
  maxX: x + width + margin,
  maxY: y + height + margin,
});

export const boxAround = (points: readonly Point[]): Box =>
  toBox(points.reduce((bounds, point) => include(bounds, point), noBounds()));

export function contains(outer: Bounds, inner: Bounds): boolean {
  return inner.minX >= outer.minX && inner.minY >= outer.minY && inner.maxX <= outer.maxX && inner.maxY <= outer.maxY;
}

export const overlaps = (a: Bounds, b: Bounds): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

/** Returns the bounds of the shapes' outlines after `matrix` is applied. Stroke widths are not included. */
export function boundsOf(shapes: readonly Shape[], matrix: Matrix = IDENTITY, bounds: Bounds = noBounds()): Bounds {
  for (const shape of shapes) {
    const m = matrix === IDENTITY ? localToParent(shape) : multiply(matrix, localToParent(shape));
    if (childrenOf(shape).length > 0) boundsOf(childrenOf(shape), m, bounds);
    else if (isPath(shape)) for (const point of shape.points!) include(bounds, apply(m, toPoint(point)));
    else {
      const [x, y] = [shape.width / 2, shape.height / 2];
      const reach = shape.type === 'ellipse' ? Math.hypot : (a: number, b: number): number => Math.abs(a) + Math.abs(b);
      include(bounds, apply(m, { x, y }), reach(m[0] * x, m[2] * y), reach(m[1] * x, m[3] * y));
    }
  }
  return bounds;
}

export function cornersOf(frame: Frame): Point[] {
  const { width, height } = frame;
  const m = localToParent(frame);
  return [0, 1, 2, 3].map((at) => apply(m, { x: at % 3 ? width : 0, y: at > 1 ? height : 0 }));
}

/** Returns the outline in the parent's coordinates. An ellipse gets enough points to look round at `zoom`. */
export function outlineOf(shape: Shape, zoom = 1): Point[] {
  const m = localToParent(shape);
  if (isPath(shape)) return shape.points!.map((point) => apply(m, toPoint(point)));
  if (shape.type !== 'ellipse') return cornersOf(shape);
  const radii = [(shape.width * zoom) / 2, (shape.height * zoom) / 2] as const;
  return arc(radii, radii, 0, 2 * Math.PI).map(([x, y]) => apply(m, { x: x / zoom, y: y / zoom }));
}
