import type { Edges } from '../../../dom/clipping.js';

export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A hand does not move in a straight line. */
const LEEWAY = 12;

/** Whether a pointer that went from one spot to the other would, going on, reach the near side of the box. */
export function isHeadingFor({ top, right, bottom, left }: Edges, from: Spot, to: Spot): boolean {
  const edge = from.x < left ? left : right;
  const progress = (to.x - from.x) / (edge - from.x);
  const arrival = from.y + (to.y - from.y) / progress;
  const isBeside = from.x < left || from.x > right;
  return isBeside && progress > 0 && arrival >= top - LEEWAY && arrival <= bottom + LEEWAY;
}
