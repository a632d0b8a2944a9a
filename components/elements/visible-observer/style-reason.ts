import { hiddenReasonOf } from '../../dom/hidden-reason.js';
import type { HiddenReason } from './model/observation.js';

/** The reason why a target would be hidden at any position, or `null`. */
export function styleReasonOf(target: Element): HiddenReason | null {
  const { width, height } = target.getBoundingClientRect();
  // This is the usual case, and the cheapest to check.
  if (width * height > 0 && target.checkVisibility?.({ visibilityProperty: true, opacityProperty: true })) return null;
  return hiddenReasonOf(target) ?? (width * height === 0 ? 'empty' : null);
}
