import { type Flow, indexForKey } from '../../a11y/roving-focus.js';
import { type Arrangement, isSideways } from '../arrangement.js';
import type { RowWindow } from '../view/row-window.js';

export function textFlow(host: Element): Flow {
  return getComputedStyle(host).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** Returns -1 or 1 for an arrow key along the flow, and 0 for any other key. */
export function arrowStep(key: string, flow: Flow): number {
  return (key.startsWith('Arrow') && indexForKey(key, flow, 0, 0)) || 0;
}

/** Returns the row that an arrow key, a Page key, Home or End moves to, and `undefined` for other keys. */
export function rowForKey(
  key: string,
  index: number,
  window: RowWindow,
  arrangement: Arrangement,
  flow: Flow,
  count: number,
): number | undefined {
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : count - 1;
  const isHorizontal = isSideways(arrangement);
  const page = { PageUp: -1, PageDown: 1 }[key];
  const along = page ? page * window.linesInPage : arrowStep(key, isHorizontal ? flow : 'vertical');
  const across = arrangement.layout.hasLanes ? arrowStep(key, isHorizontal ? 'vertical' : flow) : 0;
  return along || across ? window.step(index, along, across) : undefined;
}
