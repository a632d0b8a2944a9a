import { sum } from '../../util/numbers.js';
import type { View } from './scroll-port.js';

/** Under a browser zoom, the last scroll position can fall short of the end by this much. */
const NEAR = 4;
/** Milliseconds. A smooth scroll heads for where the end was when it began. */
const SCROLL_TIME = 400;

/** Knows whether the reader is at the end of the list, for `follow`. */
export class Follower {
  /** A list that does not scroll itself yet will start at its end. */
  #isAtOwnEnd = true;
  #showsEndInPage = false;
  #isPaused = false;
  #toEnd = Infinity;
  /** When the end has lately moved away from the view, and how far. */
  #growth: { time: number; distance: number }[] = [];

  holds({ isOwn }: View): boolean {
    return isOwn ? this.#isAtOwnEnd : this.#showsEndInPage;
  }

  /** Takes the distance from the start of the view to the end of the list. */
  note({ isOwn, size, endRoom }: View, toEnd: number): void {
    const time = performance.now();
    this.#growth = this.#growth.filter((each) => time - each.time < SCROLL_TIME);
    if (toEnd > this.#toEnd + NEAR) this.#growth.push({ time, distance: toEnd - this.#toEnd });
    this.#toEnd = toEnd;
    if (this.#isPaused) return;
    const isWithin = toEnd + endRoom <= size + NEAR;
    this.#isAtOwnEnd = !isOwn || isWithin;
    this.#showsEndInPage = !isOwn && isWithin && toEnd > 0;
  }

  /** Takes how far the view is past the extent. Rows that leave also move it, but only as far back as the end. */
  noteScroll({ isOwn, endRoom }: View, overshoot: number, distance: number): void {
    const recent = this.#growth.filter(({ time }) => performance.now() - time < SCROLL_TIME);
    const isNear = overshoot >= endRoom - NEAR - sum(recent.map((each) => each.distance));
    this.#toEnd -= distance;
    if (!isOwn || overshoot < endRoom - NEAR) this.letGo();
    if (isOwn && distance > 0 && isNear) this.#isAtOwnEnd = true;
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
