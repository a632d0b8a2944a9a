// Draws points. Those on one pixel are counted, and drawn as one dot that is as dense as all of them.
import type { Samples } from '../data/samples.js';
import { type Bitmap, type Rgba, over, packRgb } from './bitmap.js';
import type { Scale } from './scale.js';

const MAX_COUNT = 255;

/** The pixels of a dot, from its middle one. */
function spotsOf(radius: number): { dx: number; dy: number; cover: number }[] {
  const reach = Math.ceil(radius);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach);
  return offsets
    .flatMap((dy) => offsets.map((dx) => ({ dx, dy, cover: Math.min(1, radius + 0.5 - Math.hypot(dx, dy)) })))
    .filter(({ cover }) => cover > 0.02);
}

export class Dots {
  readonly #bitmap: Bitmap;
  /** For the picture and a margin around it. All zero between drawings. */
  #counts = new Uint8Array();

  constructor(bitmap: Bitmap) {
    this.#bitmap = bitmap;
  }

  draw(samples: Samples, across: Scale, down: Scale, color: Rgba, diameter: number): void {
    const { width, height, pixels } = this.#bitmap;
    const radius = Math.max(1, diameter) / 2;
    const margin = Math.ceil(radius);
    const [columns, rows] = [width + 2 * margin, height + 2 * margin];
    if (this.#counts.length < columns * rows) this.#counts = new Uint8Array(columns * rows);
    const [counts, ys] = [this.#counts, samples.y.values];
    const [from, to] = samples.within(across.valueAt(-margin), across.valueAt(width + margin));
    const marked = new Int32Array(Math.min(to - from, counts.length));
    let total = 0;
    for (let at = from; at < to; at++) {
      const x = across.pixelOf(samples.xAt(at)) + margin;
      const y = down.pixelOf(ys[at]!) + margin;
      if (!(x >= 0 && x < columns && y >= 0 && y < rows)) continue;
      const cell = (y | 0) * columns + (x | 0);
      if (counts[cell] === 0) marked[total++] = cell;
      if (counts[cell]! < MAX_COUNT) counts[cell]!++;
    }

    const [spots, rgb] = [spotsOf(radius), packRgb(color)];
    const alphas: Uint8ClampedArray[] = [];
    const alphasFor = (count: number): Uint8ClampedArray =>
      (alphas[count] ??= Uint8ClampedArray.from(
        spots,
        ({ cover }) => 255 - 255 * (1 - (cover * color[3]) / 255) ** count,
      ));
    // In order, so that neighbours are still in the cache.
    for (const cell of marked.subarray(0, total).sort()) {
      const shares = alphasFor(counts[cell]!);
      const [left, top] = [(cell % columns) - margin, ((cell / columns) | 0) - margin];
      counts[cell] = 0;
      for (let spot = 0; spot < spots.length; spot++) {
        const x = left + spots[spot]!.dx;
        const y = top + spots[spot]!.dy;
        if (x >= 0 && x < width && y >= 0 && y < height && shares[spot]! > 0)
          pixels[y * width + x] = over(pixels[y * width + x]!, rgb, shares[spot]!);
      }
    }
  }
}
