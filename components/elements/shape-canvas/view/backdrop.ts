import { make } from '../../../dom/make.js';
import type { Size } from '../../../dom/measure.js';
import type { Camera } from '../model/camera.js';

/** The picture under the shapes. */
export class Backdrop {
  state: 'none' | 'loading' | 'loaded' | 'failed' = 'none';
  /** Resolves when the picture has loaded or failed. */
  settled: Promise<unknown> | undefined;
  readonly #onSettle: (src: string) => void;
  #src: string | null = null;
  #image: HTMLImageElement | undefined;

  constructor(onSettle: (src: string) => void) {
    this.#onSettle = onSettle;
  }

  /** The size of the picture as it is shown, after any EXIF rotation. */
  get size(): Size | undefined {
    const { naturalWidth: width = 0, naturalHeight: height = 0 } = (this.state === 'loaded' && this.#image) || {};
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  /** Starts to load a picture. Returns whether `src` differs from the previous one. */
  load(src: string | null): boolean {
    if ((src || null) === this.#src) return false;
    this.#src = src || null;
    this.state = src ? 'loading' : 'none';
    const image = (this.#image = src ? Object.assign(make('img'), { alt: '', draggable: false, src }) : undefined);
    for (const type of ['load', 'error'])
      image?.addEventListener(type, () => {
        if (image !== this.#image) return;
        this.state = type === 'load' ? 'loaded' : 'failed';
        this.#onSettle(src!);
      });
    this.settled = image && new Promise((resolve) => (image.onload = image.onerror = resolve));
    return true;
  }

  /** Positions `sheet`, the element that covers the canvas's whole extent. */
  place(sheet: HTMLElement, extent: Size | undefined, camera: Camera): void {
    const image = this.state === 'loaded' ? this.#image : undefined;
    if (sheet.firstChild !== (image ?? null)) sheet.replaceChildren(...(image ? [image] : []));
    sheet.hidden = !extent;
    if (!extent) return;
    // Browsers limit the size of a box, so the sheet is laid out at a moderate size and then scaled.
    const unit =
      Math.max(extent.width, extent.height) / (image ? Math.max(image.naturalWidth, image.naturalHeight, 1) : 1000);
    const { x, y } = camera.toScreen({ x: 0, y: 0 });
    const transform = `translate(${x}px, ${y}px) scale(${camera.view.zoom * unit})`;
    Object.assign(sheet.style, { width: `${extent.width / unit}px`, height: `${extent.height / unit}px`, transform });
  }
}
