// Converts computed CSS lengths, which may hold percentages, to pixels.
import type { Axis } from './measure.js';

/** Converts a computed length to pixels. Percentages refer to `basis`. Returns `undefined` for a keyword. */
export function resolveLength(computed: string, basis: number): number | undefined {
  if (computed.endsWith('px')) return parseFloat(computed);
  if (!computed.includes('%') || computed.startsWith('fit-content')) return undefined;
  const absolute = computed.replace(/([\d.]+(?:e[+-]?\d+)?)%/g, (_, share: string) => `${(+share * basis) / 100}px`);
  // DOMMatrix is the only parser that evaluates calc(), min() and max() without an element.
  return new DOMMatrix(`translateX(${absolute})`).e;
}

export function gapOf(container: Element, axis: Axis, basis: number): number {
  return resolveLength(getComputedStyle(container).getPropertyValue(axis.gap), basis) ?? 0;
}
