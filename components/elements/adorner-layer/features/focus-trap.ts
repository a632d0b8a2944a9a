import { tabbable } from 'tabbable';

/** Keeps the focus in a modal surface. Without it, Tab goes from the last control to the browser's own controls. */
export class FocusTrap {
  readonly #surface: HTMLElement;
  readonly #guards: readonly HTMLElement[];

  /** The guards are tab stops before and after the surface. Each sends the focus to the other end of the surface. */
  constructor(surface: HTMLElement, before: HTMLElement, after: HTMLElement) {
    this.#surface = surface;
    this.#guards = [before, after];
    before.addEventListener('focus', () => this.#focusAt(-1));
    after.addEventListener('focus', () => this.focusFirst());
  }

  setActive(isActive: boolean): void {
    for (const guard of this.#guards) guard.hidden = !isActive;
  }

  focusFirst(): void {
    this.#focusAt(0);
  }

  #focusAt(index: 0 | -1): void {
    (tabbable(this.#surface, { getShadowRoot: true }).at(index) ?? this.#surface).focus({ preventScroll: true });
  }
}
