// Sorts the pieces of text that the browser reports into lines. No DOM.

/** A box, whichever way the text runs. */
export interface Band {
  /** Along the line. */
  from: number;
  to: number;
  /** Across it. */
  over: number;
  under: number;
}

const thickness = ({ over, under }: Band): number => under - over;
const shared = (a: Band, b: Band): number => Math.min(a.under, b.under) - Math.max(a.over, b.over);

/** Whether a piece is on the same line as those before it. */
export function continues(pieces: readonly Band[], line: Band, piece: Band): boolean {
  if (shared(line, piece) <= Math.min(thickness(line), thickness(piece)) / 2) return false;
  // Tight lines overlap. But pieces of one line lie side by side.
  const isStacked = (other: Band): boolean =>
    Math.min(other.to, piece.to) - Math.max(other.from, piece.from) > 1 &&
    Math.abs(other.over - piece.over) > 1 &&
    Math.abs(other.under - piece.under) > 1;
  return !pieces.slice(-8).some(isStacked) && !isStacked(pieces[0]!);
}

export function widen(line: Band, piece: Band): void {
  line.from = Math.min(line.from, piece.from);
  line.to = Math.max(line.to, piece.to);
  line.over = Math.min(line.over, piece.over);
  line.under = Math.max(line.under, piece.under);
}

/** Whether a letter is inside one of the pieces of a text. */
export function holds(piece: Band, letter: Band): boolean {
  const middle = (letter.from + letter.to) / 2;
  return middle >= piece.from - 1 && middle <= piece.to + 1 && Math.abs(piece.over - letter.over) < 1.5;
}

/** The first whole number in `low..high` that passes a test which all later ones pass too; `high` if none does. */
export function firstPassing(low: number, high: number, guess: number, passes: (at: number) => boolean): number {
  // Outwards from the guess, and then by halves.
  for (let step = 1, at = guess; low < high; step *= 2) {
    if (at < low || at >= high) at = (low + high) >> 1;
    if (passes(at)) [high, at] = [at, at - step];
    else [low, at] = [at + 1, at + step];
  }
  return low;
}
