import { writeAttribute, writeAttributes } from '../../../dom/write-attribute.js';
import type { TableMessages } from '../context.js';
import { BUTTON_WIDTH, CHECKBOX_WIDTH, INDENT, button, checkbox, showChecked } from './controls.js';

/** A row is never indented by more levels than this, so that its text can still be seen. */
const MAX_DEPTH = 12;

export interface LeadState {
  /** This is `null` for a row with no checkbox, and `undefined` for a group in which only some rows are selected. */
  readonly isChecked: boolean | undefined | null;
  /** This is `undefined` for a row with nothing to open. */
  readonly isOpen: boolean | undefined;
  /** How many levels the row is indented by. It is -1 if the row keeps no room for a toggle. */
  readonly depth: number;
}

/** The checkbox and the toggle at the start of a row. They are in the first cell, so that they are no columns. */
export class LeadControls {
  #cell: HTMLElement | undefined;
  #checkbox: HTMLInputElement | undefined;
  #toggle: HTMLElement | undefined;

  show(cell: HTMLElement, { isChecked, isOpen, depth }: LeadState, messages: TableMessages): void {
    if (cell !== this.#cell) this.remove();
    this.#cell = cell;
    const room =
      (isChecked === null ? 0 : CHECKBOX_WIDTH) + (depth < 0 ? 0 : BUTTON_WIDTH + Math.min(depth, MAX_DEPTH) * INDENT);
    if (cell.style.getPropertyValue('--_lead') !== `${room}px`) cell.style.setProperty('--_lead', `${room}px`);
    writeAttribute(cell, 'data-lead', '');

    if (isOpen === undefined) this.#toggle?.remove();
    else {
      if ((this.#toggle ??= button('toggle')).parentNode !== cell) cell.prepend(this.#toggle);
      writeAttributes(this.#toggle, {
        'aria-label': messages.get(isOpen ? 'collapseRow' : 'expandRow'),
        'data-open': isOpen ? '' : null,
      });
    }
    if (isChecked === null) return this.#checkbox?.remove();
    if ((this.#checkbox ??= checkbox()).parentNode !== cell) cell.prepend(this.#checkbox);
    writeAttribute(this.#checkbox, 'aria-label', messages.get('selectRow'));
    showChecked(this.#checkbox, isChecked);
  }

  remove(): void {
    this.#checkbox?.remove();
    this.#toggle?.remove();
    this.#cell?.removeAttribute('data-lead');
    this.#cell = undefined;
  }
}
