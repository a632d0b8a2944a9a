import { clamp, sum } from '../../../util/numbers.js';

export interface WidthRule {
  /** The declared or estimated width. It does not count for a column that has a share. */
  readonly width: number;
  readonly min: number;
  readonly max: number;
  /** The number before `fr`, or 0. */
  readonly share: number;
  /** The width is an estimate, so the column may grow to fill the table. */
  readonly isEstimate: boolean;
  /** The width that the user has given it. */
  readonly chosen?: number | undefined;
}

interface Claim {
  readonly weight: number;
  readonly min: number;
  readonly max: number;
}

/** Shares out the room by weight, within each claim's limits. The results are whole numbers. */
function shareOut(claims: readonly Claim[], room: number): number[] {
  const sizesAt = (unit: number): number[] => claims.map(({ weight, min, max }) => clamp(min, weight * unit, max));
  let [low, high] = [0, Math.max(0, room) / Math.min(1, ...claims.map(({ weight }) => weight || 1))];
  const mayGrow = claims.some(({ weight }) => weight > 0) && sum(sizesAt(0)) < room;
  for (let step = 0; mayGrow && step < 50; step++) {
    const middle = (low + high) / 2;
    if (sum(sizesAt(middle)) > room) high = middle;
    else low = middle;
  }
  // Rounding the edges, and not the widths, keeps the total.
  let [edge, rounded] = [0, 0];
  return sizesAt(low).map((size) => {
    const start = rounded;
    return (rounded = Math.round((edge += size))) - start;
  });
}

/**
 * Columns with a share take the spare room. If there are none, the estimated widths grow in proportion to fill it, as
 * if the user had resized nothing, so that resizing one column never changes another.
 */
export function columnWidths(rules: readonly WidthRule[], room: number): number[] {
  const fixed = (width: number, { min, max }: WidthRule): number => Math.round(clamp(min, width, max));
  const hasShares = rules.some(({ share }) => share > 0);
  const claims = rules.map((rule): Claim => {
    const { share, isEstimate, chosen, max } = rule;
    const width = fixed((hasShares ? chosen : undefined) ?? rule.width, rule);
    if (share > 0 && chosen === undefined) return { weight: share, min: rule.min, max };
    return isEstimate && !hasShares ? { weight: width, min: width, max } : { weight: 0, min: width, max: width };
  });
  return shareOut(claims, room).map((width, at) => {
    const rule = rules[at]!;
    return rule.chosen === undefined ? width : fixed(rule.chosen, rule);
  });
}
