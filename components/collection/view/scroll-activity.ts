import { windowOf } from '../../foundation/tree.js';

/** Milliseconds without a scroll event after which scrolling has ended. WebKit has no `scrollend`. */
const REST = 150;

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
    // One frame more: on a busy page, the next scroll event may only be late.
    const timer = setTimeout(() => windowOf(this.#host).requestAnimationFrame(() => this.#rest(timer)), REST);
    this.#timer = timer;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #rest(timer: number): void {
    if (timer !== this.#timer) return;
    this.stop();
    this.#onRest();
  }
}
