// A sequence of numbers that grows at the end and shrinks at the start. It finds the minimum and maximum of any range
// quickly, with a pyramid of summaries.

/** The minimum and maximum of some numbers. If there are no numbers, `low` is greater than `high`. */
export interface Extent {
  low: number;
  high: number;
  hasGap: boolean;
}

/** One level of the pyramid. Each entry summarizes `FAN_OUT` entries of the level below. */
interface Level {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  readonly gaps: Uint8Array;
  /** The number of entries that are up to date. */
  count: number;
}

const FAN_OUT_BITS = 4;
const FAN_OUT = 1 << FAN_OUT_BITS;
/** A range up to this length is scanned directly, which is faster than summarizing it first. */
const MAX_SCAN = 4 * FAN_OUT;
/** A column up to this length gets no pyramid, because the extra arrays would cost more than they save. */
const MAX_UNINDEXED = 1024;
const GROWTH = 1.5;

export const emptyExtent = (): Extent => ({ low: Infinity, high: -Infinity, hasGap: false });

export class Column {
  /** The numbers in the column. `NaN` is a gap. */
  values: Float64Array;
  #buffer: Float64Array;
  #start = 0;
  /** The array given to the constructor may be shared with another column, so it is copied before the first write. */
  #ownsBuffer = false;
  #levels: Level[] = [];

  constructor(values: Float64Array = new Float64Array()) {
    this.values = this.#buffer = values;
  }

  push(more: Float64Array): void {
    if (more.length === 0) return;
    const { length } = this.values;
    if (!this.#ownsBuffer || this.#start + length + more.length > this.#buffer.length)
      this.#reallocate(length + more.length);
    this.#buffer.set(more, this.#start + length);
    this.values = this.#buffer.subarray(this.#start, this.#start + length + more.length);
  }

  /** Keeps the values from index `from` up to `to`, and drops the others. */
  keep(from: number, to: number): void {
    this.#start += from;
    this.values = this.values.subarray(from, to);
    const end = this.#start + this.values.length;
    this.#levels.forEach((level, depth) => (level.count = Math.min(level.count, end >> (FAN_OUT_BITS * (depth + 1)))));
    if (this.#buffer.length > 2 * GROWTH * this.values.length + MAX_SCAN) this.#reallocate(this.values.length);
  }

  /** Returns the minimum and maximum of a range. This takes logarithmic time once new values have been summarized. */
  extent(from: number = 0, to: number = this.values.length): Extent {
    const extent = emptyExtent();
    let [start, end, depth] = [this.#start + from, this.#start + to, 0];
    for (; end - start > MAX_SCAN && this.values.length > MAX_UNINDEXED; depth++) {
      const [first, last] = [(start + FAN_OUT - 1) >> FAN_OUT_BITS, end >> FAN_OUT_BITS];
      this.#read(depth, start, first << FAN_OUT_BITS, extent);
      this.#read(depth, last << FAN_OUT_BITS, end, extent);
      this.#summarize(depth, last);
      start = first;
      end = last;
    }
    this.#read(depth, start, end, extent);
    return extent;
  }

  #reallocate(needed: number): void {
    this.#buffer = new Float64Array(Math.ceil(needed * GROWTH) + FAN_OUT);
    this.#buffer.set(this.values);
    this.values = this.#buffer.subarray(0, this.values.length);
    this.#start = 0;
    this.#ownsBuffer = true;
    this.#levels = [];
  }

  /** Widens `into` by a range of entries of one level. Depth 0 means the values themselves. */
  #read(depth: number, start: number, end: number, into: Extent): void {
    let { low, high, hasGap } = into;
    if (depth === 0) {
      const buffer = this.#buffer;
      for (let at = start; at < end; at++) {
        const value = buffer[at]!;
        if (value < low) low = value;
        if (value > high) high = value;
        if (value !== value) hasGap = true;
      }
    } else {
      const { lows, highs, gaps } = this.#levels[depth - 1]!;
      for (let at = start; at < end; at++) {
        if (lows[at]! < low) low = lows[at]!;
        if (highs[at]! > high) high = highs[at]!;
        if (gaps[at]) hasGap = true;
      }
    }
    into.low = low;
    into.high = high;
    into.hasGap = hasGap;
  }

  #summarize(depth: number, count: number): void {
    const size = this.#buffer.length >> (FAN_OUT_BITS * (depth + 1));
    const level = (this.#levels[depth] ??= {
      lows: new Float64Array(size),
      highs: new Float64Array(size),
      gaps: new Uint8Array(size),
      count: 0,
    });
    for (; level.count < count; level.count++) {
      const extent = emptyExtent();
      this.#read(depth, level.count << FAN_OUT_BITS, (level.count + 1) << FAN_OUT_BITS, extent);
      level.lows[level.count] = extent.low;
      level.highs[level.count] = extent.high;
      level.gaps[level.count] = Number(extent.hasGap);
    }
  }
}
