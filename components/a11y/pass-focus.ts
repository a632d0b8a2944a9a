import { tabbable } from 'tabbable';

type Candidate = Element | null | undefined;

function takesFocus(element: Candidate): boolean {
  (element as HTMLElement | null | undefined)?.focus({ preventScroll: true });
  return !!element?.matches(':focus');
}

/**
 * Gives the focus to the first candidate that takes it, or else to the first control in `box`. With neither, the box
 * itself holds the focus, so that Tab goes on from there.
 */
export function passFocus(candidates: readonly Candidate[], box: HTMLElement): void {
  if (candidates.some(takesFocus) || tabbable(box, { getShadowRoot: true }).some(takesFocus)) return;
  box.tabIndex = -1;
  box.addEventListener('blur', () => box.removeAttribute('tabindex'), { once: true });
  takesFocus(box);
}
