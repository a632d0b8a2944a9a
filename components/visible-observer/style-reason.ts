import { concealmentOf } from '../foundation/concealment.js';
import type { HiddenReason } from './sight.js';

/** Why a target would not show wherever it was, or `null`. */
export function styleReasonOf(target: Element): HiddenReason | null {
  const concealment = concealmentOf(target);
  if (concealment) return concealment;
  const { width, height } = target.getBoundingClientRect();
  return width * height === 0 ? 'empty' : null;
}
