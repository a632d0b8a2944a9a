// Draws a line. A thin, opaque one needs no care at its joins, so its segments go straight into the pixels, which is far
// quicker. All else, and steep segments that crowd one another, go by way of an outline.
import { type Bitmap, FINE, FINE_BITS, type Rgba, over, packRgb } from './bitmap.js';
import { Outline } from './outline.js';
import type { Pen } from './reduce.js';

/** Up to these, a missing join does not show. */
const GENTLE_RADIUS = 1.6;
const STEEP_RADIUS = 0.8;
const EARLY = 0.75;
/** Steep segments that are narrower than this share their pixels. */
const CROWDED = 1;

export class Stroke implements Pen {
  readonly #bitmap: Bitmap;
  readonly #outline: Outline;
  #rgb = 0;
  #alpha = 0;
  #radius = 0.5;
  /** What brought the pen where it is. After `landed` and `outline`, there is a disc. */
  #came: 'lifted' | 'landed' | 'outline' | 'across' | 'up' | 'down' = 'lifted';
  #fromX = NaN;
  #fromY = NaN;
  #x = NaN;
  #y = NaN;

  constructor(bitmap: Bitmap) {
    this.#bitmap = bitmap;
    this.#outline = new Outline(bitmap);
  }

  choose(color: Rgba, width: number): void {
    this.#rgb = packRgb(color);
    this.#alpha = color[3];
    this.#radius = Math.max(1, width) / 2;
  }

  lineTo(x: number, y: number): void {
    this.#fromX = this.#x;
    this.#fromY = this.#y;
    this.#x = x;
    this.#y = y;
    this.#advance();
  }

  lift(): void {
    if (this.#came === 'lifted') return;
    if (this.#came !== 'landed') this.#outline.fill(this.#rgb, this.#alpha);
    if (this.#came !== 'outline') {
      // A sample by itself would be a speck.
      this.#outline.addDisc(this.#x, this.#y, this.#came === 'landed' ? 2 * this.#radius : this.#radius);
      this.#outline.fill(this.#rgb, this.#alpha);
    }
    this.#came = 'lifted';
  }

  /** It reads the segment from fields, as engines allocate for each fraction that is passed to a large function. */
  #advance(): void {
    const came = this.#came;
    const radius = this.#radius;
    const dx = this.#x - this.#fromX;
    const dy = this.#y - this.#fromY;
    const isDirect = came !== 'lifted' && this.#alpha === 255;
    if (isDirect && radius <= GENTLE_RADIUS && dx > 0 && Math.abs(dy) <= dx) {
      this.#came = 'across';
      return this.#band(came === 'up' || came === 'down');
    }
    if (isDirect && radius <= STEEP_RADIUS && dx >= CROWDED) {
      this.#came = dy > 0 ? 'down' : 'up';
      return this.#band(came !== this.#came);
    }
    if (came === 'across' || came === 'up' || came === 'down') {
      this.#outline.fill(this.#rgb, this.#alpha);
      this.#outline.addDisc(this.#fromX, this.#fromY, radius);
    }
    if (came !== 'lifted' && dx > 0) this.#outline.addSides(this.#fromX, this.#fromY, this.#x, this.#y, radius);
    this.#outline.addDisc(this.#x, this.#y, radius);
    this.#came = came === 'lifted' ? 'landed' : 'outline';
  }

  /**
   * Paints the segment one slice of pixels at a time. `u` is the axis that it goes further along, and `v` the other. In
   * place of a join, one that turns starts a little early.
   */
  #band(isTurn: boolean): void {
    const { width, height, pixels } = this.#bitmap;
    const isSteep = this.#came !== 'across';
    const uSize = isSteep ? height : width;
    const vSize = isSteep ? width : height;
    const uStep = isSteep ? width : 1;
    const vStep = isSteep ? 1 : width;
    const u0 = isSteep ? this.#fromY : this.#fromX;
    const v0 = isSteep ? this.#fromX : this.#fromY;
    const u1 = isSteep ? this.#y : this.#x;
    const v1 = isSteep ? this.#x : this.#y;
    const early = isTurn ? this.#radius * EARLY : 0;
    const rgb = this.#rgb;
    const first = Math.max(0, Math.ceil((u0 < u1 ? u0 - early : u1) - 0.5));
    const end = Math.min(uSize, Math.ceil((u0 < u1 ? u1 : u0 + early) - 0.5));
    if (first >= end) return;
    const slope = (v1 - v0) / (u1 - u0);
    const reach = this.#radius * Math.sqrt(1 + slope * slope);
    // By the nearer end, as the other may be too far off for any precision.
    const start = Math.abs(u1) < Math.abs(u0) ? v1 + (first + 0.5 - u1) * slope : v0 + (first + 0.5 - u0) * slope;
    if (Math.abs(start) > vSize + uSize + 2 * reach) return;
    // In whole numbers, of which `edge` has twice the fine bits, so that its steps add up to no error that shows.
    const thickness = (2 * reach * FINE) | 0;
    const step = (slope * FINE * FINE) | 0;
    const limit = vSize << FINE_BITS;
    let edge = ((start - reach) * FINE * FINE) | 0;
    for (let slice = (first * uStep) | 0, stop = (end * uStep) | 0; slice < stop; slice += uStep, edge += step) {
      let from = edge >> FINE_BITS;
      let to = from + thickness;
      if (from < 0) from = 0;
      if (to > limit) to = limit;
      if (from >= to) continue;
      let at = slice + (from >> FINE_BITS) * vStep;
      let rest = to - from;
      let cover = FINE - (from & (FINE - 1));
      if (cover > rest) cover = rest;
      put(pixels, at, rgb, cover - (cover >> FINE_BITS));
      for (rest -= cover, at += vStep; rest >= FINE; rest -= FINE, at += vStep) pixels[at] = rgb | (255 << 24);
      if (rest > 0) put(pixels, at, rgb, rest);
    }
  }
}

function put(pixels: Int32Array, at: number, rgb: number, alpha: number): void {
  const under = pixels[at]!;
  if (under === 0) pixels[at] = rgb | (alpha << 24);
  // Where the line meets itself, it is no darker.
  else if ((under & 0xffffff) === rgb) pixels[at] = rgb | (Math.max(alpha, under >>> 24) << 24);
  else pixels[at] = over(under, rgb, alpha);
}
