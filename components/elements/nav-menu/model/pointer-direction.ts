import type { Edges } from '../../../dom/clipping.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The pointer may miss the box by this many pixels, because a hand does not move in a straight line. */
const TOLERANCE = 12;

/** Returns whether a pointer that moved between these points would reach the near side of the box if it went on. */
export function isHeadingFor({ top, right, bottom, left }: Edges, from: Point, to: Point): boolean {
  const edge = from.x < left ? left : right;
  const progress = (to.x - from.x) / (edge - from.x);
  const yAtEdge = from.y + (to.y - from.y) / progress;
  const isBeside = from.x < left || from.x > right;
  return isBeside && progress > 0 && yAtEdge >= top - TOLERANCE && yAtEdge <= bottom + TOLERANCE;
}
