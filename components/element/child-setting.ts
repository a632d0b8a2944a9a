import { warnUnusable } from '../util/report.js';
import type { ValueType } from './value-types.js';

/** Reads one `data-*` setting of a child; `undefined` when it is not set. */
export type ChildSetting<T> = (host: Element, child: Element) => T | undefined;

/** An unusable value is warned about once, and leaves the child's last good one in place. */
export function childSetting<T>(attribute: string, type: ValueType<T>): ChildSetting<T> {
  const lastRead = new WeakMap<Element, { given: string | null; value: T | undefined }>();
  return (host, child) => {
    const given = child.getAttribute(attribute);
    const last = lastRead.get(child);
    if ((last?.given ?? null) === given) return last?.value;
    let value = given === null ? undefined : type.parse(given);
    if (given !== null && value === undefined) {
      warnUnusable(host, attribute, given, type.expected);
      value = last?.value;
    }
    lastRead.set(child, { given, value });
    return value;
  };
}

/** A user's value wins over the page's until the page changes its own. Returns those that still win. */
export function stillOwn<T extends object>(own: T, givenBefore: T | undefined, given: T): T {
  const changed = (Object.keys(givenBefore ?? {}) as (keyof T)[]).filter((name) => givenBefore![name] !== given[name]);
  return changed.reduce((rest, name) => ({ ...rest, [name]: undefined }), own);
}
