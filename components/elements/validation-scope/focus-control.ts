import { reveal } from '../../dom/reveal.js';

/** Pixels above and below a control that should be in view, for its label and its message. */
const LABEL_ROOM = 40;

function scrollTo(control: Element): void {
  const { top, bottom } = control.getBoundingClientRect();
  const isClear = top > LABEL_ROOM && bottom < control.ownerDocument.documentElement.clientHeight - LABEL_ROOM;
  control.scrollIntoView?.({ block: isClear ? 'nearest' : 'center', inline: 'nearest' });
}

/**
 * Focuses the first of these controls that takes the focus, and scrolls it into view with its label and message. What
 * hides the control is opened first. Unless that takes time, all is done before this function returns.
 */
export async function focusFirst(controls: readonly HTMLElement[]): Promise<void> {
  for (const control of controls) {
    for (const opening of reveal(control)) await opening;
    control.focus({ preventScroll: true });
    if (control.matches(':focus-within')) return scrollTo(control);
  }
  if (controls[0]) scrollTo(controls[0]);
}
