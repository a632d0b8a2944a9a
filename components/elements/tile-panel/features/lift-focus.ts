import { activeInTreeOf } from '../../../dom/tree.js';
import { div } from '../../../dom/make.js';
import type { Board } from '../board.js';

export const liftFocusTarget = (): HTMLElement =>
  div({ class: 'spoken lift-focus', role: 'toolbar', tabindex: -1, hidden: '' });

/**
 * Holds the focus while a tile is lifted by keyboard. A screen reader keeps the arrow keys for reading until the focus
 * moves to a role such as `toolbar`. The tile cannot have that role, because its content must stay readable. The role
 * `application` would not do: Orca ignores the focus on it in Chromium.
 */
export class LiftFocus {
  readonly #board: Board;
  #origin: HTMLElement | undefined;

  constructor(board: Board) {
    this.#board = board;
  }

  get element(): HTMLElement {
    return this.#board.node('.lift-focus');
  }

  get #hasFocus(): boolean {
    return activeInTreeOf(this.#board.host.renderRoot) === this.element;
  }

  take(origin: HTMLElement, name: string): void {
    this.#origin = origin;
    Object.assign(this.element, { ariaLabel: name, hidden: false }).focus({ preventScroll: true });
  }

  /** Returns the focus, unless it has moved on. If its origin is gone, the first usable fallback gets it. */
  giveBack(...fallbacks: (HTMLElement | undefined)[]): void {
    const origin = this.#origin;
    if (!origin) return;
    this.#origin = undefined;
    for (const next of [origin, ...fallbacks]) if (this.#hasFocus) next?.focus({ preventScroll: true });
    this.element.hidden = true;
  }
}
