// From what the observers saw to the answer. No DOM.
import type { Size } from '../../../dom/measure.js';

export type HiddenReason =
  'detached' | 'hidden' | 'transparent' | 'empty' | 'clipped' | 'offscreen' | 'covered' | 'page-hidden';

export interface Sight {
  readonly ratio: number;
  readonly reason: HiddenReason | null;
  readonly coveredBy?: Element | undefined;
}

/** Browsers lose a little to rounding: a target that shows in full can be reported as 0.99996. */
const ROUNDING = 0.999;
/** "Any of it": more than an edge that only touches. */
export const ANY = 1e-6;

/** The ratio that counts as visible: `threshold`, or as much as can show through the smallest of the `frames`. */
export function neededRatio(threshold: number, target: Size, frames: readonly Size[]): number {
  const share = (side: keyof Size): number => Math.min(1, ...frames.map((frame) => frame[side] / target[side]));
  return Math.max(ANY, Math.min(threshold, share('width') * share('height') || 0) * ROUNDING);
}

/**
 * @param shown The share of the target that is inside the root.
 * @param unclipped The share that its ancestors leave, wherever the viewport is.
 * @param uncovered The share that is inside the root with nothing painted over it.
 */
export function judge(shown: number, unclipped: number, needed: number, uncovered = shown): Sight {
  const ratio = uncovered >= ROUNDING ? 1 : uncovered;
  if (shown < needed) return { ratio, reason: unclipped < needed ? 'clipped' : 'offscreen' };
  return { ratio, reason: uncovered < needed ? 'covered' : null };
}
