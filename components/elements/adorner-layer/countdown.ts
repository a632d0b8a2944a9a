import { encloses, focusedElement } from '../../dom/tree.js';

/** Calls back when a surface has been visible, and neither hovered nor focused, for a given time. */
export class Countdown {
  readonly #surface: HTMLElement;
  readonly #onEnd: () => void;
  #duration = 0;
  #timer: number | undefined;
  #isHovered = false;

  constructor(surface: HTMLElement, onEnd: () => void) {
    this.#surface = surface;
    this.#onEnd = onEnd;
    // Events are used instead of `:hover`, which keeps matching after a touch.
    for (const type of ['pointerenter', 'pointerleave', 'focusout']) {
      surface.addEventListener(type, () => {
        if (type !== 'focusout') this.#isHovered = type === 'pointerenter';
        this.restart();
      });
    }
  }

  /** Sets the time in milliseconds. 0 stops the countdown. */
  set(duration: number): void {
    if (duration === this.#duration) return;
    this.#duration = duration;
    if (duration === 0) this.#isHovered = false;
    this.restart();
  }

  restart(): void {
    clearTimeout(this.#timer);
    if (this.#duration === 0 || this.#isHovered) return;
    const wasHidden = this.#isHidden();
    // The focus can leave without an event, so a paused countdown checks again each time that it would have ended.
    const isPaused = (): boolean =>
      wasHidden || this.#isHidden() || encloses(this.#surface, focusedElement(this.#surface));
    this.#timer = setTimeout(() => (isPaused() ? this.restart() : this.#onEnd()), this.#duration);
  }

  #isHidden(): boolean {
    return this.#surface.ownerDocument.hidden || this.#surface.classList.contains('waiting');
  }
}
