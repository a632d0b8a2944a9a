import { isMissing } from '../../../util/missing.js';
import type { Aggregate } from '../../table-column/protocol.js';
import { type Compare, type Items, numberOf } from './values.js';

/** Missing values do not count, and neither does anything but numbers in a sum or an average. */
export function aggregateOf(
  kind: Aggregate,
  items: Items,
  read: (item: unknown) => unknown,
  compare: Compare,
): unknown {
  const isSum = kind === 'sum' || kind === 'average';
  const sign = kind === 'min' ? 1 : -1;
  let [count, total, lost] = [0, 0, 0];
  let extreme: unknown;
  for (let index = 0; index < items.length; index++) {
    const value = read(items.at(index));
    if (isMissing(value)) continue;
    if (isSum) {
      const number =
        typeof value === 'number' ? value : typeof value === 'boolean' ? +value : numberOf(value, 'number');
      if (Number.isNaN(number)) continue;
      // Neumaier's method keeps what each addition rounds away, so that a sum of prices does not drift.
      const next = total + number;
      lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
      total = next;
    } else if (kind !== 'count' && (count === 0 || sign * compare(value, extreme) < 0)) extreme = value;
    count++;
  }
  if (!isSum) return kind === 'count' ? count : extreme;
  if (Number.isFinite(lost)) total += lost;
  return kind === 'sum' ? total : count > 0 ? total / count : undefined;
}
