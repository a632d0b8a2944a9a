// Reads what `save()` wrote. Nothing is applied until all of it has been read.
import { describeValue, warn } from '../util/report.js';
import { type ValueType, accepting } from './value-types.js';

/** What every saved state starts with. */
export interface SavedState<Tag extends string> {
  version: 1;
  element: Tag;
}

const VERSION = 1;
export const MAX_ENTRIES = 100_000;
const MAX_TEXT = 50_000_000;

/** Unlike a setting, a saved value must be of the right JSON type. */
export function strictly<T>(kind: 'string' | 'number' | 'boolean', type: ValueType<T>): ValueType<T> {
  return { expected: type.expected, parse: (value) => (typeof value === kind ? type.parse(value) : undefined) };
}

const anObject = accepting<Record<string, unknown>>(
  'an object',
  (value) => typeof value === 'object' && !!value && !Array.isArray(value),
);
export const anArray = accepting<unknown[]>('an array', Array.isArray);
const aKey = accepting<string>('text that is not empty', (value) => typeof value === 'string' && value !== '');
const aVersion = accepting<number>('a whole number from 1 on', (n) => Number.isInteger(n) && (n as number) >= 1);

function check<T>(value: unknown, type: ValueType<T>, path: string): T {
  const result = value === undefined ? undefined : type.parse(value);
  if (result !== undefined) return result;
  const found = value === undefined ? 'but is missing' : `not ${describeValue(value)}`;
  throw new TypeError(`restore: ${path} must be ${type.expected}, ${found}.`);
}

/** One object of a saved state. An error names the path to the value. */
export class SavedObject {
  readonly #fields: Record<string, unknown>;
  readonly #path: string;

  constructor(value: unknown, path: string) {
    this.#fields = check(value, anObject, path);
    this.#path = path;
  }

  required<T>(name: string, type: ValueType<T>): T {
    return check(this.#fields[name], type, `${this.#path}.${name}`);
  }

  /** `null` is refused, as it is what JSON makes of a number that is not finite. */
  optional<T>(name: string, type: ValueType<T>): T | undefined {
    return this.#fields[name] === undefined ? undefined : this.required(name, type);
  }

  /** A list of objects, each with its own `key`. */
  keyed<T>(name: string, read: (entry: SavedObject) => T): Map<string, T> {
    const list = this.required(name, anArray);
    const path = `${this.#path}.${name}`;
    if (list.length > MAX_ENTRIES) throw new RangeError(`restore: ${path} has more than 100,000 entries.`);
    const entries = new Map<string, T>();
    for (const [at, value] of list.entries()) {
      const entry = new SavedObject(value, `${path}[${at}]`);
      const key = entry.required('key', aKey);
      if (entries.has(key)) throw new RangeError(`restore: ${path}[${at}] repeats the key ${describeValue(key)}.`);
      entries.set(key, read(entry));
    }
    return entries;
  }
}

function parse(json: string, maxText: number): unknown {
  if (json.length > maxText)
    throw new RangeError(`restore: state is longer than ${maxText.toLocaleString('en')} characters.`);
  try {
    // A byte-order mark counts as white space here.
    return JSON.parse(json.trim());
  } catch (cause) {
    throw new TypeError(`restore: state is not valid JSON, or is cut short: ${(cause as Error).message}`, { cause });
  }
}

export function openSaved(given: unknown, tag: string, maxText = MAX_TEXT): SavedObject {
  const state = new SavedObject(typeof given === 'string' ? parse(given, maxText) : given, 'state');
  const element = state.optional('element', aKey);
  if (element !== undefined && element !== tag)
    throw new TypeError(`restore: state was saved by ${describeValue(element)}, not by a <${tag}>.`);
  const version = state.required('version', aVersion);
  if (version > VERSION)
    throw new RangeError(`restore: state has version ${version}, newer than version ${VERSION} that <${tag}> reads.`);
  state.required('element', aKey);
  return state;
}

/** What a child is saved under; empty if it has no key. */
export const keyOf = (child: Element): string => child.getAttribute('data-key') || child.getAttribute('id') || '';

/** Leaves out fields that are `undefined`, as JSON would, and with a warning what could not be told apart later. */
export function toSave<T extends { key: string }>(host: Element, entries: readonly T[]): T[] {
  const seen = new Set(['']);
  const saved = entries.filter(({ key }) => seen.size < seen.add(key).size);
  const lost = entries.length - saved.length;
  if (lost > 0) warn(host, `cannot save ${lost} of its children: each needs a data-key or an id of its own.`);
  return JSON.parse(JSON.stringify(saved)) as T[];
}
