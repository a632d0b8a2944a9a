/** `min` wins where the two cross. */
export function clamp(min: number, value: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
