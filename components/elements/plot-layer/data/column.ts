// A sequence of numbers that grows at one end and shrinks at the other, and knows the extremes of any stretch.

/** With no number in it, `low` is above `high`. */
export interface Extent {
  low: number;
  high: number;
  hasGap: boolean;
}

/** An entry sums up `FAN` entries of the level below. */
interface Level {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  readonly gaps: Uint8Array;
  /** The entries that are up to date. */
  count: number;
}

const FAN_BITS = 4;
const FAN = 1 << FAN_BITS;
/** Reading a shorter stretch is quicker than summing it up first. */
const SHORT = 4 * FAN;
/** A column this small is not worth the arrays of a summary. */
const SMALL = 1024;
const SPARE = 1.5;

export const emptyExtent = (): Extent => ({ low: Infinity, high: -Infinity, hasGap: false });

export class Column {
  /** What it holds. `NaN` is a gap. */
  values: Float64Array;
  #room: Float64Array;
  #start = 0;
  /** The array that it was made from may be another column's too, so it is never written. */
  #ownsRoom = false;
  #levels: Level[] = [];

  constructor(values: Float64Array = new Float64Array()) {
    this.values = this.#room = values;
  }

  push(more: Float64Array): void {
    if (more.length === 0) return;
    const { length } = this.values;
    if (!this.#ownsRoom || this.#start + length + more.length > this.#room.length) this.#move(length + more.length);
    this.#room.set(more, this.#start + length);
    this.values = this.#room.subarray(this.#start, this.#start + length + more.length);
  }

  /** Drops all but these. */
  keep(from: number, to: number): void {
    this.#start += from;
    this.values = this.values.subarray(from, to);
    const end = this.#start + this.values.length;
    this.#levels.forEach((level, depth) => (level.count = Math.min(level.count, end >> (FAN_BITS * (depth + 1)))));
    if (this.#room.length > 2 * SPARE * this.values.length + SHORT) this.#move(this.values.length);
  }

  /** Takes time in step with the logarithm of the stretch, once what is new has been summed up. */
  extent(from: number = 0, to: number = this.values.length): Extent {
    const extent = emptyExtent();
    let [start, end, depth] = [this.#start + from, this.#start + to, 0];
    for (; end - start > SHORT && this.values.length > SMALL; depth++) {
      const [first, last] = [(start + FAN - 1) >> FAN_BITS, end >> FAN_BITS];
      this.#read(depth, start, first << FAN_BITS, extent);
      this.#read(depth, last << FAN_BITS, end, extent);
      this.#sumUp(depth, last);
      start = first;
      end = last;
    }
    this.#read(depth, start, end, extent);
    return extent;
  }

  #move(needed: number): void {
    this.#room = new Float64Array(Math.ceil(needed * SPARE) + FAN);
    this.#room.set(this.values);
    this.values = this.#room.subarray(0, this.values.length);
    this.#start = 0;
    this.#ownsRoom = true;
    this.#levels = [];
  }

  /** Depth 0 is the values themselves. */
  #read(depth: number, start: number, end: number, into: Extent): void {
    let { low, high, hasGap } = into;
    if (depth === 0) {
      const room = this.#room;
      for (let at = start; at < end; at++) {
        const value = room[at]!;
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

  #sumUp(depth: number, count: number): void {
    const size = this.#room.length >> (FAN_BITS * (depth + 1));
    const level = (this.#levels[depth] ??= {
      lows: new Float64Array(size),
      highs: new Float64Array(size),
      gaps: new Uint8Array(size),
      count: 0,
    });
    for (; level.count < count; level.count++) {
      const extent = emptyExtent();
      this.#read(depth, level.count << FAN_BITS, (level.count + 1) << FAN_BITS, extent);
      level.lows[level.count] = extent.low;
      level.highs[level.count] = extent.high;
      level.gaps[level.count] = Number(extent.hasGap);
    }
  }
}
