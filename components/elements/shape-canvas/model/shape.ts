import type { Box, Point } from '../../../dom/local-space.js';

export const SHAPE_TYPES = ['rect', 'ellipse', 'polygon', 'polyline', 'text', 'image', 'group'] as const;

export type ShapeType = (typeof SHAPE_TYPES)[number];
export type ShapeId = string | number;
export type ShapePoint = readonly [x: number, y: number] | Point;

/** The appearance of a shape. Colours are CSS colours or `none`, and lengths are in canvas units. */
export interface ShapeStyle {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  opacity?: number;
  /** The colour of the text. */
  color?: string;
  fontSize?: number;
  fontFamily?: string;
}

export interface Shape {
  id: ShapeId;
  type: ShapeType;
  /** `x` and `y` are the top left corner before the shape is rotated. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** The rotation about the centre, in degrees clockwise. */
  rotation?: number;
  /** The points of a polygon or polyline, relative to the shape's top left corner. */
  points?: readonly ShapePoint[];
  text?: string;
  src?: string;
  /** The accessible name. */
  label?: string;
  /** Any data that the page wants to keep with the shape. */
  data?: unknown;
  layer?: ShapeId;
  style?: ShapeStyle;
  locked?: boolean;
  /** The shapes in a group, positioned relative to the group's top left corner. */
  children?: readonly Shape[];
}

export interface ShapeLayer {
  id: ShapeId;
  visible?: boolean;
  locked?: boolean;
}

/** A box that may be rotated. */
export interface Frame extends Box {
  readonly rotation?: number | undefined;
}

export const isPath = ({ type }: Shape): boolean => type === 'polygon' || type === 'polyline';
export const minPoints = (type: ShapeType): number => (type === 'polygon' ? 3 : 2);
export const toPoint = (point: ShapePoint): Point => ('x' in point ? point : { x: point[0], y: point[1] });
export const childrenOf = ({ type, children }: Shape): readonly Shape[] => (type === 'group' && children) || [];
export const idsOf = (shapes: readonly Shape[]): ShapeId[] => shapes.map(({ id }) => id);

/** Returns a random id, so that it is also unique among the shapes that the page stores elsewhere. */
export function newId(type: string): string {
  return `${type}-${crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)}`;
}

/** Makes a deep copy. Only `data` and fields that Mullion does not know are shared with the original. */
export function copyShape(shape: Shape): Shape {
  const copy = { ...shape };
  if (shape.style) copy.style = { ...shape.style };
  if (isPath(shape)) copy.points = shape.points!.map((point) => ('x' in point ? { ...point } : [point[0], point[1]]));
  if (shape.type === 'group') copy.children = shape.children!.map(copyShape);
  return copy;
}

/** Compares two values deeply, except that any `data` field is compared by identity. */
export function deepEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  // The depth is limited, because fields that the page added may contain circular references.
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || depth > 80) return false;
  const [one, other] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const name in other) if (!(name in one)) return false;
  for (const name in one)
    if (name === 'data' ? one.data !== other.data : !deepEqual(one[name], other[name], depth + 1)) return false;
  return true;
}
