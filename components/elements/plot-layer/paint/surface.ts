// A canvas, and the thread that paints it. A canvas cannot change threads, so a surface is replaced instead.
import type { Samples } from '../data/samples.js';
import { Painter, type Picture } from './painter.js';
import { pack } from './parcel.js';
import { type Seat, takeSeat } from './worker-pool.js';

/**
 * A canvas that is given to the worker spares the page a copy of each picture, but only Chromium shows it reliably:
 * WebKit can lose the first picture at each size, and no feature tells of that. Elsewhere the page is sent bitmaps.
 */
const keepsCanvas = (): boolean => !navigator.vendor.startsWith('Google');

export class Surface {
  readonly canvas: HTMLCanvasElement;
  readonly #onPainted: () => void;
  readonly #seat: Seat | undefined;
  readonly #confirmations: ((isHandedOver: boolean) => void)[] = [];
  #painter: Painter | undefined;
  /** The samples that the worker has a copy of. */
  #keys: Map<Samples, number> | undefined;
  #keyCount = 0;
  #spare: ArrayBuffer | undefined;

  constructor(holder: HTMLElement, wantsWorker: boolean, onPainted: () => void, onFailure: () => void) {
    this.canvas = holder.appendChild(holder.ownerDocument.createElement('canvas'));
    this.#onPainted = onPainted;
    if (!wantsWorker) return;
    this.#seat = takeSeat({
      onPainted: (spare, bitmap) => {
        this.#spare = spare;
        if (bitmap) this.#show(bitmap);
        onPainted();
      },
      onHandedOver: () => this.#confirmations.shift()!(true),
      onFailure,
    });
  }

  get isInWorker(): boolean {
    return !!this.#seat;
  }

  paint(picture: Picture): void {
    if (!this.#seat) {
      (this.#painter ??= new Painter(this.canvas)).paint(picture);
      return this.#onPainted();
    }
    const [before, keys] = [this.#keys, new Map<Samples, number>()];
    const marks = picture.marks.map((mark) => {
      const key = before?.get(mark.samples) ?? this.#keyCount++;
      keys.set(mark.samples, key);
      return { ...mark, samples: { key, patch: mark.samples.takePatch(!before?.has(mark.samples)) } };
    });
    this.#keys = keys;
    this.#seat.send({
      picture: { ...picture, marks: pack(marks, this.#spare) },
      canvas: before || keepsCanvas() ? undefined : this.canvas.transferControlToOffscreen(),
    });
  }

  /** Resolves once the page has what has been painted, or to false if it never will. */
  handOver(): Promise<boolean> {
    return new Promise((resolve) => {
      if (!this.#seat || keepsCanvas()) return resolve(true);
      this.#confirmations.push(resolve);
      this.#seat.send({ confirm: true });
    });
  }

  close(): void {
    for (const resolve of this.#confirmations.splice(0)) resolve(false);
    this.#seat?.leave();
    this.canvas.remove();
  }

  #show(bitmap: ImageBitmap): void {
    const { canvas } = this;
    if (canvas.width !== bitmap.width || canvas.height !== bitmap.height)
      Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  }
}
