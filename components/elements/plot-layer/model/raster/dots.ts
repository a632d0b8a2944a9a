// Draws points. Points on the same pixel are counted and drawn as one dot, as opaque as all of them together.
import type { Samples } from '../samples.js';
import { type Bitmap, type Rgba, blendOver, packRgb } from './bitmap.js';
import type { Scale } from '../scale.js';

const MAX_COUNT = 255;

/** Lists the pixels of a dot, as offsets from its centre pixel. */
function dotPixels(radius: number): { dx: number; dy: number; coverage: number }[] {
  const reach = Math.ceil(radius);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach);
  return offsets
    .flatMap((dy) => offsets.map((dx) => ({ dx, dy, coverage: Math.min(1, radius + 0.5 - Math.hypot(dx, dy)) })))
    .filter(({ coverage }) => coverage > 0.02);
}

export class Dots {
  readonly #bitmap: Bitmap;
  /** The number of points on each pixel of the picture and of a margin around it. It is all zero between draws. */
  #counts = new Uint8Array();

  constructor(bitmap: Bitmap) {
    this.#bitmap = bitmap;
  }

  draw(samples: Samples, xScale: Scale, yScale: Scale, color: Rgba, diameter: number): void {
    const { width, height, pixels } = this.#bitmap;
    const radius = Math.max(1, diameter) / 2;
    const margin = Math.ceil(radius);
    const [columns, rows] = [width + 2 * margin, height + 2 * margin];
    if (this.#counts.length < columns * rows) this.#counts = new Uint8Array(columns * rows);
    const [counts, ys] = [this.#counts, samples.y.values];
    const [from, to] = samples.indexRange(xScale.valueAt(-margin), xScale.valueAt(width + margin));
    const marked = new Int32Array(Math.min(to - from, counts.length));
    let total = 0;
    for (let at = from; at < to; at++) {
      const x = xScale.pixelOf(samples.xAt(at)) + margin;
      const y = yScale.pixelOf(ys[at]!) + margin;
      if (!(x >= 0 && x < columns && y >= 0 && y < rows)) continue;
      const cell = (y | 0) * columns + (x | 0);
      if (counts[cell] === 0) marked[total++] = cell;
      if (counts[cell]! < MAX_COUNT) counts[cell]!++;
    }

    const [spots, rgb] = [dotPixels(radius), packRgb(color)];
    const alphas: Uint8ClampedArray[] = [];
    const alphasFor = (count: number): Uint8ClampedArray =>
      (alphas[count] ??= Uint8ClampedArray.from(
        spots,
        ({ coverage }) => 255 - 255 * (1 - (coverage * color[3]) / 255) ** count,
      ));
    // The cells are drawn in memory order, so that neighbouring pixels are still in the CPU cache.
    for (const cell of marked.subarray(0, total).sort()) {
      const spotAlphas = alphasFor(counts[cell]!);
      const [left, top] = [(cell % columns) - margin, ((cell / columns) | 0) - margin];
      counts[cell] = 0;
      for (let spot = 0; spot < spots.length; spot++) {
        const x = left + spots[spot]!.dx;
        const y = top + spots[spot]!.dy;
        if (x >= 0 && x < width && y >= 0 && y < height && spotAlphas[spot]! > 0)
          pixels[y * width + x] = blendOver(pixels[y * width + x]!, rgb, spotAlphas[spot]!);
      }
    }
  }
}
