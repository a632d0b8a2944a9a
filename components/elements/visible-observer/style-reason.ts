import { concealmentOf } from '../../dom/concealment.js';
import type { HiddenReason } from './model/sight.js';

/** Why a target would not show wherever it was, or `null`. */
export function styleReasonOf(target: Element): HiddenReason | null {
  const { width, height } = target.getBoundingClientRect();
  // The usual case, at least cost.
  if (width * height > 0 && target.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return null;
  return concealmentOf(target) ?? (width * height === 0 ? 'empty' : null);
}
