/** If `min` is greater than `max`, the result is `min`. */
export function clamp(min: number, value: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The tolerance for comparing sizes. Computed styles have six digits, so an exact fit can seem this much too small. */
export const SIZE_TOLERANCE = 0.1;

/** Returns a CSS length, rounded up or down to 1/64 px, which is the unit of browser layout. */
export function toLayoutPixels(size: number, round: (value: number) => number): string {
  return `${round(size * 64) / 64}px`;
}
