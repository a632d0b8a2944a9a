/** The images of `image` shapes. */
export class Pictures {
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #onSettle: (src: string, hasLoaded: boolean) => void;

  constructor(onSettle: (src: string, hasLoaded: boolean) => void) {
    this.#onSettle = onSettle;
  }

  /** `undefined` until it has loaded. */
  get(src: string): HTMLImageElement | undefined {
    let image = this.#images.get(src);
    if (!image) {
      this.#images.set(src, (image = new Image()));
      image.onload = image.onerror = (event): void => this.#onSettle(src, (event as Event).type === 'load');
      image.src = src;
    }
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  }

  /** Lets go of all others. */
  keep(inUse: () => Iterable<string | undefined>): void {
    if (this.#images.size === 0) return;
    const kept = new Set(inUse());
    for (const src of this.#images.keys()) if (!kept.has(src)) this.#images.delete(src);
  }
}
