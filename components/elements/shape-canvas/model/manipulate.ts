// Moves, scales and rotates shapes for the user, within the limits that `snap` and `bounded` set.
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { type Matrix, parentToLocal, localToParent, rotation, scaling, roundNoise, multiply } from './matrix.js';
import { type Bounds, boundsOf, contains, include, toBounds } from './outline.js';
import type { Shape } from './shape.js';
import { movedAndRotated, frameOf, moved, stretched, wouldShear } from './transform.js';

export interface Limits {
  /** The step of the grid, or 0 if there is no grid. */
  readonly snap: number;
  readonly area: Box | undefined;
}

export interface Stretch {
  /** The side that is dragged, as -1, 0 or 1 on each axis. */
  readonly handle: Point;
  /** The distance dragged, along the frame's own axes. */
  readonly by: Point;
  readonly keepsRatio: boolean;
  /** No side is made shorter than this, because a size of 0 could not be scaled up again. */
  readonly minSize: number;
}

const snapped = (value: number, snap: number): number => (snap ? roundNoise(Math.round(value / snap) * snap) : value);

export function placePoint({ x, y }: Point, { snap, area }: Limits): Point {
  const point = { x: snapped(x, snap), y: snapped(y, snap) };
  return area
    ? { x: clamp(area.x, point.x, area.x + area.width), y: clamp(area.y, point.y, area.y + area.height) }
    : point;
}

/**
 * Returns the bounds that an edit must stay in. Shapes that the page put outside the area may stay, but not go further.
 */
function allowedBounds(bounds: Bounds, area: Box): Bounds {
  return include(include(toBounds(area), { x: bounds.minX, y: bounds.minY }), { x: bounds.maxX, y: bounds.maxY });
}

const moveWithin = (
  shapes: readonly Shape[],
  bounds: Bounds,
  { x, y }: Point,
  allowed: Bounds | undefined,
): Shape[] => {
  const alongX = allowed ? clamp(allowed.minX - bounds.minX, x, allowed.maxX - bounds.maxX) : x;
  const alongY = allowed ? clamp(allowed.minY - bounds.minY, y, allowed.maxY - bounds.maxY) : y;
  return shapes.map((shape) => moved(shape, alongX, alongY));
};

export function moveShapes(shapes: readonly Shape[], by: Point, { snap, area }: Limits): Shape[] {
  const bounds = boundsOf(shapes);
  const [x, y] = [
    by.x && snapped(bounds.minX + by.x, snap) - bounds.minX,
    by.y && snapped(bounds.minY + by.y, snap) - bounds.minY,
  ];
  return moveWithin(shapes, bounds, { x, y }, area && allowedBounds(bounds, area));
}

/** Moves the shapes into the area, as far as they fit. */
export function keepInside(shapes: readonly Shape[], area: Box | undefined): Shape[] {
  return area ? moveWithin(shapes, boundsOf(shapes), { x: 0, y: 0 }, toBounds(area)) : [...shapes];
}

const fitsWithin = (allowed: Bounds, { minX, minY, maxX, maxY }: Bounds, slack: number): boolean =>
  contains(allowed, { minX: minX + slack, minY: minY + slack, maxX: maxX - slack, maxY: maxY - slack });

/** Returns the rotated shapes, or `undefined` if they would not fit in the area at that angle. */
export function rotateShapes(
  shapes: readonly Shape[],
  degrees: number,
  { area }: Limits,
  centre = centreOf(frameOf(shapes)),
): Shape[] | undefined {
  const matrix = rotation(degrees, centre);
  const turned = shapes.map((shape) => movedAndRotated(shape, matrix, degrees));
  if (!area) return turned;
  const allowed = allowedBounds(boundsOf(shapes), area);
  const inside = moveWithin(turned, boundsOf(turned), { x: 0, y: 0 }, allowed);
  return fitsWithin(allowed, boundsOf(inside), 1e-5) ? inside : undefined;
}

/**
 * Returns the furthest point from `from` towards `to` that passes. The scales that fit form a convex set, so bisection
 * finds it.
 */
function furthestPassing(from: Point, to: Point, passes: (point: Point) => boolean): Point {
  if (passes(to)) return to;
  let [good, bad] = [from, to];
  for (let step = 0; step < 44; step++) {
    const middle = { x: (good.x + bad.x) / 2, y: (good.y + bad.y) / 2 };
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Scales shapes by a handle. The opposite side stays in place, and the shapes flip when the handle passes it. */
export function scaleShapes(
  shapes: readonly Shape[],
  { handle, by, keepsRatio, minSize }: Stretch,
  { snap, area }: Limits,
): Shape[] {
  const frame = frameOf(shapes);
  const { width, height } = frame;
  const anchor = { x: (width * (1 - handle.x)) / 2, y: (height * (1 - handle.y)) / 2 };
  const matrixFor = ({ x, y }: Point): Matrix =>
    multiply(localToParent(frame), multiply(scaling(x, y, anchor), parentToLocal(frame)));
  const scaleAlong = (axis: 'x' | 'y', size: number): number => {
    if (!handle[axis] || size < 1e-6) return 1;
    // The grid does not rotate with a frame, so a rotated frame snaps its size instead of its edge.
    const start = frame.rotation ? 0 : frame[axis] + anchor[axis];
    return ((snapped(start + handle[axis] * size + by[axis], snap) - start) * handle[axis]) / size;
  };

  const isUniform = keepsRatio || wouldShear(shapes, frame.rotation ?? 0);
  let wanted = { x: scaleAlong('x', width), y: scaleAlong('y', height) };
  if (isUniform) {
    const [alongX, alongY] = [(handle.x * width) ** 2, (handle.y * height) ** 2];
    const uniform = alongX + alongY > 0 ? (wanted.x * alongX + wanted.y * alongY) / (alongX + alongY) : 1;
    wanted = { x: uniform, y: uniform };
  }
  const limitScale = (scale: number, size: number): number =>
    Math.abs(scale) * size < minSize ? Math.min(1, minSize / size) : scale;
  const shortest = Math.min(width || Infinity, height || Infinity, 1e9);
  const visible = ({ x, y }: Point): Point => ({
    x: limitScale(x, isUniform ? shortest : width),
    y: limitScale(y, isUniform ? shortest : height),
  });

  let scales = visible(wanted);
  if (area) {
    const allowed = allowedBounds(boundsOf(shapes), area);
    const fits = (each: Point): boolean => fitsWithin(allowed, boundsOf(shapes, matrixFor(visible(each))), 1e-8);
    scales = furthestPassing({ x: 1, y: 1 }, wanted, fits);
    // Each axis is then tried alone, so that a handle can slide along the edge of the area.
    for (const axis of isUniform ? [] : (['x', 'y'] as const))
      scales = furthestPassing(scales, { ...scales, [axis]: wanted[axis] }, fits);
    scales = visible(scales);
  }
  const matrix = matrixFor(scales);
  return scales.x === 1 && scales.y === 1 ? [...shapes] : shapes.map((shape) => stretched(shape, matrix));
}
