// Turns measured shares of a target's area into its ratio and the reason why it is hidden.
import type { Size } from '../../../dom/measure.js';

export type HiddenReason =
  'detached' | 'hidden' | 'transparent' | 'empty' | 'clipped' | 'offscreen' | 'covered' | 'page-hidden';

export interface Observation {
  readonly ratio: number;
  readonly reason: HiddenReason | null;
  readonly coveredBy?: Element | undefined;
}

/** Browsers round, so a fully visible target can be reported as 0.99996. */
const ROUNDING = 0.999;
/** The least ratio that counts as visible. It excludes a target that only touches the edge. */
export const MIN_RATIO = 1e-6;

/**
 * The ratio that counts as visible. It is `threshold`, or less if no more fits through the smallest of the `frames`.
 */
export function neededRatio(threshold: number, target: Size, frames: readonly Size[]): number {
  const share = (side: keyof Size): number => Math.min(1, ...frames.map((frame) => frame[side] / target[side]));
  return Math.max(MIN_RATIO, Math.min(threshold, share('width') * share('height') || 0) * ROUNDING);
}

/**
 * @param shown The share of the target that is inside the root.
 * @param unclipped The share that its ancestors do not clip, wherever the viewport is.
 * @param uncovered The share that is inside the root with nothing painted over it.
 */
export function classify(shown: number, unclipped: number, needed: number, uncovered = shown): Observation {
  const ratio = uncovered >= ROUNDING ? 1 : uncovered;
  if (shown < needed) return { ratio, reason: unclipped < needed ? 'clipped' : 'offscreen' };
  return { ratio, reason: uncovered < needed ? 'covered' : null };
}
