import { Group } from './group.js';
import type { Compare, Items } from './values.js';

/** One level of grouping. */
export interface GroupLevel {
  /** Gives a primitive, which is the same for all items of a group. */
  categoryOf(item: unknown): unknown;
  readonly compare: Compare;
}

/** Groups items at the level below `outer`, which has a value for each level above. The items keep their order. */
export function groupsOf(items: Items, levels: readonly GroupLevel[], outer: readonly unknown[] = []): Group[] {
  const { categoryOf, compare } = levels[outer.length]!;
  const groups = new Map<unknown, Group>();
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const value = categoryOf(item);
    let group = groups.get(value);
    if (!group) groups.set(value, (group = new Group([...outer, value])));
    group.items.push(item);
  }
  return [...groups.values()].sort((a, b) => compare(a.values.at(-1), b.values.at(-1)));
}

/** The inner groups, or else the items. */
export const childrenOfGroup = (group: Group, levels: readonly GroupLevel[]): readonly unknown[] =>
  group.values.length < levels.length ? (group.inner ??= groupsOf(group.items, levels, group.values)) : group.items;
