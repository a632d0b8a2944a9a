// Paints a picture on a canvas, in a worker or on the main thread.
import type { Samples } from '../model/samples.js';
import type { PlotKind, PlotRange } from '../settings.js';
import type { Bitmap, Rgba } from '../model/raster/bitmap.js';
import { Dots } from '../model/raster/dots.js';
import { reduceLine } from '../model/raster/reduce.js';
import { Scale } from '../model/scale.js';
import { Stroke } from '../model/raster/stroke.js';

/** One series to draw. Sizes here and in `Picture` are in device pixels. */
export interface Mark<Data = Samples> {
  readonly samples: Data;
  readonly kind: PlotKind;
  readonly color: Rgba;
  readonly width: number;
}

export interface Picture<Marks = readonly Mark[]> {
  readonly width: number;
  readonly height: number;
  readonly range: PlotRange;
  readonly marks: Marks;
}

export class Painter {
  readonly #context: OffscreenCanvasRenderingContext2D;
  #tools: { image: ImageData; bitmap: Bitmap; stroke: Stroke; dots: Dots } | undefined;

  constructor(canvas: OffscreenCanvas | HTMLCanvasElement) {
    this.#context = (canvas as OffscreenCanvas).getContext('2d')!;
    canvas.addEventListener(
      'contextrestored',
      () => this.#tools && this.#context.putImageData(this.#tools.image, 0, 0),
    );
  }

  paint({ width, height, range, marks }: Picture): void {
    if (this.#tools?.image.width !== width || this.#tools.image.height !== height) {
      const image = new ImageData(width, height);
      const bitmap = { width, height, pixels: new Int32Array(image.data.buffer) };
      this.#tools = { image, bitmap, stroke: new Stroke(bitmap), dots: new Dots(bitmap) };
      Object.assign(this.#context.canvas, { width, height });
    }
    const { image, bitmap, stroke, dots } = this.#tools;
    const [xScale, yScale] = [new Scale(range.xMin, range.xMax, width), new Scale(range.yMax, range.yMin, height)];
    // Each row is cleared just before it is painted, so that it is still in the CPU cache.
    const isClear = new Uint8Array(height);
    const clear = (top: number, bottom: number): void => {
      for (let row = Math.max(0, Math.floor(top)); row < Math.min(height, bottom); row++) {
        if (!isClear[row]) bitmap.pixels.fill(0, row * width, (row + 1) * width);
        isClear[row] = 1;
      }
    };
    for (const mark of marks) {
      const { low, high } = mark.samples.y.extent();
      clear(yScale.pixelOf(high) - mark.width - 2, yScale.pixelOf(low) + mark.width + 2);
      if (mark.kind === 'points') dots.draw(mark.samples, xScale, yScale, mark.color, mark.width);
      else {
        stroke.setStyle(mark.color, mark.width);
        reduceLine(mark.samples, xScale, yScale, mark.width + 1, stroke);
      }
    }
    clear(0, height);
    this.#context.putImageData(image, 0, 0);
  }
}
