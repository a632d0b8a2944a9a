import { hasBox } from './measure.js';
import { ancestorsOf, isInTopLayer } from './tree.js';

export type Concealment = 'detached' | 'hidden' | 'transparent';

/** Why an element would not show wherever it was scrolled to, or `null`. */
export function concealmentOf(element: Element | null): Concealment | null {
  if (!element?.isConnected) return 'detached';
  if (!hasBox(element) || !element.checkVisibility({ visibilityProperty: true })) return 'hidden';
  if (element.checkVisibility({ opacityProperty: true })) return null;
  // An ancestor's opacity does not reach into the top layer, though `checkVisibility` counts it.
  for (const each of [element, ...ancestorsOf(element)]) {
    if (getComputedStyle(each).opacity === '0') return 'transparent';
    if (isInTopLayer(each)) break;
  }
  return null;
}
