// Groups the text rectangles that the browser reports into lines.

/** A rectangle in logical coordinates, which work for both horizontal and vertical text. */
export interface LogicalRect {
  /** The start and end along the line. */
  from: number;
  to: number;
  /** The start and end across the line. */
  over: number;
  under: number;
}

const thickness = ({ over, under }: LogicalRect): number => under - over;
const overlap = (a: LogicalRect, b: LogicalRect): number => Math.min(a.under, b.under) - Math.max(a.over, b.over);

/** Whether a piece is on the same line as those before it. */
export function isOnSameLine(pieces: readonly LogicalRect[], line: LogicalRect, piece: LogicalRect): boolean {
  if (overlap(line, piece) <= Math.min(thickness(line), thickness(piece)) / 2) return false;
  // Lines with a small line height overlap too, but only the pieces of one line lie side by side.
  const isStacked = (other: LogicalRect): boolean =>
    Math.min(other.to, piece.to) - Math.max(other.from, piece.from) > 1 &&
    Math.abs(other.over - piece.over) > 1 &&
    Math.abs(other.under - piece.under) > 1;
  return !pieces.slice(-8).some(isStacked) && !isStacked(pieces[0]!);
}

export function widen(line: LogicalRect, piece: LogicalRect): void {
  line.from = Math.min(line.from, piece.from);
  line.to = Math.max(line.to, piece.to);
  line.over = Math.min(line.over, piece.over);
  line.under = Math.max(line.under, piece.under);
}

/** Whether a letter is inside one of the pieces of a text. */
export function containsLetter(piece: LogicalRect, letter: LogicalRect): boolean {
  const middle = (letter.from + letter.to) / 2;
  return middle >= piece.from - 1 && middle <= piece.to + 1 && Math.abs(piece.over - letter.over) < 1.5;
}

/**
 * Returns the first integer in `low..high` that passes the test, or `high` if none does. Every integer after one that
 * passes must pass too.
 */
export function firstPassing(low: number, high: number, guess: number, passes: (at: number) => boolean): number {
  // Search outwards from the guess in growing steps, and then bisect.
  for (let step = 1, at = guess; low < high; step *= 2) {
    if (at < low || at >= high) at = (low + high) >> 1;
    if (passes(at)) [high, at] = [at, at - step];
    else [low, at] = [at + 1, at + step];
  }
  return low;
}
