import { windowOf } from '../dom/tree.js';

/** Scrolling has ended after this many milliseconds without a scroll event. WebKit has no `scrollend`. */
const IDLE_DELAY = 120;
/**
 * The number of frames to wait after that delay. On a busy page the next event may be late, and Firefox sends no event
 * in some frames.
 */
const QUIET_FRAMES = 3;

/** Tracks whether scrolling is in progress. */
export class ScrollActivity {
  readonly #host: Element;
  readonly #onScrollEnd: () => void;
  #timer: number | undefined;

  constructor(host: Element, onScrollEnd: () => void) {
    this.#host = host;
    this.#onScrollEnd = onScrollEnd;
  }

  get isScrolling(): boolean {
    return this.#timer !== undefined;
  }

  noteScroll(): void {
    clearTimeout(this.#timer);
    const timer = setTimeout(() => this.#endAfterFrames(timer, QUIET_FRAMES), IDLE_DELAY);
    this.#timer = timer;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #endAfterFrames(timer: number, frames: number): void {
    if (timer !== this.#timer) return;
    if (frames > 0)
      return void windowOf(this.#host).requestAnimationFrame(() => this.#endAfterFrames(timer, frames - 1));
    this.stop();
    this.#onScrollEnd();
  }
}
