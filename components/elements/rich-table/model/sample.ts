// Learns the columns and their types from a few of the items, so that showing a table never reads them all.
import { isMissing } from '../../../util/missing.js';
import type { Items } from './values.js';

export const SAMPLE_SIZE = 100;
/** How far a column that is empty in the sample is searched for values. */
const MAX_SEARCH = 10_000;
const MAX_DEPTH = 3;

/** The first items, and others from all over the rest. */
export function sampleOf(items: Items): unknown[] {
  const count = Math.min(items.length, SAMPLE_SIZE);
  const head = SAMPLE_SIZE / 2;
  const step = Math.max(1, (items.length - 1 - head) / (head - 1));
  return Array.from({ length: count }, (_, at) => items.at(at < head ? at : head + Math.round((at - head) * step)));
}

/** Some values that are not missing. */
export function valuesOf(sample: readonly unknown[], items: Items, read: (item: unknown) => unknown): unknown[] {
  const values = sample.map(read).filter((value) => !isMissing(value));
  const end = values.length > 0 ? 0 : Math.min(items.length, MAX_SEARCH);
  for (let index = 0; index < end && values.length < 10; index++) {
    const value = read(items.at(index));
    if (!isMissing(value)) values.push(value);
  }
  return values;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** The paths of the items' fields, in the order in which they first appear. Items that have no fields give `.`. */
export function pathsIn(sample: readonly unknown[], skipped: string | null): string[] {
  const paths = new Set<string>();
  const parents = new Set<string>();
  function add(record: object, prefix: string, depth: number): void {
    for (const [name, value] of Object.entries(record)) {
      const path = prefix + name;
      if (path === skipped || typeof value === 'function') continue;
      if (!isRecord(value)) paths.add(path);
      else if (depth < MAX_DEPTH) {
        parents.add(path);
        add(value, `${path}.`, depth + 1);
      }
    }
  }
  for (const item of sample) if (isRecord(item) || Array.isArray(item)) add(item, '', 1);
  // A field that is `null` in some items and a record in others is shown by the record's fields.
  const found = [...paths].filter((path) => !parents.has(path));
  return found.length === 0 && sample.length > 0 ? ['.'] : found;
}
