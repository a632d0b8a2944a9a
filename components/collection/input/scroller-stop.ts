import type { ReactiveElement } from 'lit';
import { focusedElement } from '../../dom/tree.js';
import { Feature, featureLoadsOf } from '../../element/feature.js';

const tabOrder = new Feature('the tab order', () => import('../features/tab-order.js'));

/** Makes Tab pass through the list's scroller. The code for that is fetched when the focus first enters the host. */
export function skipScrollerStop(host: ReactiveElement): void {
  const start = (): boolean | undefined => tabOrder.request(host)?.passTabThrough(host, focusedElement);
  host.addEventListener('focusin', () => start() ?? featureLoadsOf(host)?.then(start), { once: true });
}
