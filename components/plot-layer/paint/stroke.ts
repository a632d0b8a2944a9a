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
    const { width, height } = this.#bitmap;
    const x0 = this.#x;
    const y0 = this.#y;
    const came = this.#came;
    const radius = this.#radius;
    this.#x = x;
    this.#y = y;
    if (came !== 'lifted' && this.#alpha === 255) {
      // In place of a join, a segment that turns starts a little early.
      const early = radius * EARLY;
      if (radius <= GENTLE_RADIUS && x > x0 && Math.abs(y - y0) <= x - x0) {
        this.#came = 'across';
        return this.#band(x0, y0, x, y, came === 'up' || came === 'down' ? early : 0, 0, width, 1, height, width);
      }
      if (radius <= STEEP_RADIUS && x - x0 >= CROWDED) {
        this.#came = y > y0 ? 'down' : 'up';
        const lead = came === this.#came ? 0 : early;
        if (y > y0) return this.#band(y0, x0, y, x, lead, 0, height, width, width, 1);
        return this.#band(y, x, y0, x0, 0, lead, height, width, width, 1);
      }
    }
    if (came === 'across' || came === 'up' || came === 'down') {
      this.#outline.fill(this.#rgb, this.#alpha);
      this.#outline.addDisc(x0, y0, radius);
    }
    if (came !== 'lifted' && x > x0) this.#outline.addSides(x0, y0, x, y, radius);
    this.#outline.addDisc(x, y, radius);
    this.#came = came === 'lifted' ? 'landed' : 'outline';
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

  /**
   * A segment that goes further along `u` than along `v`, one slice of pixels at a time. `lead` and `trail` lengthen it.
   * Each axis has its size in pixels, and the step between two of them in the bitmap.
   */
  #band(
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    lead: number,
    trail: number,
    uSize: number,
    uStep: number,
    vSize: number,
    vStep: number,
  ): void {
    const { pixels } = this.#bitmap;
    const rgb = this.#rgb;
    const first = Math.max(0, Math.ceil(u0 - lead - 0.5));
    const end = Math.min(uSize, Math.ceil(u1 + trail - 0.5));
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
