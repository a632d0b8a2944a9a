import { type ValueType, length, normalize, toNumber } from '../../../element/value-types.js';

/** A number is a share of the visible area, where 1 is all of it. A string is a CSS length. */
export type TileSize = number | string;

/** A size that is not set comes from the tile's content. In the user's sizes, it comes from the tile's attributes. */
export interface TileSizes {
  readonly width?: TileSize;
  readonly height?: TileSize;
  readonly span?: number;
  readonly rowSpan?: number;
}

/** The user cannot make a tile smaller than this many pixels, or than the finest step of a share. */
export const MIN_PIXELS = 32;
const MIN_SHARE = 1 / 60;

/** Raises a size that would leave too little of a tile to see and resize. */
export function usableSize(size: TileSize): TileSize {
  if (typeof size === 'number') return size < MIN_SHARE ? 1 / 12 : size;
  return parseFloat(size) < (size.endsWith('px') ? MIN_PIXELS : 1) ? `${MIN_PIXELS}px` : size;
}

const WHOLE_BY_UNIT: Record<string, number> = { '%': 100, '‰': 1000 };

export const tileSize: ValueType<TileSize> = {
  expected: 'a share such as 25%, 1/4 or 250‰, or a CSS length',
  parse(value) {
    const text = normalize(String(value));
    const [, part, unit, divisor] = /^([^/%‰(]+)(?:([%‰])|\/([^/]+))$/.exec(text) ?? [];
    if (part === undefined) return length.parse(value);
    const share = (toNumber(part) ?? NaN) / (unit ? WHOLE_BY_UNIT[unit]! : (toNumber(divisor) ?? NaN));
    return share >= 0 && Number.isFinite(share) ? share : undefined;
  },
};

/** Writes a size as a `data-width` value. A share becomes a fraction if a simple one is exact. */
export function sizeToText(size: TileSize | undefined): string | undefined {
  if (typeof size !== 'number') return size;
  for (let whole = 1; whole <= 120; whole++) {
    const part = Math.round(size * whole);
    if (part / whole === size) return `${part}/${whole}`;
  }
  return `${Number((size * 100).toPrecision(12))}%`;
}

/** Returns the CSS for a share of `whole`, in a line that has `gap` between its tiles. */
export function shareToCss(share: number, whole: string, gap: string): string {
  // Firefox rounds each size to the nearest 1/60 px. If all sizes were rounded up, the last tile would wrap.
  return `calc((${whole} + ${gap}) * ${share} - ${gap} - 0.01px)`;
}
