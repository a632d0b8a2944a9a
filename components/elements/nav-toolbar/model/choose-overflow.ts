import { SLACK, sum } from '../../../util/numbers.js';

export interface Item {
  /** Along the bar, margins included. */
  readonly size: number;
  readonly priority: number;
  readonly overflow: 'auto' | 'never' | 'always';
  readonly isSeparator: boolean;
  /** In the group at the far end. */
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

/** Drops the separators that would be first, last or doubled. */
function tidy<T extends Item>(items: readonly T[]): T[] {
  const kept = items.filter((item, index) => !item.isSeparator || items[index - 1]?.isSeparator === false);
  return kept.at(-1)?.isSeparator ? kept.slice(0, -1) : kept;
}

/** A separator is one element: it serves the bar if the bar needs it, else the menu. */
function split<T extends Item>(items: readonly T[], leaving: readonly T[]): Split<T> {
  const leaves = new Set(leaving);
  const isStaying = (item: T): boolean => !leaves.has(item) && item.overflow !== 'always';
  const nearControls = items.filter(({ isSeparator, isAtEnd }) => !isSeparator && !isAtEnd);
  // Separators among the controls that have left would hang in the space before the far end.
  const [from, to] = [nearControls.findLast(isStaying), nearControls.at(-1)].map((item) => items.indexOf(item!));
  const bar = tidy(items.filter((item, at) => isStaying(item) && !(at > from! && at < to!)));
  const stays = new Set(bar);
  return { bar, menu: tidy(items.filter((item) => !stays.has(item))) };
}

function leavingOrder<T extends Item>(items: readonly T[]): T[] {
  return items
    .filter(({ overflow, isSeparator }) => overflow === 'auto' && !isSeparator)
    .reverse()
    .sort((a, b) => a.priority - b.priority);
}

function lengthOf({ bar, menu }: Split<Item>, { gap, moreSize }: Spacing): number {
  const sizes = [...bar.map(({ size }) => size), ...(menu.length > 0 ? [moreSize] : [])];
  return sum(sizes) + gap * Math.max(0, sizes.length - 1);
}

/** The room that the bar needs with only its pinned items, and with all that it may show. */
export function barLengths(items: readonly Item[], spacing: Spacing): { min: number; max: number } {
  const max = lengthOf(split(items, []), spacing);
  return { min: Math.min(max, lengthOf(split(items, leavingOrder(items)), spacing)), max };
}

/** Sends as few items to the menu as will make the rest fit. `items` are in the order shown. */
export function chooseOverflow<T extends Item>(items: readonly T[], room: number, spacing: Spacing): Split<T> {
  const order = leavingOrder(items);
  const without = (count: number): Split<T> => split(items, order.slice(0, count));
  const fits = (count: number): boolean => lengthOf(without(count), spacing) <= room + SLACK;
  // Tried apart, because only here is there no more button. From one on, each item that leaves shortens the bar.
  if (fits(0)) return without(0);
  let [fewest, most] = [1, order.length];
  while (fewest < most) {
    const middle = (fewest + most) >> 1;
    if (fits(middle)) most = middle;
    else fewest = middle + 1;
  }
  return without(most);
}
