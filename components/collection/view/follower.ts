import type { View } from './scroll-port.js';

/** Under a browser zoom, the last scroll position can fall short of the end by this much. */
const NEAR = 4;

/** Knows whether the reader is at the end of the list, for `follow`. */
export class Follower {
  /** A list that does not scroll itself yet will start at its end. */
  #isAtOwnEnd = true;
  #showsEndInPage = false;
  #isPaused = false;

  holds({ isOwn }: View): boolean {
    return isOwn ? this.#isAtOwnEnd : this.#showsEndInPage;
  }

  /** Takes the distance from the start of the view to the end of the list. */
  note({ isOwn, size, endRoom }: View, toEnd: number): void {
    if (this.#isPaused) return;
    const isWithin = toEnd + endRoom <= size + NEAR;
    this.#isAtOwnEnd = !isOwn || isWithin;
    this.#showsEndInPage = !isOwn && isWithin && toEnd > 0;
  }

  /** Takes how far the view is past the extent. Rows that leave also move it, but only as far back as the end. */
  noteScroll({ isOwn, endRoom }: View, overshoot: number): void {
    if (!isOwn || overshoot < endRoom - NEAR) this.letGo();
  }

  letGo(): void {
    this.#isAtOwnEnd = this.#showsEndInPage = this.#isPaused = false;
  }

  /** Lets go until the next scroll or rest. A smooth scroll starts too slowly to tell, and following would cancel it. */
  pause(): void {
    this.letGo();
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
  }

  restart(): void {
    this.#isAtOwnEnd = true;
  }
}
