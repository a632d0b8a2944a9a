import { hasBox } from './measure.js';
import { ancestorsOf, isInTopLayer } from './tree.js';

export type HiddenReason = 'detached' | 'hidden' | 'transparent';

/** Returns the reason why an element is invisible at every scroll position, or `null` if there is none. */
export function hiddenReasonOf(element: Element | null): HiddenReason | null {
  if (!element?.isConnected) return 'detached';
  if (!hasBox(element) || !element.checkVisibility({ visibilityProperty: true })) return 'hidden';
  if (element.checkVisibility({ opacityProperty: true })) return null;
  // An ancestor's opacity does not apply to the top layer, although `checkVisibility` counts it.
  for (const each of [element, ...ancestorsOf(element)]) {
    if (getComputedStyle(each).opacity === '0') return 'transparent';
    if (isInTopLayer(each)) break;
  }
  return null;
}
