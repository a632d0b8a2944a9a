import { clamp } from '../../../util/numbers.js';

/** Where a tab is along its strip. In a right-to-left strip, later tabs have smaller starts. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

/**
 * Drags a tab by `distance`. It passes a neighbour when its leading edge passes that one's middle. Returns the index
 * that it would get, and how far each tab is drawn from its place.
 */
export function slideTab(spans: readonly Span[], from: number, distance: number): { to: number; shifts: number[] } {
  const { start, size } = spans[from]!;
  const ends = [spans[0]!, spans.at(-1)!];
  const least = Math.min(...ends.map((span) => span.start)) - start;
  const most = Math.max(...ends.map((span) => span.start + span.size)) - start - size;
  const shift = clamp(least, distance, most);
  let to = from;
  const shifts = spans.map((span, index) => {
    if (index === from) return shift;
    const middle = span.start + span.size / 2;
    const isAhead = span.start > start;
    if (isAhead ? start + size + shift <= middle : start + shift >= middle) return 0;
    to += Math.sign(index - from);
    return isAhead ? -size : size;
  });
  return { to, shifts };
}
