// Describes the sizes that a user can give a tile along one axis, in the unit that the tile already has.
import { KEY_STEP } from '../../../input/keys.js';
import { clamp } from '../../../util/numbers.js';
import { MIN_PIXELS, type TileSize } from './tile-size.js';

export interface SizeScale {
  /**
   * Returns the size after the tile's edge has moved outwards by `growth` pixels, or `undefined` if it is unchanged.
   */
  at(growth: number): TileSize | undefined;
  /** The growth for one key press, in pixels. */
  readonly step: number;
  /** Growth outside this range changes nothing more. */
  readonly range: readonly [min: number, max: number];
}

/** Smaller movements are ignored, because a drag along one axis also drifts a little along the other. */
const DEAD_ZONE = 6;

/** Makes a scale of whole columns or rows. `step` is the size of one of them with its gap, in pixels. */
export function countScale(count: number, step: number, max: number): SizeScale {
  return {
    step,
    range: [(1 - count) * step, (max - count) * step],
    at(growth) {
      const result = clamp(1, count + Math.round(growth / step), max);
      return result === count ? undefined : result;
    },
  };
}

/**
 * Returns into how many steps a line is divided: 12 if all these shares are twelfths, else another small number that
 * fits them all. The user can then fill a line exactly.
 */
export function divisionsFor(shares: readonly number[]): number {
  const fits = (divisions: number): boolean =>
    shares.every((share) => Math.abs(share - Math.round(share * divisions) / divisions) < 0.001);
  return [12, 10, 16, 14, 18, 20, 24, 30, 60].find(fits) ?? 12;
}

/** Makes a scale of shares. `whole` is the pixel size of a share of 1 plus one gap, and `max` is the largest share. */
export function shareScale(share: number, whole: number, divisions: number, max: number): SizeScale {
  const count = Math.round(share * divisions);
  const counted = countScale(count, whole / divisions, Math.max(count, max * divisions));
  return {
    ...counted,
    at(growth) {
      const result = Math.abs(growth) < counted.step / 2 ? undefined : (counted.at(growth) as number | undefined);
      return result && result / divisions;
    },
  };
}

export function pixelScale(pixels: number, max: number): SizeScale {
  const range = [Math.min(0, MIN_PIXELS - pixels), Math.max(0, max - pixels)] as const;
  return {
    step: KEY_STEP,
    range,
    at(growth) {
      const allowed = clamp(range[0], growth, range[1]);
      return Math.abs(allowed) < DEAD_ZONE
        ? undefined
        : `${Math.max(MIN_PIXELS, Math.floor(pixels + allowed + 0.05))}px`;
    },
  };
}
