import type { TableParts } from '../parts.js';
import type { Notice } from './notice.js';

/**
 * When the row that the user is typing in goes, the focus falls to another row. This keeps the rest of the typing out of
 * that row, until the user presses a key that is no text, or points.
 */
export class TypingGuard {
  isOn = false;
  readonly #parts: TableParts;
  readonly #notice: Notice;

  constructor(parts: TableParts, notice: Notice) {
    this.#parts = parts;
    this.#notice = notice;
    for (const type of ['pointerdown', 'focusout'])
      parts.table.host.addEventListener(type, (event) => {
        const next = (event as FocusEvent).relatedTarget as Node | null;
        if (type === 'pointerdown' || (next && !parts.table.host.contains(next))) this.stop();
      });
  }

  start(): void {
    const { table, focus } = this.#parts;
    this.isOn = true;
    this.#notice.show(table.messages.get('editedRowGone'), focus.stop, true);
  }

  stop(): void {
    if (this.isOn) this.#notice.dismiss();
    this.isOn = false;
  }

  /** Returns whether the key was still meant for the row that has gone. */
  takes(event: KeyboardEvent, isText: boolean): boolean {
    if (!this.isOn || /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key)) return false;
    const goesOn = isText || /^( |Backspace|Delete)$/.test(event.key);
    if (!goesOn) this.stop();
    const isTaken = goesOn || /^(Enter|Escape)$/.test(event.key);
    if (isTaken) event.preventDefault();
    return isTaken;
  }
}
