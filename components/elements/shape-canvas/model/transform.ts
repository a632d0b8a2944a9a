// New shapes from old, with no regard to snapping or bounds.
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import { type Matrix, angleOf, apply, outOf, rotation, tidy, times, toRadians } from './matrix.js';
import { boundsOf, boxAround, outlineOf, toBox } from './outline.js';
import { type Frame, type Shape, type ShapePoint, childrenOf, isPath } from './shape.js';

export const moved = (shape: Shape, across: number, down: number): Shape => ({
  ...shape,
  x: tidy(shape.x + across),
  y: tidy(shape.y + down),
});

function withFrame(shape: Shape, { x, y, width, height, rotation = 0 }: Frame): Shape {
  const degrees = tidy(((rotation % 360) + 360) % 360) % 360;
  const box = { x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) };
  return { ...shape, ...box, ...((degrees || shape.rotation) && { rotation: degrees }) };
}

const frameAt = ({ x, y }: Point, width: number, height: number, rotation: number): Frame => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
  rotation,
});

/** The frame of a box that was measured with everything turned back by `degrees`. */
const turnedBox = (box: Box, degrees: number): Frame =>
  frameAt(apply(rotation(degrees), centreOf(box)), box.width, box.height, degrees);

/** What handles go on: the box that really holds the shapes, turned with them if there is only one. */
export function frameOf(shapes: readonly Shape[]): Frame {
  const degrees = (shapes.length === 1 && shapes[0]!.rotation) || 0;
  return degrees ? turnedBox(toBox(boundsOf(shapes, rotation(-degrees))), degrees) : toBox(boundsOf(shapes));
}

/** For a matrix that only moves, and turns by `degrees`. */
export function carried(shape: Shape, matrix: Matrix, degrees: number): Shape {
  return withFrame(
    shape,
    frameAt(apply(matrix, centreOf(shape)), shape.width, shape.height, (shape.rotation ?? 0) + degrees),
  );
}

/** The points are in the parent's space. They are stored in the form that the shape's had. */
export function withOutline(shape: Shape, outline: readonly Point[], degrees = shape.rotation ?? 0): Shape {
  const back = rotation(-degrees);
  const upright = outline.map((point) => apply(back, point));
  const box = boxAround(upright);
  const hasObjects = 'x' in (shape.points?.[0] ?? []);
  const points = upright.map((point): ShapePoint => {
    const [x, y] = [tidy(point.x - box.x), tidy(point.y - box.y)];
    return hasObjects ? { x, y } : [x, y];
  });
  return { ...withFrame(shape, turnedBox(box, degrees)), points };
}

/** The children are in the parent's space, turned back by `degrees`. */
export function withChildren(group: Shape, children: readonly Shape[], degrees = 0): Shape {
  const box = toBox(boundsOf(children));
  return {
    ...withFrame(group, turnedBox(box, degrees)),
    children: children.map((child) => moved(child, -box.x, -box.y)),
  };
}

/** A group's children in its parent's space, with what they had from it. */
export function childrenInPlace(group: Shape): Shape[] {
  const matrix = outOf(group);
  return childrenOf(group).map((child) => {
    const placed = carried(child, matrix, group.rotation ?? 0);
    if (group.style) placed.style = { ...group.style, ...child.style };
    if (group.layer == null) delete placed.layer;
    else placed.layer = group.layer;
    return placed;
  });
}

/** What it draws, from the bottom up. */
export const leavesOf = (shape: Shape): Shape[] =>
  shape.type === 'group' ? childrenInPlace(shape).flatMap(leavesOf) : [shape];

/** Stretching along these axes would shear a box that lies across them, which only a path can show. */
export function wouldShear(shapes: readonly Shape[], degrees: number): boolean {
  return shapes
    .flatMap(leavesOf)
    .some((leaf) => !isPath(leaf) && Math.abs(Math.sin(2 * toRadians((leaf.rotation ?? 0) - degrees))) > 1e-6);
}

/** For a matrix that shears no box. It also turns by `turn`. A flip mirrors points and places, but no text or image. */
export function stretched(shape: Shape, matrix: Matrix, turn = 0): Shape {
  const m = times(matrix, outOf(shape));
  const unflipped = (shape.rotation ?? 0) + turn;
  const offset = angleOf({ x: m[0], y: m[1] }) - unflipped;
  const degrees = tidy(unflipped + offset - 180 * Math.round(offset / 180));
  if (isPath(shape))
    return withOutline(
      shape,
      outlineOf(shape).map((point) => apply(matrix, point)),
      degrees,
    );
  if (childrenOf(shape).length > 0) {
    const upright = times(rotation(-degrees), m);
    return withChildren(
      shape,
      childrenOf(shape).map((child) => stretched(child, upright, unflipped - degrees)),
      degrees,
    );
  }
  const [width, height] = [shape.width * Math.hypot(m[0], m[1]), shape.height * Math.hypot(m[2], m[3])];
  return withFrame(shape, frameAt(apply(matrix, centreOf(shape)), width, height, degrees));
}
