// The table's own buttons and checkboxes. None is a tab stop: each has a key on the cell that holds it.
import { make } from '../../../dom/make.js';

export type ControlName = 'select' | 'toggle' | 'menu' | 'filter' | 'grip' | 'flag';

/** The widths that the page styles give these controls. */
export const [CHECKBOX_WIDTH, BUTTON_WIDTH, INDENT] = [28, 24, 20];

export const button = (name: ControlName): HTMLButtonElement =>
  make('button', { class: `mullion-${name}`, type: 'button', tabindex: -1 });

export const checkbox = (): HTMLInputElement =>
  make('input', { class: 'mullion-select', type: 'checkbox', tabindex: -1 });

/** `state` is `undefined` if only some of the rows are selected. */
export function showChecked(input: HTMLInputElement, state: boolean | undefined): void {
  input.checked = !!state;
  input.indeterminate = state === undefined;
}

/** Says which control of a cell an element is, if any. */
export function controlName(element: Element, cell: Element): ControlName | undefined {
  const name = element.parentNode === cell && /^mullion-(select|toggle|menu|filter|grip|flag)$/.exec(element.className);
  return name ? (name[1] as ControlName) : undefined;
}
