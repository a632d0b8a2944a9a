/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** The pixels of an `ImageData`, one to a number, with red in the lowest byte. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

export const packRgb = ([red, green, blue]: Rgba): number => red | (green << 8) | (blue << 16);

/** A colour with an alpha from 1 to 255, laid over a pixel. */
export function over(under: number, rgb: number, alpha: number): number {
  if (under === 0 || alpha === 255) return rgb | (alpha << 24);
  const total = alpha + ((((under >>> 24) * (255 - alpha) + 128) * 257) >> 16);
  const share = ((alpha << 8) / total) | 0;
  // Red and blue lie far enough apart to be mixed in one go.
  const outer = (Math.imul(rgb & 0xff00ff, share) + Math.imul(under & 0xff00ff, 256 - share) + 0x800080) >>> 8;
  const green = ((rgb & 0xff00) * share + (under & 0xff00) * (256 - share) + 0x8000) >>> 8;
  return (outer & 0xff00ff) | (green & 0xff00) | (total << 24);
}

/** Edges are placed in whole 256ths of a pixel. */
export const FINE_BITS = 8;
export const FINE = 1 << FINE_BITS;

/** A place in 256ths, held within `size` pixels. */
export const finePlace = (place: number, size: number): number =>
  (place < 0 ? 0 : place > size ? size * FINE : place * FINE) | 0;
