import { tabbable } from 'tabbable';

/** Keeps the focus in a modal surface. Without it, Tab goes from the last control to the browser's own controls. */
export class FocusTrap {
  readonly #dialog: HTMLDialogElement;
  readonly #surface: HTMLElement;
  /** Tab stops before and after the surface. Each sends the focus to the other end of the surface. */
  readonly #guards: readonly [HTMLElement, HTMLElement];

  constructor(dialog: HTMLDialogElement, surface: HTMLElement) {
    this.#dialog = dialog;
    this.#surface = surface;
    this.#guards = [this.#createGuard(-1), this.#createGuard(0)];
    if (dialog.open) this.start();
  }

  start(): void {
    this.#dialog.prepend(this.#guards[0]);
    this.#dialog.append(this.#guards[1]);
  }

  stop(): void {
    for (const guard of this.#guards) guard.remove();
  }

  /** Focuses the first or the last control, or the surface if it has no control. */
  focusAt(index: 0 | -1): void {
    (tabbable(this.#surface, { getShadowRoot: true }).at(index) ?? this.#surface).focus({ preventScroll: true });
  }

  #createGuard(destination: 0 | -1): HTMLElement {
    const guard = this.#dialog.ownerDocument.createElement('span');
    guard.tabIndex = 0;
    guard.addEventListener('focus', () => this.focusAt(destination));
    return guard;
  }
}
