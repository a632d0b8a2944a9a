import { encloses, focusedElement } from '../../dom/tree.js';

/** Runs out once a surface has been left alone, in sight, for a time. */
export class Countdown {
  readonly #surface: HTMLElement;
  readonly #onEnd: () => void;
  #duration = 0;
  #timer: number | undefined;
  #isHovered = false;

  constructor(surface: HTMLElement, onEnd: () => void) {
    this.#surface = surface;
    this.#onEnd = onEnd;
    // Not `:hover`, which stays on after a touch.
    for (const type of ['pointerenter', 'pointerleave', 'focusout']) {
      surface.addEventListener(type, () => {
        if (type !== 'focusout') this.#isHovered = type === 'pointerenter';
        this.restart();
      });
    }
  }

  /** 0 stops it. */
  set(duration: number): void {
    if (duration === this.#duration) return;
    this.#duration = duration;
    if (duration === 0) this.#isHovered = false;
    this.restart();
  }

  restart(): void {
    clearTimeout(this.#timer);
    if (this.#duration === 0 || this.#isHovered) return;
    const wasUnseen = this.#isUnseen();
    // Focus can go without an event, so a held surface is looked at again each time that it would have run out.
    const isHeld = (): boolean =>
      wasUnseen || this.#isUnseen() || encloses(this.#surface, focusedElement(this.#surface));
    this.#timer = setTimeout(() => (isHeld() ? this.restart() : this.#onEnd()), this.#duration);
  }

  #isUnseen(): boolean {
    return this.#surface.ownerDocument.hidden || this.#surface.classList.contains('waiting');
  }
}
