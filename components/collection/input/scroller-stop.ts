import type { ReactiveElement } from 'lit';
import { focusedElement } from '../../dom/tree.js';
import { Feature, featureLoadsOf } from '../../element/feature.js';

const tabOrder = new Feature('the tab order', () => import('../features/tab-order.js'));

/**
 * Firefox makes a scroller a tab stop even when it contains other stops, and `tabindex="-1"` on a shadow host would
 * remove those as well. This function passes Tab through the scroller, in both directions. The code that finds the
 * first stop is fetched when the focus first enters the host.
 */
export function skipScrollerStop(host: ReactiveElement): void {
  const firstStop = (): HTMLOrSVGElement | undefined => tabOrder.request(host)?.firstTabStop(host);
  let isLeaving = false;
  const passFocusOn = (): void => {
    if (!isLeaving && focusedElement(host) === host && host.matches(':focus-visible')) firstStop()?.focus();
  };
  const load = (): void => {
    if (!tabOrder.request(host)) void featureLoadsOf(host)?.then(passFocusOn);
  };
  host.addEventListener('focus', passFocusOn);
  host.addEventListener('focusin', load, { once: true });
  host.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key !== 'Tab' || !shiftKey || host.hasAttribute('tabindex')) return;
    if ((focusedElement(host) as unknown) !== firstStop()) return;
    isLeaving = true;
    // The browser's own Shift+Tab then starts from the scroller. If the scroller cannot have focus, this does nothing.
    HTMLElement.prototype.focus.call(host, { preventScroll: true });
    isLeaving = false;
  });
}
