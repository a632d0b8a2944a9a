import { tabbable } from 'tabbable';

export function firstTabStop(host: Element): HTMLOrSVGElement | undefined {
  return tabbable(host, { getShadowRoot: true })[0];
}
