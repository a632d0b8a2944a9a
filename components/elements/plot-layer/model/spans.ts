// Calculates the range of an axis: the automatic range, and the range after zooming.
import { nice } from 'd3-array';
import { clamp } from '../../../util/numbers.js';
import { type Extent, emptyExtent } from './column.js';
import type { Samples } from './samples.js';
import { Scale } from './scale.js';

/** A range of values. Both ends are finite, and `min` is less than `max`. */
export type Span = readonly [min: number, max: number];

/** The narrowest span, relative to the size of its values, in which neighbouring pixels still have different values. */
const MIN_RELATIVE_LENGTH = 2 ** -42;
/** In a span shorter than this, the number of pixels per unit would overflow. */
const MIN_LENGTH = 1e-303;

export const finite = (value: number): number => clamp(-Number.MAX_VALUE, value, Number.MAX_VALUE);
export const halfLength = ([min, max]: Span): number => max / 2 - min / 2;

export function mergeExtents(extents: readonly Extent[]): Extent {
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

/**
 * Returns the extent of y within a span of x. For a line, this includes the points where it crosses the span's ends.
 */
export function yExtentOf(samples: Samples, [min, max]: Span, isLine: boolean): Extent {
  const [from, to] = samples.indexRange(min, max);
  const extent = samples.y.extent(from, to);
  for (const [after, x] of isLine
    ? ([
        [from, min],
        [to, max],
      ] as const)
    : []) {
    if (after === 0 || after === samples.length) continue;
    const fraction = new Scale(samples.xAt(after - 1), samples.xAt(after), 1).pixelOf(x);
    const y = new Scale(samples.y.values[after - 1]!, samples.y.values[after]!, 1).valueAt(fraction);
    if (y < extent.low) extent.low = y;
    if (y > extent.high) extent.high = y;
  }
  return extent;
}

function rounded([min, max]: Span, ticks: number): Span {
  // The slack keeps an end that is round except for a rounding error from moving out by a whole step.
  const slack = halfLength([min, max]) * 1e-9;
  const [low, high] = nice(min + slack, max - slack, ticks);
  return [low < min ? finite(low) : min, high > max ? finite(high) : max];
}

interface SpanOptions {
  /** The space added at each automatic end, as a fraction of the span's length. */
  readonly margin: number;
  /** Rounds the automatic ends outwards, to suit this many ticks. */
  readonly ticks?: number;
  /** The distance shown on each side when there is only one value. The default is a tenth of that value. */
  readonly padding?: number;
}

/** Returns the span of an axis. An end that is not given comes from the data. */
export function axisSpan(data: Extent, givenMin: number | null, givenMax: number | null, options: SpanOptions): Span {
  const paddingAround = (value: number): number =>
    options.padding && value + options.padding > value
      ? options.padding
      : Math.abs(value) > MIN_LENGTH * 100
        ? Math.abs(value) / 10
        : 1;
  const isEmpty = data.low > data.high;
  let min = givenMin ?? (isEmpty ? Math.min(0, givenMax ?? 0) : data.low);
  let max = givenMax ?? (isEmpty ? Math.max(1, min) : data.high);
  if (givenMin !== null && givenMax !== null && min > max) [min, max] = [max, min];
  if (!(halfLength([min, max]) >= MIN_LENGTH)) {
    const keepsMin = givenMin !== null && givenMax === null;
    const keepsMax = givenMax !== null && givenMin === null;
    const middle = keepsMax ? max : min;
    min = keepsMin && middle < Number.MAX_VALUE ? middle : finite(middle - paddingAround(middle));
    max = keepsMax && middle > -Number.MAX_VALUE ? middle : finite(middle + paddingAround(middle));
    if (givenMin !== null && givenMax !== null) return [min, max];
  }
  const [low, high] = options.ticks ? rounded([min, max], options.ticks) : [min, max];
  const margin = halfLength([low, high]) * (2 * options.margin);
  return [givenMin === null ? finite(low - margin) : min, givenMax === null ? finite(high + margin) : max];
}

/**
 * Zooms a span by `factor`, and moves the value at the fraction `about` of it to the fraction `to`, as far as `bounds`
 * allows. Returns `bounds` itself if all of it is then in view.
 */
export function zoomSpan(span: Span, factor: number, about: number, to: number, bounds: Span): Span {
  const pivot = new Scale(...span, 1).valueAt(about);
  const least = Math.min(halfLength(span), Math.max(MIN_LENGTH, Math.abs(finite(pivot)) * MIN_RELATIVE_LENGTH));
  const half = Math.max(least, halfLength(span) / factor);
  // Zooming in and then out by the same factor can miss the bounds by a rounding error.
  if (half >= halfLength(bounds) * (1 - 1e-9)) return bounds;
  const start = clamp(bounds[0] / 2, pivot / 2 - half * to, bounds[1] / 2 - half);
  const result: Span = [start * 2, Math.min(bounds[1], (start + half) * 2)];
  return halfLength(result) > 0 ? result : span;
}
