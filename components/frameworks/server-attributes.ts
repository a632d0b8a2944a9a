import { DEFER_HYDRATION } from '../element/defer-hydration.js';
import type { ElementInfo } from './element-types.js';

/** A server cannot set properties, so it writes simple values as attributes. The rules in `cloak.css` match those. */
export function serverAttributes({ settings }: ElementInfo, props: Record<string, unknown>): Record<string, string> {
  const attributes: Record<string, string> = { [DEFER_HYDRATION]: '' };
  for (const [name, attribute] of Object.entries(settings)) {
    const value = props[name];
    if (attribute && (value === true || /^(string|number)$/.test(typeof value)))
      attributes[attribute] = value === true ? '' : String(value);
  }
  return attributes;
}
