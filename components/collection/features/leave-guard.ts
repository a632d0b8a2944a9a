import type { Row } from '../rows/row.js';
import type { KeeperContext } from './keeper-context.js';

/** A listener that takes more milliseconds than this has shown a blocking question, such as `confirm()`. */
const BLOCKED = 300;

/** Asks the page once before a press or a move of the focus enters a row, and stops a press that it refuses. */
export class LeaveGuard {
  readonly #context: KeeperContext;
  /** The row of the present press, which the focus then enters without another question. */
  #allowed: Row | undefined;
  #isPressRefused = false;
  /** The page refused this row and moved the focus to a dialog, which will give the focus back to the row. */
  #refused: { row: Row; from: HTMLElement | null } | undefined;

  constructor(context: KeeperContext) {
    const listen = (types: string[], listener: (event: Event) => void): void =>
      types.forEach((type) => context.host.addEventListener(type, listener, true));
    this.#context = context;
    listen(['pointerdown', 'keydown'], () => this.#reset());
    listen(['current-change'], (event) => event.target === context.host && (this.#refused = undefined));
    listen(['mousedown'], (event) => this.#onPress(event as MouseEvent));
    listen(['mousedown', 'click', 'dblclick', 'contextmenu'], (event) => {
      if (!this.#isPressRefused || !event.isTrusted) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    });
  }

  /** Whether this event may enter the row. After the press or the focus has entered it, it is the current row. */
  allows(row: Row, event: Event): boolean {
    if (event.type === 'focusin') return this.#allowsFocus(row, event as FocusEvent);
    if (this.#isPressRefused && event.isTrusted) return false;
    // A row that takes no focus does not become current by a press, so there is nothing to ask.
    const { collection } = this.#context;
    if (!row.element.hasAttribute('tabindex') || collection.indexFor(row) === collection.currentIndex) return true;
    const isAllowed = row === this.#allowed || this.#ask(row);
    this.#allowed = isAllowed ? row : undefined;
    return isAllowed;
  }

  #ask(row: Row): boolean {
    const { collection } = this.#context;
    return collection.mayMoveTo(collection.indexFor(row));
  }

  #reset(): void {
    this.#allowed = this.#refused = undefined;
    this.#isPressRefused = false;
  }

  #onPress(event: MouseEvent): void {
    const { collection } = this.#context;
    const [row, start] = [collection.rows.of(event), performance.now()];
    this.#reset();
    this.#isPressRefused = !!row && !this.allows(row, event);
    // A blocking question takes the release of the button, so no click follows.
    if (this.#allowed && performance.now() - start > BLOCKED && event.button === 0) collection.input.onClick(event);
  }

  /** The focus is in the row already. If the page refuses, it goes back. */
  #allowsFocus(row: Row, { relatedTarget }: FocusEvent): boolean {
    const { host, collection, focus } = this.#context;
    const [allowed, refused] = [this.#allowed, this.#refused?.row === row && this.#refused];
    const from = refused ? refused.from : (relatedTarget as HTMLElement | null);
    const isInRow = (): boolean => collection.rows.focused === row;
    this.#allowed = this.#refused = undefined;
    if (row === allowed || focus.isMoving || (!refused && this.#ask(row))) return true;
    if (!isInRow()) this.#refused = { row, from };
    else if (host.contains(from)) from!.focus();
    // A focus that came from outside goes to the current row. If it went back, Tab could never pass the list.
    if (isInRow()) collection.focusRow(collection.currentIndex);
    return false;
  }
}
