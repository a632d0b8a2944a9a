// Finds samples: by a point of the picture, and by stepping from another.
import type { Point } from '../../../dom/local-space.js';
import type { Samples } from '../data/samples.js';
import type { Trace } from '../data/traces.js';
import { Scale } from '../paint/scale.js';

export interface Hit {
  readonly trace: Trace;
  /** Among the samples that are held. */
  readonly index: number;
}

/** Pixels to each side in which a line's samples compete, so that a spike is easy to catch. */
const REACH = 3;

/** The next sample that is no gap, in order of x. `from` may be one past either end. */
export function stepFrom(samples: Samples, from: number, way: 1 | -1): number | undefined {
  const ys = samples.y.values;
  if (samples.isSorted) {
    for (let at = from + way; at >= 0 && at < ys.length; at += way) if (ys[at] === ys[at]) return at;
    return undefined;
  }
  const xs = samples.x!.values;
  const follows = (a: number, b: number): boolean => (xs[a]! - xs[b]! || a - b) * way > 0;
  const isOutside = from < 0 || from >= ys.length;
  let best: number | undefined;
  for (let at = 0; at < ys.length; at++)
    if (ys[at] === ys[at] && (isOutside || follows(at, from)) && (best === undefined || follows(best, at))) best = at;
  return best;
}

/** Of a line, those near in x; if there is none, the nearest in x alone. */
function candidatesOf({ samples, look }: Trace, x: number, across: Scale): readonly [from: number, to: number] {
  const inView = samples.within(across.valueAt(-0.5), across.valueAt(across.size + 0.5));
  if (look.kind === 'points') return inView;
  const [from, to] = samples.within(across.valueAt(x - REACH), across.valueAt(x + REACH));
  const { low, high } = samples.y.extent(from, to);
  if (low <= high) return [from, to];
  const distance = (index: number): number => Math.abs(across.pixelOf(samples.xAt(index)) - x);
  const [nearest] = [stepFrom(samples, from, -1), stepFrom(samples, to - 1, 1)]
    .filter((index): index is number => index !== undefined && index >= inView[0] && index < inView[1])
    .sort((a, b) => distance(a) - distance(b));
  return nearest === undefined ? [0, 0] : [nearest, nearest + 1];
}

/** Only samples within the view's x count. Of two as near, the later series wins, as it is on top. */
export function nearestTo(point: Point, traces: readonly Trace[], across: Scale, down: Scale): Hit | undefined {
  let best: Trace | undefined;
  let [index, least] = [0, Infinity];
  for (const trace of traces) {
    const { samples } = trace;
    const [from, to] = candidatesOf(trace, point.x, across);
    for (let at = from; at < to; at++) {
      const x = across.pixelOf(samples.xAt(at));
      const distance = (x - point.x) ** 2 + (down.pixelOf(samples.y.values[at]!) - point.y) ** 2;
      if (!(distance <= least) || x < -0.5 || x > across.size + 0.5) continue;
      least = distance;
      best = trace;
      index = at;
    }
  }
  return best && { trace: best, index };
}

/** The same for one series, whatever the samples' y. */
export function nearestInX(trace: Trace, x: number, across: Scale): Hit | undefined {
  return nearestTo({ x, y: 0 }, [trace], across, new Scale(-Number.MAX_VALUE, Number.MAX_VALUE, 0));
}
