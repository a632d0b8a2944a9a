// A canvas and the thread that paints it. A canvas cannot move to another thread, so the whole surface is replaced.
import type { Samples } from '../model/samples.js';
import { Painter, type Picture } from './painter.js';
import { pack } from './packed-marks.js';
import { type WorkerConnection, connectToWorker } from './worker-pool.js';

/**
 * Whether the worker sends each picture back as a bitmap. Transferring the canvas to the worker saves the page that
 * copy, but only Chromium shows such a canvas reliably: WebKit can lose the first picture at each size. No feature test
 * detects this, so the vendor decides.
 */
const usesBitmaps = (): boolean => !navigator.vendor.startsWith('Google');

export class Surface {
  readonly canvas: HTMLCanvasElement;
  readonly #onPainted: () => void;
  readonly #connection: WorkerConnection | undefined;
  readonly #confirmations: ((isHandedOver: boolean) => void)[] = [];
  #painter: Painter | undefined;
  /** The key of each set of samples that the worker has a copy of. */
  #keys: Map<Samples, number> | undefined;
  #keyCount = 0;
  #spare: ArrayBuffer | undefined;

  constructor(container: HTMLElement, wantsWorker: boolean, onPainted: () => void, onFailure: () => void) {
    this.canvas = container.appendChild(container.ownerDocument.createElement('canvas'));
    this.#onPainted = onPainted;
    if (!wantsWorker) return;
    this.#connection = connectToWorker({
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
    return !!this.#connection;
  }

  paint(picture: Picture): void {
    if (!this.#connection) {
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
    this.#connection.send({
      picture: { ...picture, marks: pack(marks, this.#spare) },
      canvas: before || usesBitmaps() ? undefined : this.canvas.transferControlToOffscreen(),
    });
  }

  /** Resolves to true when the page has received the painted pixels, or to false if it never will. */
  whenPresented(): Promise<boolean> {
    return new Promise((resolve) => {
      if (!this.#connection || usesBitmaps()) return resolve(true);
      this.#confirmations.push(resolve);
      this.#connection.send({ confirm: true });
    });
  }

  close(): void {
    for (const resolve of this.#confirmations.splice(0)) resolve(false);
    this.#connection?.disconnect();
    this.canvas.remove();
  }

  #show(bitmap: ImageBitmap): void {
    const { canvas } = this;
    if (canvas.width !== bitmap.width || canvas.height !== bitmap.height)
      Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  }
}
