import { tabbable } from 'tabbable';
import { tryFocus } from './move-focus.js';

/**
 * Gives the focus to the first candidate that takes it, or else to the first control in `box`. With neither, the box
 * itself holds the focus, so that Tab goes on from there.
 */
export function passFocus(candidates: readonly (Element | null | undefined)[], box: HTMLElement): void {
  if (candidates.some(tryFocus) || tabbable(box, { getShadowRoot: true }).some(tryFocus)) return;
  box.tabIndex = -1;
  box.addEventListener('blur', () => box.removeAttribute('tabindex'), { once: true });
  tryFocus(box);
}
