/**
 * Hides a popover if it is open. In a removed frame, WebKit still reports a popover as open, but `hidePopover()`
 * throws.
 */
export function hidePopover(element: HTMLElement): void {
  if (element.ownerDocument.defaultView && element.matches(':popover-open')) element.hidePopover();
}
