// The samples of one series. The page and the worker each hold them, and patches keep the second in step.
import { Column } from './column.js';

/** `y` is finite or `NaN`, and `x` is finite. Series may share an `x`. */
export interface Batch {
  readonly y: Float64Array;
  readonly x: Float64Array | undefined;
  /** Whether `x` never falls. */
  readonly isSorted: boolean;
}

/** Holds the samples from number `from` on. */
export interface Patch extends Batch {
  readonly first: number;
  readonly from: number;
}

/** The first of `from` to `to` that passes a test which all later ones pass too, or else `to`. */
export function firstWhere(from: number, to: number, test: (index: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The same array if it is all of it, so that an x which series share is seen to be one. */
const tailOf = ({ values }: Column, from: number): Float64Array => (from === 0 ? values : values.subarray(from));

export class Samples {
  y = new Column();
  /** Without it, a sample's number is its x. */
  x: Column | undefined;
  /** The number of the oldest sample, which is how many have been dropped. */
  first = 0;
  isSorted = true;
  /** The number from which the copy is out of date, if it is at all. */
  #unsent: number | undefined = 0;

  get length(): number {
    return this.y.values.length;
  }

  xAt(index: number): number {
    return this.x ? this.x.values[index]! : this.first + index;
  }

  /** The indexes between which lie all samples from `min` to `max`. */
  within(min: number, max: number): [from: number, to: number] {
    if (!this.isSorted) return [0, this.length];
    const from = firstWhere(0, this.length, (index) => this.xAt(index) >= min);
    return [from, firstWhere(from, this.length, (index) => this.xAt(index) > max)];
  }

  replace({ x, y, isSorted }: Batch): void {
    this.y = new Column(y);
    this.x = x && new Column(x);
    this.isSorted = isSorted;
    this.first = this.#unsent = 0;
  }

  /** Puts the batch in place of all from index `at` on. */
  write({ x, y, isSorted }: Batch, at: number = this.length): void {
    if (at < this.length) this.#keep(0, at);
    if (at === 0) this.x = x && new Column();
    this.isSorted = isSorted && (at === 0 || (this.isSorted && !(x && x[0]! < this.xAt(at - 1))));
    this.y.push(y);
    if (x) this.x!.push(x);
    this.#unsent = Math.min(this.#unsent ?? Infinity, this.first + at);
  }

  keepLast(count: number): void {
    const excess = this.length - count;
    if (excess <= 0) return;
    this.#keep(excess, this.length);
    this.first += excess;
    this.#unsent ??= this.first + count;
  }

  /** What has changed since the last call or, for a new copy, all. */
  takePatch(isNewCopy: boolean): Patch | undefined {
    const unsent = isNewCopy ? 0 : this.#unsent;
    this.#unsent = undefined;
    if (unsent === undefined) return undefined;
    const { first, isSorted } = this;
    const at = Math.max(0, unsent - first);
    return { first, from: first + at, isSorted, y: tailOf(this.y, at), x: this.x && tailOf(this.x, at) };
  }

  applyPatch(patch: Patch): void {
    if (patch.from === patch.first) this.replace(patch);
    else {
      this.#keep(patch.first - this.first, patch.from - this.first);
      this.write(patch);
    }
    this.first = patch.first;
  }

  #keep(from: number, to: number): void {
    this.y.keep(from, to);
    this.x?.keep(from, to);
  }
}
