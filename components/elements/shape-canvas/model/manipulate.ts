// What a user's moving, scaling and rotating make of shapes, given `snap` and `bounded`.
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import { clamp } from '../../../util/numbers.js';
import { type Matrix, into, outOf, rotation, scaling, tidy, times } from './matrix.js';
import { type Bounds, boundsOf, contains, include, toBounds } from './outline.js';
import type { Shape } from './shape.js';
import { carried, frameOf, moved, stretched, wouldShear } from './transform.js';

export interface Limits {
  /** The grid's step, or 0. */
  readonly snap: number;
  readonly area: Box | undefined;
}

export interface Stretch {
  /** The side that is dragged: -1, 0 or 1 each way. */
  readonly handle: Point;
  /** Along the frame's own axes. */
  readonly by: Point;
  readonly keepsRatio: boolean;
  /** A side is never made shorter, as nothing could be scaled back from 0. */
  readonly minSize: number;
}

const snapped = (value: number, snap: number): number => (snap ? tidy(Math.round(value / snap) * snap) : value);

export function placePoint({ x, y }: Point, { snap, area }: Limits): Point {
  const point = { x: snapped(x, snap), y: snapped(y, snap) };
  return area
    ? { x: clamp(area.x, point.x, area.x + area.width), y: clamp(area.y, point.y, area.y + area.height) }
    : point;
}

/** Shapes that the page put outside may stay there, but go no further. */
function roomFor(bounds: Bounds, area: Box): Bounds {
  return include(include(toBounds(area), { x: bounds.minX, y: bounds.minY }), { x: bounds.maxX, y: bounds.maxY });
}

const shifted = (shapes: readonly Shape[], bounds: Bounds, { x, y }: Point, room: Bounds | undefined): Shape[] => {
  const across = room ? clamp(room.minX - bounds.minX, x, room.maxX - bounds.maxX) : x;
  const down = room ? clamp(room.minY - bounds.minY, y, room.maxY - bounds.maxY) : y;
  return shapes.map((shape) => moved(shape, across, down));
};

export function moveShapes(shapes: readonly Shape[], by: Point, { snap, area }: Limits): Shape[] {
  const bounds = boundsOf(shapes);
  const [x, y] = [
    by.x && snapped(bounds.minX + by.x, snap) - bounds.minX,
    by.y && snapped(bounds.minY + by.y, snap) - bounds.minY,
  ];
  return shifted(shapes, bounds, { x, y }, area && roomFor(bounds, area));
}

/** Pushes them in, as far as they fit. */
export function keepInside(shapes: readonly Shape[], area: Box | undefined): Shape[] {
  return area ? shifted(shapes, boundsOf(shapes), { x: 0, y: 0 }, toBounds(area)) : [...shapes];
}

const holds = (room: Bounds, { minX, minY, maxX, maxY }: Bounds, slack: number): boolean =>
  contains(room, { minX: minX + slack, minY: minY + slack, maxX: maxX - slack, maxY: maxY - slack });

/** `undefined` if they would not fit at that angle. */
export function rotateShapes(
  shapes: readonly Shape[],
  degrees: number,
  { area }: Limits,
  centre = centreOf(frameOf(shapes)),
): Shape[] | undefined {
  const matrix = rotation(degrees, centre);
  const turned = shapes.map((shape) => carried(shape, matrix, degrees));
  if (!area) return turned;
  const room = roomFor(boundsOf(shapes), area);
  const inside = shifted(turned, boundsOf(turned), { x: 0, y: 0 }, room);
  return holds(room, boundsOf(inside), 1e-5) ? inside : undefined;
}

/** The furthest on the way that passes. The scales that fit are a convex set, so halving finds it. */
function furthest(from: Point, to: Point, passes: (point: Point) => boolean): Point {
  if (passes(to)) return to;
  let [good, bad] = [from, to];
  for (let step = 0; step < 44; step++) {
    const middle = { x: (good.x + bad.x) / 2, y: (good.y + bad.y) / 2 };
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** The opposite side stays. Past it, the shapes flip. */
export function scaleShapes(
  shapes: readonly Shape[],
  { handle, by, keepsRatio, minSize }: Stretch,
  { snap, area }: Limits,
): Shape[] {
  const frame = frameOf(shapes);
  const { width, height } = frame;
  const anchor = { x: (width * (1 - handle.x)) / 2, y: (height * (1 - handle.y)) / 2 };
  const matrixFor = ({ x, y }: Point): Matrix => times(outOf(frame), times(scaling(x, y, anchor), into(frame)));
  const scaleAlong = (axis: 'x' | 'y', size: number): number => {
    if (!handle[axis] || size < 1e-6) return 1;
    // The grid does not turn with a frame, so a turned one snaps its size.
    const start = frame.rotation ? 0 : frame[axis] + anchor[axis];
    return ((snapped(start + handle[axis] * size + by[axis], snap) - start) * handle[axis]) / size;
  };

  const isEven = keepsRatio || wouldShear(shapes, frame.rotation ?? 0);
  let wanted = { x: scaleAlong('x', width), y: scaleAlong('y', height) };
  if (isEven) {
    const [across, down] = [(handle.x * width) ** 2, (handle.y * height) ** 2];
    const even = across + down > 0 ? (wanted.x * across + wanted.y * down) / (across + down) : 1;
    wanted = { x: even, y: even };
  }
  const least = (scale: number, size: number): number =>
    Math.abs(scale) * size < minSize ? Math.min(1, minSize / size) : scale;
  const shortest = Math.min(width || Infinity, height || Infinity, 1e9);
  const visible = ({ x, y }: Point): Point => ({
    x: least(x, isEven ? shortest : width),
    y: least(y, isEven ? shortest : height),
  });

  let scales = visible(wanted);
  if (area) {
    const room = roomFor(boundsOf(shapes), area);
    const fits = (each: Point): boolean => holds(room, boundsOf(shapes, matrixFor(visible(each))), 1e-8);
    scales = furthest({ x: 1, y: 1 }, wanted, fits);
    // Then each way alone, so that a handle slides along the edge.
    for (const axis of isEven ? [] : (['x', 'y'] as const))
      scales = furthest(scales, { ...scales, [axis]: wanted[axis] }, fits);
    scales = visible(scales);
  }
  const matrix = matrixFor(scales);
  return scales.x === 1 && scales.y === 1 ? [...shapes] : shapes.map((shape) => stretched(shape, matrix));
}
