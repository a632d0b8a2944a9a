import { renderedChildren } from '../dom/rendered-children.js';
import { focusedElement, isElement } from '../dom/tree.js';

/** A removed, disabled or hidden element can be the active element until the browser next renders the page. */
export const canKeepFocus = (element: Element): boolean =>
  (element.checkVisibility?.({ visibilityProperty: true }) ?? element.isConnected) && !element.matches(':disabled');

/** Returns whether the element took the focus, or passed it on. The page does not scroll. */
export function tryFocus(element: Element | null | undefined): boolean {
  if (!element) return false;
  const before = focusedElement(element);
  (element as HTMLElement).focus({ preventScroll: true });
  const after = focusedElement(element);
  return after !== element.ownerDocument.body && (after !== before || (after === element && canKeepFocus(element)));
}

/** Focuses the first control in an element. It ignores a positive `tabindex`, and which radio button is checked. */
export function focusFirstIn(parent: Element): boolean {
  return ([...renderedChildren(parent)].filter(isElement) as HTMLElement[]).some(
    (child) => !child.inert && ((child.tabIndex >= 0 && tryFocus(child)) || focusFirstIn(child)),
  );
}
