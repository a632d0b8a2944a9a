import { type Point, centreOf } from '../../../dom/local-space.js';
import type { Frame } from './shape.js';

/** A 2D matrix in the order that SVG uses. `DOMMatrix` is many times slower, and does not exist on a server. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

const ORIGIN: Point = { x: 0, y: 0 };
const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const IDENTITY = translation(0, 0);

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const angleOf = ({ x, y }: Point): number => (Math.atan2(y, x) * 180) / Math.PI;
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export function apply(m: Matrix, { x, y }: Point): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** Multiplies two matrices. The result applies `inner` first. */
export function multiply(m: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, x, y] = inner;
  const moved = apply(m, { x, y });
  return [m[0] * a + m[2] * b, m[1] * a + m[3] * b, m[0] * c + m[2] * d, m[1] * c + m[3] * d, moved.x, moved.y];
}

export function rotation(degrees: number, { x, y }: Point = ORIGIN): Matrix {
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

export const scaling = (scaleX: number, scaleY: number, { x, y }: Point): Matrix => [
  scaleX,
  0,
  0,
  scaleY,
  x * (1 - scaleX),
  y * (1 - scaleY),
];

/** Returns the matrix from a frame's own coordinates, which start at its top left, to its parent's coordinates. */
export function localToParent(frame: Frame): Matrix {
  const shift = translation(frame.x, frame.y);
  return frame.rotation ? multiply(rotation(frame.rotation, centreOf(frame)), shift) : shift;
}

export function parentToLocal(frame: Frame): Matrix {
  const shift = translation(-frame.x, -frame.y);
  return frame.rotation ? multiply(shift, rotation(-frame.rotation, centreOf(frame))) : shift;
}

/** Rounds to six decimals, which keeps floating-point noise out of saved shapes. */
export const roundNoise = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
