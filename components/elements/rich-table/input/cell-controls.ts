// The page's own controls inside cells. They are no tab stops: Enter or F2 goes into a cell, and Escape comes back.
import { hasTrait } from '../../../dom/traits.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

const demoted = new WeakSet<Element>();

/** What floats, such as a menu or a dialog, keeps its own tab order. */
function controlsIn(parent: Element, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of parent.children) {
    if (child.matches('[popover], dialog') || hasTrait(child, 'overlay')) continue;
    if (child.matches(FOCUSABLE) || child.shadowRoot?.delegatesFocus) found.push(child as HTMLElement);
    // A custom element looks after the tab order of its children.
    if (!child.shadowRoot) controlsIn(child, found);
  }
  return found;
}

export function demoteControls(box: Element): void {
  for (const control of controlsIn(box)) {
    if (control.getAttribute('tabindex') === '-1') continue;
    demoted.add(control);
    control.setAttribute('tabindex', '-1');
  }
}

/** The controls that would be tab stops outside a table. */
export const stopsIn = (box: Element): HTMLElement[] =>
  controlsIn(box).filter(
    (control) => demoted.has(control) && !control.matches(':disabled') && control.checkVisibility?.() !== false,
  );
