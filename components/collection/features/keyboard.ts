import { tabbable } from 'tabbable';

export { TypeAhead } from '../../input/type-ahead.js';

export function firstTabStop(host: Element): HTMLOrSVGElement | undefined {
  return tabbable(host, { getShadowRoot: true })[0];
}
