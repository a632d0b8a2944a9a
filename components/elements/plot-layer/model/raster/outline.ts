// Draws any line, antialiased and with round joins. The line only goes from left to right, so each thin vertical strip
// crosses it once, and a top and a bottom for each strip describe it. Each pixel is written once, however many segments
// cross it.
import { type Bitmap, SUBPIXELS, SUBPIXEL_BITS, toSubpixels, blendOver } from './bitmap.js';

const STRIP_BITS = 2;
/** The number of strips in one pixel column. */
const STRIPS = 1 << STRIP_BITS;
/** Marks an empty strip. It is greater than any real top. */
const NO_TOP = 1 << 29;

export class Outline {
  readonly #bitmap: Bitmap;
  readonly #tops: Int32Array;
  readonly #bottoms: Int32Array;
  /** For each row, the difference between its coverage and the coverage of the row above. */
  readonly #coverageDeltas: Int32Array;
  /** The first and the last strip that are not empty. */
  #first = NO_TOP;
  #last = -1;

  constructor(bitmap: Bitmap) {
    this.#bitmap = bitmap;
    this.#tops = new Int32Array(bitmap.width * STRIPS).fill(NO_TOP);
    this.#bottoms = new Int32Array(bitmap.width * STRIPS);
    this.#coverageDeltas = new Int32Array(bitmap.height + 2);
  }

  /** Adds the two sides of a segment that goes to the right. The caller adds a disc at each end. */
  addSides(x0: number, y0: number, x1: number, y1: number, radius: number): void {
    const slope = (y1 - y0) / (x1 - x0);
    const reach = radius / Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    // The intercept comes from the nearer end, because the other end may be so far away that precision is lost.
    const intercept = Math.abs(x1) < Math.abs(x0) ? y1 - x1 * slope : y0 - x0 * slope;
    for (let side = -1; side <= 1; side += 2) {
      const shift = -side * (y1 - y0) * reach;
      const first = Math.max(0, Math.ceil((x0 + shift) * STRIPS - 0.5));
      const last = Math.min(this.#tops.length - 1, Math.floor((x1 + shift) * STRIPS - 0.5));
      if (first > last) continue;
      this.#include(first | 0, last | 0);
      let y = intercept + ((first + 0.5) / STRIPS - shift) * slope + side * (x1 - x0) * reach;
      for (let strip = first | 0, stop = last | 0; strip <= stop; strip++, y += slope / STRIPS)
        this.#widen(strip, y, y);
    }
  }

  addDisc(x: number, y: number, radius: number): void {
    const first = Math.max(0, Math.floor((x - radius) * STRIPS - 0.5) + 1);
    const last = Math.min(this.#tops.length - 1, Math.floor((x + radius) * STRIPS - 0.5));
    if (first > last) return;
    this.#include(first | 0, last | 0);
    for (let strip = first | 0, stop = last | 0; strip <= stop; strip++) {
      const rise = Math.sqrt(Math.abs(radius ** 2 - ((strip + 0.5) / STRIPS - x) ** 2));
      this.#widen(strip, y - rise, y + rise);
    }
  }

  /** Paints everything that has been added, and then empties the outline. */
  fill(rgb: number, alpha: number): void {
    const { width, pixels } = this.#bitmap;
    const [tops, bottoms, deltas] = [this.#tops, this.#bottoms, this.#coverageDeltas];
    for (let column = this.#first >> STRIP_BITS; column <= this.#last >> STRIP_BITS; column++) {
      let highest = NO_TOP;
      let lowest = 0;
      for (let strip = column * STRIPS, stop = strip + STRIPS; strip < stop; strip++) {
        const top = tops[strip]!;
        const bottom = bottoms[strip]!;
        tops[strip] = NO_TOP;
        bottoms[strip] = 0;
        if (top >= bottom) continue;
        deltas[top >> SUBPIXEL_BITS]! += SUBPIXELS - (top & (SUBPIXELS - 1));
        deltas[(top >> SUBPIXEL_BITS) + 1]! += top & (SUBPIXELS - 1);
        deltas[bottom >> SUBPIXEL_BITS]! -= SUBPIXELS - (bottom & (SUBPIXELS - 1));
        deltas[(bottom >> SUBPIXEL_BITS) + 1]! -= bottom & (SUBPIXELS - 1);
        highest = Math.min(highest, top);
        lowest = Math.max(lowest, bottom);
      }
      if (highest === NO_TOP) continue;
      const end = (lowest >> SUBPIXEL_BITS) + 1;
      for (let row = highest >> SUBPIXEL_BITS, coverage = 0, at = row * width + column; row < end; row++, at += width) {
        coverage += deltas[row]!;
        deltas[row] = 0;
        const weight = ((coverage >> STRIP_BITS) * alpha + SUBPIXELS / 2) >> SUBPIXEL_BITS;
        if (weight > 0) pixels[at] = blendOver(pixels[at]!, rgb, weight);
      }
      deltas[end] = 0;
    }
    this.#first = NO_TOP;
    this.#last = -1;
  }

  #include(first: number, last: number): void {
    this.#first = Math.min(this.#first, first);
    this.#last = Math.max(this.#last, last);
  }

  #widen(strip: number, top: number, bottom: number): void {
    const { height } = this.#bitmap;
    this.#tops[strip] = Math.min(this.#tops[strip]!, toSubpixels(top, height));
    this.#bottoms[strip] = Math.max(this.#bottoms[strip]!, toSubpixels(bottom, height));
  }
}
