/** Pixel positions are clamped to this value. It is far outside the picture, but its square is still finite. */
const MAX_PIXEL = 1e150;

/**
 * Maps values to pixels: `from` to 0, and `to` to `size`. It halves all values, so that a difference cannot overflow.
 */
export class Scale {
  readonly size: number;
  readonly #from: number;
  readonly #span: number;
  readonly #factor: number;

  constructor(from: number, to: number, size: number) {
    this.size = size;
    this.#from = from / 2;
    this.#span = to / 2 - from / 2;
    this.#factor = size / this.#span;
  }

  pixelOf(value: number): number {
    const pixel = (value * 0.5 - this.#from) * this.#factor;
    return pixel > MAX_PIXEL ? MAX_PIXEL : pixel < -MAX_PIXEL ? -MAX_PIXEL : pixel;
  }

  valueAt(pixel: number): number {
    return (this.#from + (pixel / this.size) * this.#span) * 2;
  }
}
