// The arithmetic of ranges: the automatic ones, and zooming within them.
import { nice } from 'd3-array';
import { clamp } from '../../../util/numbers.js';
import { type Extent, emptyExtent } from '../data/column.js';
import type { Samples } from '../data/samples.js';
import { Scale } from '../paint/scale.js';

/** Both are finite, and `min` is below `max`. */
export type Span = readonly [min: number, max: number];

/** The narrowest span, as a share of its values, in which a pixel is still a step of its own. */
const FINEST = 2 ** -42;
/** Below this, the pixels to a unit overflow. */
const TINY = 1e-303;

export const finite = (value: number): number => clamp(-Number.MAX_VALUE, value, Number.MAX_VALUE);
export const halfLength = ([min, max]: Span): number => max / 2 - min / 2;

export function unite(extents: readonly Extent[]): Extent {
  const all = emptyExtent();
  for (const { low, high } of extents) {
    if (low < all.low) all.low = low;
    if (high > all.high) all.high = high;
  }
  return all;
}

export function xExtentOf(samples: Samples): Extent {
  if (samples.length === 0) return emptyExtent();
  return samples.isSorted
    ? { low: samples.xAt(0), high: samples.xAt(samples.length - 1), hasGap: false }
    : samples.x!.extent();
}

/** Of what lies within a span of x. For a line, that includes where it crosses the span's ends. */
export function yExtentOf(samples: Samples, [min, max]: Span, isLine: boolean): Extent {
  const [from, to] = samples.within(min, max);
  const extent = samples.y.extent(from, to);
  for (const [after, x] of isLine
    ? ([
        [from, min],
        [to, max],
      ] as const)
    : []) {
    if (after === 0 || after === samples.length) continue;
    const share = new Scale(samples.xAt(after - 1), samples.xAt(after), 1).pixelOf(x);
    const y = new Scale(samples.y.values[after - 1]!, samples.y.values[after]!, 1).valueAt(share);
    if (y < extent.low) extent.low = y;
    if (y > extent.high) extent.high = y;
  }
  return extent;
}

function rounded([min, max]: Span, ticks: number): Span {
  // An end that is round but for a rounding error needs no further step.
  const slack = halfLength([min, max]) * 1e-9;
  const [low, high] = nice(min + slack, max - slack, ticks);
  return [low < min ? finite(low) : min, high > max ? finite(high) : max];
}

interface Trim {
  /** Added at each automatic end, as a share of the length. */
  readonly margin: number;
  /** Rounds the automatic ends outwards, to suit this many ticks. */
  readonly ticks?: number;
  /** What shows on each side of a single value. By default a tenth of it. */
  readonly room?: number;
}

/** The ends that are given, and the data's in place of those that are not. */
export function spanFor(data: Extent, givenMin: number | null, givenMax: number | null, trim: Trim): Span {
  const roomAround = (value: number): number =>
    trim.room && value + trim.room > value ? trim.room : Math.abs(value) > TINY * 100 ? Math.abs(value) / 10 : 1;
  const isEmpty = data.low > data.high;
  let min = givenMin ?? (isEmpty ? Math.min(0, givenMax ?? 0) : data.low);
  let max = givenMax ?? (isEmpty ? Math.max(1, min) : data.high);
  if (givenMin !== null && givenMax !== null && min > max) [min, max] = [max, min];
  if (!(halfLength([min, max]) >= TINY)) {
    const keepsMin = givenMin !== null && givenMax === null;
    const keepsMax = givenMax !== null && givenMin === null;
    const middle = keepsMax ? max : min;
    min = keepsMin && middle < Number.MAX_VALUE ? middle : finite(middle - roomAround(middle));
    max = keepsMax && middle > -Number.MAX_VALUE ? middle : finite(middle + roomAround(middle));
    if (givenMin !== null && givenMax !== null) return [min, max];
  }
  const [low, high] = trim.ticks ? rounded([min, max], trim.ticks) : [min, max];
  const margin = halfLength([low, high]) * (2 * trim.margin);
  return [givenMin === null ? finite(low - margin) : min, givenMax === null ? finite(high + margin) : max];
}

/**
 * Magnifies a span so that what was at the share `about` of it comes to lie at the share `to`, as far as `bounds` allow.
 * Gives `bounds` itself if all of that shows.
 */
export function moved(span: Span, factor: number, about: number, to: number, bounds: Span): Span {
  const pivot = new Scale(...span, 1).valueAt(about);
  const least = Math.min(halfLength(span), Math.max(TINY, Math.abs(finite(pivot)) * FINEST));
  const half = Math.max(least, halfLength(span) / factor);
  // Zooming in and out again by one factor may fall short by a rounding error.
  if (half >= halfLength(bounds) * (1 - 1e-9)) return bounds;
  const start = clamp(bounds[0] / 2, pivot / 2 - half * to, bounds[1] / 2 - half);
  const result: Span = [start * 2, Math.min(bounds[1], (start + half) * 2)];
  return halfLength(result) > 0 ? result : span;
}
