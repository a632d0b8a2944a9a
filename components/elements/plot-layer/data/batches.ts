// Turns the page's arrays into batches. Errors say what is wrong, and the caller adds which series it is.
import { describeValue } from '../../../util/report.js';
import type { Batch, Samples } from './samples.js';

export const MAX_SAMPLES = 20_000_000;

export function expectRoomFor(count: number, name: string): void {
  if (count > MAX_SAMPLES) throw new RangeError(`${name} makes ${count} samples, past the limit of ${MAX_SAMPLES}`);
}

export const isDate = (value: unknown): value is Date => typeof (value as Date | null)?.getTime === 'function';

const isTyped = (value: unknown): value is Float64Array => ArrayBuffer.isView(value) && 'length' in value;
export const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || isTyped(value);

const isValue = (value: unknown): boolean =>
  typeof value === 'number' || value == null || typeof value === 'bigint' || isDate(value);

function checked(given: unknown, name: string): ArrayLike<unknown> {
  if (!isList(given)) throw new TypeError(`${name} must be an array or a typed array, not ${describeValue(given)}`);
  expectRoomFor(given.length, name);
  const at = Array.isArray(given) ? given.findIndex((value) => !isValue(value)) : -1;
  if (at >= 0) throw new TypeError(`${name}[${at}] must be a number, a Date or null, not ${describeValue(given[at])}`);
  return given;
}

/** All that is not finite becomes `NaN`. */
function copy(given: ArrayLike<unknown>, spare?: Float64Array): Float64Array {
  const { length } = given;
  const numbers = spare?.length === length ? spare : new Float64Array(length);
  if (isTyped(given) && typeof given[0] === 'number') numbers.set(given);
  else for (let at = 0; at < length; at++) numbers[at] = Number(given[at] ?? NaN);
  for (let at = 0; at < length; at++) if (Math.abs(numbers[at]!) === Infinity) numbers[at] = NaN;
  return numbers;
}

interface Positions {
  readonly x: Float64Array;
  readonly isSorted: boolean;
  /** The indexes that had no x. Each now has its neighbour's. */
  readonly missing: readonly number[];
}

function readPositions(given: unknown, before: number | undefined): Positions {
  const x = copy(checked(given, 'x'));
  const missing: number[] = [];
  let previous = before ?? x.find((value) => value === value) ?? NaN;
  let isSorted = true;
  for (let at = 0; at < x.length; at++) {
    if (x[at] !== x[at]) {
      missing.push(at);
      x[at] = previous;
    }
    if (at > 0 && x[at]! < previous) isSorted = false;
    previous = x[at]!;
  }
  return { x: previous === previous ? x : new Float64Array(), isSorted, missing };
}

/** Reads each `x` once, however many series share it. */
export class BatchReader {
  readonly #positions = new Map<unknown, Positions>();
  readonly #before: number | undefined;

  /** `before` is the x of the sample that the batch will follow. */
  constructor(before?: number) {
    this.#before = before;
  }

  /** `spare` is written over, if it is of the right length and nothing is wrong. */
  read(givenY: unknown, givenX: unknown, spare?: Float64Array): Batch {
    const values = checked(givenY, 'y');
    if (givenX == null) return { y: copy(values, spare), x: undefined, isSorted: true };
    if (isList(givenX) && givenX.length !== values.length)
      throw new RangeError(`x has ${givenX.length} values, and y has ${values.length}`);
    const positions = this.#positions.get(givenX) ?? readPositions(givenX, this.#before);
    this.#positions.set(givenX, positions);
    const y = copy(values, spare);
    const { x, isSorted, missing } = positions;
    for (const at of missing) y[at] = NaN;
    return { x, y: x.length > 0 ? y : new Float64Array(), isSorted };
  }
}

/** By x. Samples with the same x keep their order. */
export function sorted({ x, y }: Pick<Batch, 'x' | 'y'>): Batch {
  const order = Uint32Array.from(y.keys()).sort((a, b) => x![a]! - x![b]! || a - b);
  const inOrder = (values: Float64Array): Float64Array => Float64Array.from(order, (at) => values[at]!);
  return { x: inOrder(x!), y: inOrder(y), isSorted: true };
}

/** Sorts late samples in among those held, at a cost in step with how late they are. */
export function writeInOrder(samples: Samples, batch: Batch): void {
  const earliest = batch.x!.reduce((a, b) => Math.min(a, b));
  const [, at] = samples.within(-Infinity, earliest);
  const joined = (held: Float64Array | undefined, added: Float64Array): Float64Array => {
    const all = new Float64Array(samples.length - at + added.length);
    all.set(held?.subarray(at) ?? []);
    all.set(added, samples.length - at);
    return all;
  };
  samples.write(sorted({ x: joined(samples.x?.values, batch.x!), y: joined(samples.y.values, batch.y) }), at);
}
