// Reads and checks the state that `save()` wrote. Callers read all of it before they apply any of it.
import { describeValue, warn } from '../util/report.js';
import { type ValueType, typeWhere } from './value-types.js';

/** The fields that every saved state has. */
export interface SavedState<Tag extends string, Version extends number = 1> {
  version: Version;
  element: Tag;
}

export const MAX_ENTRIES = 100_000;
const MAX_TEXT = 50_000_000;

/** Makes a value type require one JSON type. Unlike a setting, a saved value is not converted from another type. */
export function withJsonType<T>(kind: 'string' | 'number' | 'boolean', type: ValueType<T>): ValueType<T> {
  return { expected: type.expected, parse: (value) => (typeof value === kind ? type.parse(value) : undefined) };
}

const anObject = typeWhere<Record<string, unknown>>(
  'an object',
  (value) => typeof value === 'object' && !!value && !Array.isArray(value),
);
export const anArray = typeWhere<unknown[]>('an array', Array.isArray);
export const aKey = typeWhere<string>('text that is not empty', (value) => typeof value === 'string' && value !== '');
const aVersion = typeWhere<number>('a whole number from 1 on', (n) => Number.isInteger(n) && (n as number) >= 1);

function check<T>(value: unknown, type: ValueType<T>, path: string): T {
  const result = value === undefined ? undefined : type.parse(value);
  if (result !== undefined) return result;
  const found = value === undefined ? 'but is missing' : `not ${describeValue(value)}`;
  throw new TypeError(`restore: ${path} must be ${type.expected}, ${found}.`);
}

/** Reads one object of a saved state. Its errors name the path to the wrong value. */
export class SavedObject {
  readonly #fields: Record<string, unknown>;
  readonly path: string;

  constructor(value: unknown, path: string) {
    this.#fields = check(value, anObject, path);
    this.path = path;
  }

  has(name: string): boolean {
    return this.#fields[name] !== undefined;
  }

  required<T>(name: string, type: ValueType<T>): T {
    return check(this.#fields[name], type, `${this.path}.${name}`);
  }

  /** Reads a field that may be missing. `null` is an error, because JSON writes it for a number that is not finite. */
  optional<T>(name: string, type: ValueType<T>): T | undefined {
    return this.has(name) ? this.required(name, type) : undefined;
  }

  values<T>(name: string, type: ValueType<T>): T[] {
    return this.#list(name, (value, path) => check(value, type, path));
  }

  objects<T>(name: string, read: (entry: SavedObject) => T): T[] {
    return this.#list(name, (value, path) => read(new SavedObject(value, path)));
  }

  /** Reads a list of objects that each have a unique `key`. */
  keyed<T>(name: string, read: (entry: SavedObject) => T): Map<string, T> {
    const entries = new Map<string, T>();
    this.objects(name, (entry) => {
      const key = entry.required('key', aKey);
      if (entries.has(key)) throw new RangeError(`restore: ${entry.path} repeats the key ${describeValue(key)}.`);
      entries.set(key, read(entry));
    });
    return entries;
  }

  #list<T>(name: string, read: (value: unknown, path: string) => T): T[] {
    const list = this.required(name, anArray);
    const path = `${this.path}.${name}`;
    if (list.length > MAX_ENTRIES) throw new RangeError(`restore: ${path} has more than 100,000 entries.`);
    return Array.from(list, (value, at) => read(value, `${path}[${at}]`));
  }
}

function parse(json: string, maxText: number): unknown {
  if (json.length > maxText)
    throw new RangeError(`restore: state is longer than ${maxText.toLocaleString('en')} characters.`);
  try {
    // `trim()` also removes a byte-order mark.
    return JSON.parse(json.trim());
  } catch (cause) {
    throw new TypeError(`restore: state is not valid JSON, or is cut short: ${(cause as Error).message}`, { cause });
  }
}

export function parseSavedState(given: unknown, tag: string, maxText = MAX_TEXT, newest = 1): SavedObject {
  const state = new SavedObject(typeof given === 'string' ? parse(given, maxText) : given, 'state');
  const element = state.optional('element', aKey);
  if (element !== undefined && element !== tag)
    throw new TypeError(`restore: state was saved by ${describeValue(element)}, not by a <${tag}>.`);
  const version = state.required('version', aVersion);
  if (version > newest)
    throw new RangeError(`restore: state has version ${version}, newer than version ${newest} that <${tag}> reads.`);
  state.required('element', aKey);
  return state;
}

/** Returns the key that a child is saved under, or an empty string if it has none. */
export const keyOf = (child: Element): string => child.getAttribute('data-key') || child.getAttribute('id') || '';

/**
 * Prepares entries for saving. It drops `undefined` fields, as JSON does. It also drops entries with a missing or
 * repeated key, with a warning.
 */
export function serializeEntries<T extends { key: string }>(host: Element, entries: readonly T[]): T[] {
  const seen = new Set(['']);
  const saved = entries.filter(({ key }) => seen.size < seen.add(key).size);
  const lost = entries.length - saved.length;
  if (lost > 0) warn(host, `cannot save ${lost} of its children: each needs a data-key or an id of its own.`);
  return JSON.parse(JSON.stringify(saved)) as T[];
}
