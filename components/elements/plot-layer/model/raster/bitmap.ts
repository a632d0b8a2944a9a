/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** The pixels of an `ImageData`. Each pixel is one number, with red in the lowest byte. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

export const packRgb = ([red, green, blue]: Rgba): number => red | (green << 8) | (blue << 16);

/** Blends a colour over the pixel `under`. `alpha` is from 1 to 255. */
export function blendOver(under: number, rgb: number, alpha: number): number {
  if (under === 0 || alpha === 255) return rgb | (alpha << 24);
  const total = alpha + ((((under >>> 24) * (255 - alpha) + 128) * 257) >> 16);
  const weight = ((alpha << 8) / total) | 0;
  // Red and blue are 16 bits apart, so one multiplication can blend both.
  const outer = (Math.imul(rgb & 0xff00ff, weight) + Math.imul(under & 0xff00ff, 256 - weight) + 0x800080) >>> 8;
  const green = ((rgb & 0xff00) * weight + (under & 0xff00) * (256 - weight) + 0x8000) >>> 8;
  return (outer & 0xff00ff) | (green & 0xff00) | (total << 24);
}

/** Edge positions are fixed-point numbers, in units of 1/256 of a pixel. */
export const SUBPIXEL_BITS = 8;
export const SUBPIXELS = 1 << SUBPIXEL_BITS;

/** Converts a position to subpixels, after clamping it to the range from 0 to `size` pixels. */
export const toSubpixels = (place: number, size: number): number =>
  (place < 0 ? 0 : place > size ? size * SUBPIXELS : place * SUBPIXELS) | 0;
