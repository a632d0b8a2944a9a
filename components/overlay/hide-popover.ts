/** In a frame that has been removed, WebKit still counts a popover as open, but throws if it is hidden. */
export function hidePopover(element: HTMLElement): void {
  if (element.ownerDocument.defaultView && element.matches(':popover-open')) element.hidePopover();
}
