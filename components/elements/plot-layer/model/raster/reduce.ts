// Reduces a line to the samples that affect the picture: the first, lowest, highest and last of each pixel column.
import { type Samples, firstWhere } from '../samples.js';
import type { Scale } from '../scale.js';

/** Receives the points of a line in pixels, from left to right. */
export interface Pen {
  lineTo(x: number, y: number): void;
  lift(): void;
}

/** A pixel column with up to this many samples is drawn without reduction. */
const MAX_UNREDUCED = 4;

/** Draws the reduced line with `pen`. A sample up to `margin` pixels outside the picture can still affect it. */
export function reduceLine(samples: Samples, xScale: Scale, yScale: Scale, margin: number, pen: Pen): void {
  const ys = samples.y.values;
  const pixelAt = (index: number): number => xScale.pixelOf(samples.xAt(index));

  function drawRun(first: number, last: number, low: number, high: number): void {
    const [left, right] = [pixelAt(first), pixelAt(last)];
    const isFalling = ys[first]! > ys[last]!;
    pen.lineTo(left, yScale.pixelOf(ys[first]!));
    for (const value of isFalling ? [high, low] : [low, high])
      if (value !== ys[first] && value !== ys[last]) pen.lineTo((left + right) / 2, yScale.pixelOf(value));
    pen.lineTo(right, yScale.pixelOf(ys[last]!));
  }

  /** Draws a pixel column that has gaps. Runs of samples that overlap look like one run, so they are drawn as one. */
  function drawWithGaps(from: number, to: number): void {
    let mark: [first: number, last: number, low: number, high: number] | undefined;
    if (ys[from] !== ys[from]) pen.lift();
    for (let at = from; at < to; at++) {
      const first = at;
      let low = ys[at]!;
      let high = low;
      if (low !== low) continue;
      for (; at < to && ys[at] === ys[at]; at++) {
        low = Math.min(low, ys[at]!);
        high = Math.max(high, ys[at]!);
      }
      if (mark && low <= mark[3] && high >= mark[2])
        mark = [mark[0], at - 1, Math.min(low, mark[2]), Math.max(high, mark[3])];
      else {
        if (mark) {
          drawRun(...mark);
          pen.lift();
        }
        mark = [first, at - 1, low, high];
      }
    }
    drawRun(...mark!);
    if (ys[to - 1] !== ys[to - 1]) pen.lift();
  }

  const end = Math.min(ys.length, firstWhere(0, ys.length, (index) => pixelAt(index) > xScale.size + margin) + 1);
  let at = Math.max(0, firstWhere(0, end, (index) => pixelAt(index) >= -margin) - 1);
  for (let x = pixelAt(at); at < end;) {
    const edge = Math.floor(x) + 1;
    const after = at + 1 < end ? pixelAt(at + 1) : Infinity;
    if (after >= edge || at + MAX_UNREDUCED >= end || pixelAt(at + MAX_UNREDUCED) >= edge) {
      const y = ys[at++]!;
      if (y === y) pen.lineTo(x, yScale.pixelOf(y));
      else pen.lift();
      x = after;
      continue;
    }
    const next = firstWhere(at + MAX_UNREDUCED, end, (index) => pixelAt(index) >= edge);
    const { low, high, hasGap } = samples.y.extent(at, next);
    if (low > high) pen.lift();
    else if (hasGap) drawWithGaps(at, next);
    else drawRun(at, next - 1, low, high);
    at = next;
    x = pixelAt(at);
  }
  pen.lift();
}
