import { type Point, distanceToBox } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { apply, parentToLocal } from './matrix.js';
import { type Shape, isPath, toPoint } from './shape.js';

/** The distance in screen pixels by which the pointer may miss a line. */
export const TOLERANCE = 4;

/** Returns the distance from a polyline within which a point hits it. */
export const lineHitRadius = ({ style }: Shape, tolerance: number): number =>
  Math.max(tolerance, (style?.strokeWidth ?? 0) / 2);

function distanceToEdge({ x, y }: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0, 1);
  return Math.hypot(x - a.x - share * dx, y - a.y - share * dy);
}

/** Tests a polygon or a polyline. The inside of a polygon follows the even-odd rule, as in an image map. */
function hitsPath({ type, points }: Shape, point: Point, reach: number): boolean {
  const isClosed = type === 'polygon';
  let isInside = false;
  let a = toPoint(points!.at(isClosed ? -1 : 0)!);
  for (const each of points!) {
    const b = toPoint(each);
    if (reach > 0 && distanceToEdge(point, a, b) <= reach) return true;
    if (a.y > point.y !== b.y > point.y && point.x < a.x + ((point.y - a.y) * (b.x - a.x)) / (b.y - a.y))
      isInside = !isInside;
    a = b;
  }
  return isClosed && isInside;
}

/**
 * Tests whether a point hits a shape that is not a group. A line is hit within `tolerance`. With `isLenient`, the
 * outline of any shape is too.
 */
export function hits(shape: Shape, at: Point, tolerance: number, isLenient = false): boolean {
  const point = apply(parentToLocal(shape), at);
  const reach = isLenient || shape.type === 'polyline' ? lineHitRadius(shape, tolerance) : 0;
  const { width, height } = shape;
  if (isPath(shape)) return hitsPath(shape, point, reach);
  if (shape.type !== 'ellipse') return distanceToBox(point, { x: 0, y: 0, width, height }) <= reach;
  return Math.hypot((point.x - width / 2) / (width / 2 + reach), (point.y - height / 2) / (height / 2 + reach)) <= 1;
}
