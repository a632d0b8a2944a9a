import { encloses, focusedElement } from '../../dom/tree.js';

/** Calls back when a surface has been visible, and neither hovered nor in use by keyboard, for a given time. */
export class Countdown {
  readonly #surface: HTMLElement;
  readonly #onEnd: () => void;
  #duration = 0;
  #timer: number | undefined;
  #isHovered = false;
  /** A click or a tap leaves the focus in the surface, although the user is done with it. */
  #isPressedLast = false;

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
    for (const type of ['pointerdown', 'keyup'])
      surface.addEventListener(type, () => (this.#isPressedLast = type === 'pointerdown'), true);
  }

  /** Sets the time in milliseconds. 0 stops the countdown. */
  set(duration: number): void {
    if (duration === this.#duration) return;
    this.#duration = duration;
    if (duration === 0) this.#isHovered = this.#isPressedLast = false;
    this.restart();
  }

  restart(): void {
    clearTimeout(this.#timer);
    if (this.#duration === 0 || this.#isHovered) return;
    const wasHidden = this.#isHidden();
    // The focus can leave without an event, so a paused countdown checks again each time that it would have ended.
    const isPaused = (): boolean => wasHidden || this.#isHidden() || this.#isInUse();
    this.#timer = setTimeout(() => (isPaused() ? this.restart() : this.#onEnd()), this.#duration);
  }

  #isInUse(): boolean {
    const focused = focusedElement(this.#surface);
    return (
      encloses(this.#surface, focused) && (!this.#isPressedLast || focused!.matches(':read-write, select, iframe'))
    );
  }

  #isHidden(): boolean {
    return this.#surface.ownerDocument.hidden || this.#surface.classList.contains('waiting');
  }
}
