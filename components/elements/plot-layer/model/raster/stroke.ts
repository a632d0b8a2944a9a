// Draws a line. A thin, opaque line needs no exact joins, so its segments are written directly to the pixels, which is
// much faster. Other lines, and steep segments that are close together, are drawn through an `Outline`.
import { type Bitmap, SUBPIXELS, SUBPIXEL_BITS, type Rgba, blendOver, packRgb } from './bitmap.js';
import { Outline } from './outline.js';
import type { Pen } from './reduce.js';

/** Up to these radii, a missing join is not visible. */
const MAX_SHALLOW_RADIUS = 1.6;
const MAX_STEEP_RADIUS = 0.8;
/** After a turn, a segment starts early by this fraction of the radius. */
const TURN_OVERLAP = 0.75;
/** Steep segments that are narrower than this many pixels overlap each other. */
const MIN_STEEP_WIDTH = 1;

export class Stroke implements Pen {
  readonly #bitmap: Bitmap;
  readonly #outline: Outline;
  #rgb = 0;
  #alpha = 0;
  #radius = 0.5;
  /** How the pen reached its position. After `landed` and `outline`, the outline has a disc at that position. */
  #lastStep: 'lifted' | 'landed' | 'outline' | 'across' | 'up' | 'down' = 'lifted';
  #fromX = NaN;
  #fromY = NaN;
  #x = NaN;
  #y = NaN;

  constructor(bitmap: Bitmap) {
    this.#bitmap = bitmap;
    this.#outline = new Outline(bitmap);
  }

  setStyle(color: Rgba, width: number): void {
    this.#rgb = packRgb(color);
    this.#alpha = color[3];
    this.#radius = Math.max(1, width) / 2;
  }

  lineTo(x: number, y: number): void {
    this.#fromX = this.#x;
    this.#fromY = this.#y;
    this.#x = x;
    this.#y = y;
    this.#drawSegment();
  }

  lift(): void {
    if (this.#lastStep === 'lifted') return;
    if (this.#lastStep !== 'landed') this.#outline.fill(this.#rgb, this.#alpha);
    if (this.#lastStep !== 'outline') {
      // A sample with no neighbours gets a larger disc, because it would otherwise be hard to see.
      this.#outline.addDisc(this.#x, this.#y, this.#lastStep === 'landed' ? 2 * this.#radius : this.#radius);
      this.#outline.fill(this.#rgb, this.#alpha);
    }
    this.#lastStep = 'lifted';
  }

  /**
   * The segment is read from fields, because JavaScript engines allocate memory for each non-integer argument of a
   * large function.
   */
  #drawSegment(): void {
    const lastStep = this.#lastStep;
    const radius = this.#radius;
    const dx = this.#x - this.#fromX;
    const dy = this.#y - this.#fromY;
    const isDirect = lastStep !== 'lifted' && this.#alpha === 255;
    if (isDirect && radius <= MAX_SHALLOW_RADIUS && dx > 0 && Math.abs(dy) <= dx) {
      this.#lastStep = 'across';
      return this.#drawDirect(lastStep === 'up' || lastStep === 'down');
    }
    if (isDirect && radius <= MAX_STEEP_RADIUS && dx >= MIN_STEEP_WIDTH) {
      this.#lastStep = dy > 0 ? 'down' : 'up';
      return this.#drawDirect(lastStep !== this.#lastStep);
    }
    if (lastStep === 'across' || lastStep === 'up' || lastStep === 'down') {
      this.#outline.fill(this.#rgb, this.#alpha);
      this.#outline.addDisc(this.#fromX, this.#fromY, radius);
    }
    if (lastStep !== 'lifted' && dx > 0) this.#outline.addSides(this.#fromX, this.#fromY, this.#x, this.#y, radius);
    this.#outline.addDisc(this.#x, this.#y, radius);
    this.#lastStep = lastStep === 'lifted' ? 'landed' : 'outline';
  }

  /**
   * Paints the segment one row or column of pixels at a time. `u` is the axis along which the segment is longer, and
   * `v` is the other axis. A segment that follows a turn starts a little early, in place of a join.
   */
  #drawDirect(isTurn: boolean): void {
    const { width, height, pixels } = this.#bitmap;
    const isSteep = this.#lastStep !== 'across';
    const uSize = isSteep ? height : width;
    const vSize = isSteep ? width : height;
    const uStep = isSteep ? width : 1;
    const vStep = isSteep ? 1 : width;
    const u0 = isSteep ? this.#fromY : this.#fromX;
    const v0 = isSteep ? this.#fromX : this.#fromY;
    const u1 = isSteep ? this.#y : this.#x;
    const v1 = isSteep ? this.#x : this.#y;
    const overlap = isTurn ? this.#radius * TURN_OVERLAP : 0;
    const rgb = this.#rgb;
    const first = Math.max(0, Math.ceil((u0 < u1 ? u0 - overlap : u1) - 0.5));
    const end = Math.min(uSize, Math.ceil((u0 < u1 ? u1 : u0 + overlap) - 0.5));
    if (first >= end) return;
    const slope = (v1 - v0) / (u1 - u0);
    const reach = this.#radius * Math.sqrt(1 + slope * slope);
    // The start comes from the nearer end, because the other end may be so far away that precision is lost.
    const start = Math.abs(u1) < Math.abs(u0) ? v1 + (first + 0.5 - u1) * slope : v0 + (first + 0.5 - u0) * slope;
    if (Math.abs(start) > vSize + uSize + 2 * reach) return;
    // The loop uses fixed-point numbers. `edge` has twice the subpixel bits, so that its steps add up to no visible
    // error.
    const thickness = (2 * reach * SUBPIXELS) | 0;
    const step = (slope * SUBPIXELS * SUBPIXELS) | 0;
    const limit = vSize << SUBPIXEL_BITS;
    let edge = ((start - reach) * SUBPIXELS * SUBPIXELS) | 0;
    for (let slice = (first * uStep) | 0, stop = (end * uStep) | 0; slice < stop; slice += uStep, edge += step) {
      let from = edge >> SUBPIXEL_BITS;
      let to = from + thickness;
      if (from < 0) from = 0;
      if (to > limit) to = limit;
      if (from >= to) continue;
      let at = slice + (from >> SUBPIXEL_BITS) * vStep;
      let rest = to - from;
      let coverage = SUBPIXELS - (from & (SUBPIXELS - 1));
      if (coverage > rest) coverage = rest;
      putPixel(pixels, at, rgb, coverage - (coverage >> SUBPIXEL_BITS));
      for (rest -= coverage, at += vStep; rest >= SUBPIXELS; rest -= SUBPIXELS, at += vStep)
        pixels[at] = rgb | (255 << 24);
      if (rest > 0) putPixel(pixels, at, rgb, rest);
    }
  }
}

function putPixel(pixels: Int32Array, at: number, rgb: number, alpha: number): void {
  const under = pixels[at]!;
  if (under === 0) pixels[at] = rgb | (alpha << 24);
  // The line must not get darker where it overlaps itself.
  else if ((under & 0xffffff) === rgb) pixels[at] = rgb | (Math.max(alpha, under >>> 24) << 24);
  else pixels[at] = blendOver(under, rgb, alpha);
}
