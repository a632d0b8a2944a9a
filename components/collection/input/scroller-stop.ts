import { tabbable } from 'tabbable';
import { focusedElement } from '../../dom/tree.js';

/**
 * Firefox makes a scroller a tab stop even when it has others inside, and `tabindex="-1"` on a shadow host would take
 * those out as well. This passes Tab through it, in both directions.
 */
export function skipScrollerStop(host: HTMLElement): void {
  const firstStop = (): HTMLOrSVGElement | undefined => tabbable(host, { getShadowRoot: true })[0];
  let isLeaving = false;
  host.addEventListener('focus', () => {
    if (!isLeaving && focusedElement(host) === host && host.matches(':focus-visible')) firstStop()?.focus();
  });
  host.addEventListener('keydown', ({ key, shiftKey }) => {
    if (
      key !== 'Tab' ||
      !shiftKey ||
      host.hasAttribute('tabindex') ||
      (focusedElement(host) as unknown) !== firstStop()
    )
      return;
    isLeaving = true;
    // The browser's own step back then starts from the scroller. Where that cannot have focus, nothing happens.
    HTMLElement.prototype.focus.call(host, { preventScroll: true });
    isLeaving = false;
  });
}
