// The sizes that a tile can be given along one direction, in the unit that it already has.
import { KEY_STEP } from '../../../input/keys.js';
import { clamp } from '../../../util/numbers.js';
import type { TileSize } from './tile-size.js';

export interface SizeScale {
  /** The size after its edge has gone this many pixels outwards; `undefined` where that is the size that it has. */
  at(growth: number): TileSize | undefined;
  /** Pixels for one press of a key. */
  readonly step: number;
  /** The growth beyond which nothing changes. */
  readonly range: readonly [least: number, most: number];
}

const MIN_PIXELS = 32;
/** A hand that pulls one way strays this far the other way. */
const STRAY = 6;

/** Whole columns or rows, each `step` pixels with its gap. */
export function countScale(count: number, step: number, most: number): SizeScale {
  return {
    step,
    range: [(1 - count) * step, (most - count) * step],
    at(growth) {
      const result = clamp(1, count + Math.round(growth / step), most);
      return result === count ? undefined : result;
    },
  };
}

/** Twelfths, or else the coarsest parts that all these shares are made of, so that lines can be filled exactly. */
export function partsFor(shares: readonly number[]): number {
  const fits = (parts: number): boolean =>
    shares.every((share) => Math.abs(share - Math.round(share * parts) / parts) < 0.001);
  return [12, 10, 16, 14, 18, 20, 24, 30, 60].find(fits) ?? 12;
}

/** `whole` is the pixels of a share of one, with a gap; `most` the largest share. */
export function shareScale(share: number, whole: number, parts: number, most: number): SizeScale {
  const count = Math.round(share * parts);
  const counted = countScale(count, whole / parts, Math.max(count, most * parts));
  return {
    ...counted,
    at(growth) {
      const result = Math.abs(growth) < counted.step / 2 ? undefined : (counted.at(growth) as number | undefined);
      return result && result / parts;
    },
  };
}

export function pixelScale(pixels: number, most: number): SizeScale {
  const range = [Math.min(0, MIN_PIXELS - pixels), Math.max(0, most - pixels)] as const;
  return {
    step: KEY_STEP,
    range,
    at(growth) {
      const allowed = clamp(range[0], growth, range[1]);
      return Math.abs(allowed) < STRAY ? undefined : `${Math.floor(pixels + allowed + 0.05)}px`;
    },
  };
}
