// Computes transformed copies of shapes. Snapping and bounds are handled in manipulate.ts.
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import { type Matrix, angleOf, apply, localToParent, rotation, roundNoise, multiply, toRadians } from './matrix.js';
import { boundsOf, boxAround, outlineOf, toBox } from './outline.js';
import { type Frame, type Shape, type ShapePoint, childrenOf, isPath } from './shape.js';

export const moved = (shape: Shape, dx: number, dy: number): Shape => ({
  ...shape,
  x: roundNoise(shape.x + dx),
  y: roundNoise(shape.y + dy),
});

function withFrame(shape: Shape, { x, y, width, height, rotation = 0 }: Frame): Shape {
  const degrees = roundNoise(((rotation % 360) + 360) % 360) % 360;
  const box = { x: roundNoise(x), y: roundNoise(y), width: roundNoise(width), height: roundNoise(height) };
  return { ...shape, ...box, ...((degrees || shape.rotation) && { rotation: degrees }) };
}

const frameAt = ({ x, y }: Point, width: number, height: number, rotation: number): Frame => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
  rotation,
});

/** Returns the frame for a box that was measured with everything rotated back by `degrees`. */
const rotatedFrame = (box: Box, degrees: number): Frame =>
  frameAt(apply(rotation(degrees), centreOf(box)), box.width, box.height, degrees);

/** Returns the frame that the handles go on: the tight box around the shapes. It rotates with a single shape. */
export function frameOf(shapes: readonly Shape[]): Frame {
  const degrees = (shapes.length === 1 && shapes[0]!.rotation) || 0;
  return degrees ? rotatedFrame(toBox(boundsOf(shapes, rotation(-degrees))), degrees) : toBox(boundsOf(shapes));
}

/** Applies a matrix that only translates, and rotates by `degrees`. */
export function movedAndRotated(shape: Shape, matrix: Matrix, degrees: number): Shape {
  return withFrame(
    shape,
    frameAt(apply(matrix, centreOf(shape)), shape.width, shape.height, (shape.rotation ?? 0) + degrees),
  );
}

/**
 * Gives a path new points, from the parent's coordinates. They are stored as arrays or objects, like its old points.
 */
export function withOutline(shape: Shape, outline: readonly Point[], degrees = shape.rotation ?? 0): Shape {
  const back = rotation(-degrees);
  const upright = outline.map((point) => apply(back, point));
  const box = boxAround(upright);
  const hasObjects = 'x' in (shape.points?.[0] ?? []);
  const points = upright.map((point): ShapePoint => {
    const [x, y] = [roundNoise(point.x - box.x), roundNoise(point.y - box.y)];
    return hasObjects ? { x, y } : [x, y];
  });
  return { ...withFrame(shape, rotatedFrame(box, degrees)), points };
}

/** Gives a group new children. They are given in the parent's coordinates, rotated back by `degrees`. */
export function withChildren(group: Shape, children: readonly Shape[], degrees = 0): Shape {
  const box = toBox(boundsOf(children));
  return {
    ...withFrame(group, rotatedFrame(box, degrees)),
    children: children.map((child) => moved(child, -box.x, -box.y)),
  };
}

/** Returns a group's children in the coordinates of its parent, with the style and layer that they inherit. */
export function childrenInPlace(group: Shape): Shape[] {
  const matrix = localToParent(group);
  return childrenOf(group).map((child) => {
    const placed = movedAndRotated(child, matrix, group.rotation ?? 0);
    if (group.style) placed.style = { ...group.style, ...child.style };
    if (group.layer == null) delete placed.layer;
    else placed.layer = group.layer;
    return placed;
  });
}

/** Flattens a shape to the shapes that are drawn for it, from the bottom up. */
export const leavesOf = (shape: Shape): Shape[] =>
  shape.type === 'group' ? childrenInPlace(shape).flatMap(leavesOf) : [shape];

/** Whether stretching along axes rotated by `degrees` would shear a box. Only a path can represent a sheared shape. */
export function wouldShear(shapes: readonly Shape[], degrees: number): boolean {
  return shapes
    .flatMap(leavesOf)
    .some((leaf) => !isPath(leaf) && Math.abs(Math.sin(2 * toRadians((leaf.rotation ?? 0) - degrees))) > 1e-6);
}

/**
 * Applies a matrix that does not shear any box. `turn` is the rotation that the matrix includes. A flip mirrors points
 * and positions, but not text or images.
 */
export function stretched(shape: Shape, matrix: Matrix, turn = 0): Shape {
  const m = multiply(matrix, localToParent(shape));
  const unflipped = (shape.rotation ?? 0) + turn;
  const offset = angleOf({ x: m[0], y: m[1] }) - unflipped;
  const degrees = roundNoise(unflipped + offset - 180 * Math.round(offset / 180));
  if (isPath(shape))
    return withOutline(
      shape,
      outlineOf(shape).map((point) => apply(matrix, point)),
      degrees,
    );
  if (childrenOf(shape).length > 0) {
    const upright = multiply(rotation(-degrees), m);
    return withChildren(
      shape,
      childrenOf(shape).map((child) => stretched(child, upright, unflipped - degrees)),
      degrees,
    );
  }
  const [width, height] = [shape.width * Math.hypot(m[0], m[1]), shape.height * Math.hypot(m[2], m[3])];
  return withFrame(shape, frameAt(apply(matrix, centreOf(shape)), width, height, degrees));
}
