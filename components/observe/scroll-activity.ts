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
  #scrolledAt = 0;

  constructor(host: Element, onScrollEnd: () => void) {
    this.#host = host;
    this.#onScrollEnd = onScrollEnd;
  }

  get isScrolling(): boolean {
    return this.#timer !== undefined;
  }

  /** It only notes the time, because setting a timer again in every frame of a scroll is slow. */
  noteScroll(): void {
    this.#scrolledAt = performance.now();
    if (!this.isScrolling) this.#wait(IDLE_DELAY);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(delay: number): void {
    const timer = setTimeout(() => this.#endAfterFrames(timer, QUIET_FRAMES), delay);
    this.#timer = timer;
  }

  #endAfterFrames(timer: number, frames: number): void {
    if (timer !== this.#timer) return;
    const left = this.#scrolledAt + IDLE_DELAY - performance.now();
    if (left >= 1) return this.#wait(left);
    if (frames > 0)
      return void windowOf(this.#host).requestAnimationFrame(() => this.#endAfterFrames(timer, frames - 1));
    this.stop();
    this.#onScrollEnd();
  }
}
