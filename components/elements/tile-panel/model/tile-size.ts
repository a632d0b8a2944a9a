import { type ValueType, length, normalize, toNumber } from '../../../element/value-types.js';

/** A share of the visible area, from 0, or a CSS length. */
export type TileSize = number | string;

/** What is unset is left to the tile's content or, in a user's sizes, to its attributes. */
export interface TileSizes {
  readonly width?: TileSize;
  readonly height?: TileSize;
  readonly span?: number;
  readonly rowSpan?: number;
}

const WHOLES: Record<string, number> = { '%': 100, '‰': 1000 };

export const tileSize: ValueType<TileSize> = {
  expected: 'a share such as 25%, 1/4 or 250‰, or a CSS length',
  parse(value) {
    const text = normalize(String(value));
    const [, part, unit, divisor] = /^([^/%‰(]+)(?:([%‰])|\/([^/]+))$/.exec(text) ?? [];
    if (part === undefined) return length.parse(value);
    const share = (toNumber(part) ?? NaN) / (unit ? WHOLES[unit]! : (toNumber(divisor) ?? NaN));
    return share >= 0 && Number.isFinite(share) ? share : undefined;
  },
};

/** As `data-width` would give it: a fraction where there is a simple one. */
export function sizeToText(size: TileSize | undefined): string | undefined {
  if (typeof size !== 'number') return size;
  for (let whole = 1; whole <= 120; whole++) {
    const part = Math.round(size * whole);
    if (part / whole === size) return `${part}/${whole}`;
  }
  return `${Number((size * 100).toPrecision(12))}%`;
}

/** The CSS for a share of `whole`, in a line where `gap` lies between the tiles. */
export function shareToCss(share: number, whole: string, gap: string): string {
  // Firefox rounds each size to the nearest 1/60 px, and the last tile would wrap if they all went up.
  return `calc((${whole} + ${gap}) * ${share} - ${gap} - 0.01px)`;
}
