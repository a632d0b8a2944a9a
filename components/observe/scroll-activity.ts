import { windowOf } from '../dom/tree.js';

/** Milliseconds without a scroll event after which scrolling has ended. WebKit has no `scrollend`. */
const REST = 120;
/** And frames after that: on a busy page the next event may only be late, and Firefox sends none in some frames. */
const QUIET_FRAMES = 3;

/** Knows whether a scroll is under way. */
export class ScrollActivity {
  readonly #host: Element;
  readonly #onRest: () => void;
  #timer: number | undefined;

  constructor(host: Element, onRest: () => void) {
    this.#host = host;
    this.#onRest = onRest;
  }

  get isScrolling(): boolean {
    return this.#timer !== undefined;
  }

  noteScroll(): void {
    clearTimeout(this.#timer);
    const timer = setTimeout(() => this.#rest(timer, QUIET_FRAMES), REST);
    this.#timer = timer;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #rest(timer: number, frames: number): void {
    if (timer !== this.#timer) return;
    if (frames > 0) return void windowOf(this.#host).requestAnimationFrame(() => this.#rest(timer, frames - 1));
    this.stop();
    this.#onRest();
  }
}
