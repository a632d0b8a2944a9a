// Finds the sample that is nearest to a point of the picture, or next to another sample.
import type { Point } from '../../../dom/local-space.js';
import type { Samples } from './samples.js';
import type { Trace } from './traces.js';
import { Scale } from './scale.js';

export interface Hit {
  readonly trace: Trace;
  /** The index among the samples that the series currently holds. */
  readonly index: number;
}

/** All samples of a line within this many pixels in x are candidates, so that a spike is easy to point at. */
const SEARCH_RADIUS = 3;

/** Returns the index of the next sample in order of x, skipping gaps. `from` may be one past either end. */
export function stepFrom(samples: Samples, from: number, direction: 1 | -1): number | undefined {
  const ys = samples.y.values;
  if (samples.isSorted) {
    for (let at = from + direction; at >= 0 && at < ys.length; at += direction) if (ys[at] === ys[at]) return at;
    return undefined;
  }
  const xs = samples.x!.values;
  const follows = (a: number, b: number): boolean => (xs[a]! - xs[b]! || a - b) * direction > 0;
  const isOutside = from < 0 || from >= ys.length;
  let best: number | undefined;
  for (let at = 0; at < ys.length; at++)
    if (ys[at] === ys[at] && (isOutside || follows(at, from)) && (best === undefined || follows(best, at))) best = at;
  return best;
}

/**
 * Returns the range of samples to compare. For a line, these are the samples near `x`, or else the nearest one in x.
 */
function candidatesOf({ samples, style }: Trace, x: number, xScale: Scale): readonly [from: number, to: number] {
  const inView = samples.indexRange(xScale.valueAt(-0.5), xScale.valueAt(xScale.size + 0.5));
  if (style.kind === 'points') return inView;
  const [from, to] = samples.indexRange(xScale.valueAt(x - SEARCH_RADIUS), xScale.valueAt(x + SEARCH_RADIUS));
  const { low, high } = samples.y.extent(from, to);
  if (low <= high) return [from, to];
  const distance = (index: number): number => Math.abs(xScale.pixelOf(samples.xAt(index)) - x);
  const [nearest] = [stepFrom(samples, from, -1), stepFrom(samples, to - 1, 1)]
    .filter((index): index is number => index !== undefined && index >= inView[0] && index < inView[1])
    .sort((a, b) => distance(a) - distance(b));
  return nearest === undefined ? [0, 0] : [nearest, nearest + 1];
}

/** Returns the nearest sample whose x is in view. In a tie, the later series wins, because it is on top. */
export function nearestTo(point: Point, traces: readonly Trace[], xScale: Scale, yScale: Scale): Hit | undefined {
  let best: Trace | undefined;
  let [index, least] = [0, Infinity];
  for (const trace of traces) {
    const { samples } = trace;
    const [from, to] = candidatesOf(trace, point.x, xScale);
    for (let at = from; at < to; at++) {
      const x = xScale.pixelOf(samples.xAt(at));
      const distance = (x - point.x) ** 2 + (yScale.pixelOf(samples.y.values[at]!) - point.y) ** 2;
      if (!(distance <= least) || x < -0.5 || x > xScale.size + 0.5) continue;
      least = distance;
      best = trace;
      index = at;
    }
  }
  return best && { trace: best, index };
}

/** Returns the sample of one series that is nearest in x, ignoring y. */
export function nearestInX(trace: Trace, x: number, xScale: Scale): Hit | undefined {
  return nearestTo({ x, y: 0 }, [trace], xScale, new Scale(-Number.MAX_VALUE, Number.MAX_VALUE, 0));
}
