// Decides which items stay in the bar and which go to the menu.
import { SIZE_TOLERANCE, sum } from '../../../util/numbers.js';

export interface Item {
  /** The item's size along the bar, including its margins. */
  readonly size: number;
  readonly priority: number;
  readonly overflow: 'auto' | 'never' | 'always';
  readonly isSeparator: boolean;
  /** Whether the item is in the group at the far end of the bar. */
  readonly isAtEnd?: boolean;
}

export interface Split<T> {
  readonly bar: T[];
  readonly menu: T[];
}

export interface Spacing {
  readonly gap: number;
  readonly moreSize: number;
}

/** Removes the separators that would be first, last or next to another separator. */
function trimSeparators<T extends Item>(items: readonly T[]): T[] {
  const kept = items.filter((item, index) => !item.isSeparator || items[index - 1]?.isSeparator === false);
  return kept.at(-1)?.isSeparator ? kept.slice(0, -1) : kept;
}

/** A separator can show in only one place. It stays in the bar if the bar needs it, and otherwise goes to the menu. */
function split<T extends Item>(items: readonly T[], leaving: readonly T[]): Split<T> {
  const leaves = new Set(leaving);
  const isStaying = (item: T): boolean => !leaves.has(item) && item.overflow !== 'always';
  const startControls = items.filter(({ isSeparator, isAtEnd }) => !isSeparator && !isAtEnd);
  // Separators between controls that have left are removed too, or they would stand alone before the end group.
  const [from, to] = [startControls.findLast(isStaying), startControls.at(-1)].map((item) => items.indexOf(item!));
  const bar = trimSeparators(items.filter((item, at) => isStaying(item) && !(at > from! && at < to!)));
  const stays = new Set(bar);
  return { bar, menu: trimSeparators(items.filter((item) => !stays.has(item))) };
}

/** Lists the items that may overflow, in the order that they leave: lowest priority first, and then last first. */
function overflowOrder<T extends Item>(items: readonly T[]): T[] {
  return items
    .filter(({ overflow, isSeparator }) => overflow === 'auto' && !isSeparator)
    .reverse()
    .sort((a, b) => a.priority - b.priority);
}

function lengthOf({ bar, menu }: Split<Item>, { gap, moreSize }: Spacing): number {
  const sizes = [...bar.map(({ size }) => size), ...(menu.length > 0 ? [moreSize] : [])];
  return sum(sizes) + gap * Math.max(0, sizes.length - 1);
}

/** Returns the bar's length with only its pinned items (`min`), and with every item that it may show (`max`). */
export function barLengths(items: readonly Item[], spacing: Spacing): { min: number; max: number } {
  const max = lengthOf(split(items, []), spacing);
  return { min: Math.min(max, lengthOf(split(items, overflowOrder(items)), spacing)), max };
}

/** Moves the fewest items to the menu that lets the rest fit. `items` must be in display order. */
export function chooseOverflow<T extends Item>(items: readonly T[], room: number, spacing: Spacing): Split<T> {
  const order = overflowOrder(items);
  const without = (count: number): Split<T> => split(items, order.slice(0, count));
  const fits = (count: number): boolean => lengthOf(without(count), spacing) <= room + SIZE_TOLERANCE;
  // Zero is tested separately, because only then can the more button be absent. After that, each item that leaves
  // makes the bar shorter, so a binary search works.
  if (fits(0)) return without(0);
  let [fewest, most] = [order.length, order.length];
  // No more can stay than would fill the room by themselves, so the search is short however many items there are.
  for (let length = 0; fewest > 1 && length <= room + SIZE_TOLERANCE;) length += order[--fewest]!.size + spacing.gap;
  while (fewest < most) {
    const middle = (fewest + most) >> 1;
    if (fits(middle)) most = middle;
    else fewest = middle + 1;
  }
  return without(most);
}
