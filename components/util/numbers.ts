/** `min` wins where the two cross. */
export function clamp(min: number, value: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Sizes are read to six digits, so an exact fit can seem short by this much. */
export const SLACK = 0.1;

/** A size as CSS, rounded up or down to the 1/64 px that engines lay out in. */
export function toLayoutPixels(size: number, round: (value: number) => number): string {
  return `${round(size * 64) / 64}px`;
}
