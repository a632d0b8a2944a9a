import { warnUnusable } from '../util/report.js';
import type { ValueType } from './value-types.js';

/** Reads one `data-*` setting of a child. Returns `undefined` when it is not set. */
export type ChildSetting<T> = (host: Element, child: Element) => T | undefined;

/**
 * Creates the reader for a child setting. An invalid value gives one warning, and the child keeps its last valid value.
 */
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

/**
 * A value that the user set overrides the page's value until the page changes it. Returns the user's values that still
 * apply.
 */
export function remainingOverrides<T extends object>(own: T, givenBefore: T | undefined, given: T): T {
  const changed = (Object.keys(givenBefore ?? {}) as (keyof T)[]).filter((name) => givenBefore![name] !== given[name]);
  return changed.reduce((rest, name) => ({ ...rest, [name]: undefined }), own);
}
