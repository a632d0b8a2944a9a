/** Loads and caches the images of `image` shapes. */
export class ImageCache {
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #onSettle: (src: string, hasLoaded: boolean) => void;

  constructor(onSettle: (src: string, hasLoaded: boolean) => void) {
    this.#onSettle = onSettle;
  }

  /** Returns the image, or `undefined` until it has loaded. The first call starts the load. */
  get(src: string): HTMLImageElement | undefined {
    let image = this.#images.get(src);
    if (!image) {
      this.#images.set(src, (image = new Image()));
      image.onload = image.onerror = (event): void => this.#onSettle(src, (event as Event).type === 'load');
      image.src = src;
    }
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  }

  /** Keeps the images that are in use, and releases all others. */
  keep(inUse: () => Iterable<string | undefined>): void {
    if (this.#images.size === 0) return;
    const kept = new Set(inUse());
    for (const src of this.#images.keys()) if (!kept.has(src)) this.#images.delete(src);
  }
}
