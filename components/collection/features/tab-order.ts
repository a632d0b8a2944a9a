import { tabbable } from 'tabbable';

/**
 * Firefox makes a scroller a tab stop even when it contains other stops, and `tabindex="-1"` on a shadow host would
 * remove those as well. This function passes Tab through the scroller, in both directions, from now on.
 */
export function passTabThrough(host: HTMLElement, focusedElement: (near: Node) => Element | null): true {
  const firstStop = (): HTMLOrSVGElement | undefined => tabbable(host, { getShadowRoot: true })[0];
  let isLeaving = false;
  const passFocusOn = (): void => {
    if (!isLeaving && focusedElement(host) === host && host.matches(':focus-visible')) firstStop()?.focus();
  };
  host.addEventListener('focus', passFocusOn);
  host.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key !== 'Tab' || !shiftKey || host.hasAttribute('tabindex')) return;
    if ((focusedElement(host) as unknown) !== firstStop()) return;
    isLeaving = true;
    // The browser's own Shift+Tab then starts from the scroller. If the scroller cannot have focus, this does nothing.
    HTMLElement.prototype.focus.call(host, { preventScroll: true });
    isLeaving = false;
  });
  passFocusOn();
  return true;
}
