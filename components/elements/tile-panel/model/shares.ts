// Makes shares that were rounded when they were written, such as 333‰, add up to exactly one.
import { sum } from '../../../util/numbers.js';

/** `undefined` stands for a tile whose size is not a share. */
export type Share = number | undefined;

/** Returns how far the sum of a line may be from 1 while the line counts as full: just under 1‰ for each share. */
function tolerance(count: number): number {
  return Math.min(count, 6) * 0.000999;
}

/** Breaks shares into lines, and returns the indexes in each line. A tile without a share gets a line of its own. */
export function breakLines(shares: readonly Share[]): number[][] {
  const lines: number[][] = [];
  let used = Infinity;
  shares.forEach((share = Infinity, index) => {
    const line = lines.at(-1);
    if (line && used + share <= 1 + tolerance(line.length + 1)) {
      line.push(index);
      used += share;
    } else {
      lines.push([index]);
      used = share;
    }
  });
  return lines;
}

/**
 * Returns, for each share, the factor that makes its line exactly full. The factor is 1 if the line is not nearly full.
 */
function corrections(shares: readonly Share[]): number[] {
  return breakLines(shares).flatMap((line) => {
    const total = sum(line.map((index) => shares[index] ?? Infinity));
    return line.map(() => (Math.abs(total - 1) <= tolerance(line.length) ? 1 / total : 1));
  });
}

export function exactWidths(widths: readonly Share[]): Share[] {
  const factors = corrections(widths);
  return widths.map((share, index) => share && share * factors[index]!);
}

/** Corrects the heights of lines to fill a screen, as widths fill a line. A line is as high as its highest tile. */
export function exactHeights(heights: readonly Share[], widths: readonly Share[]): Share[] {
  const lines = breakLines(widths);
  const factors = corrections(
    lines.map((line) => line.reduce((most, i) => Math.max(most, heights[i] ?? 0), 0) || undefined),
  );
  return lines.flatMap((line, at) => line.map((index) => heights[index] && heights[index] * factors[at]!));
}
