import type { Compare, Items } from './values.js';

/** One level of grouping. */
export interface GroupLevel {
  readonly path: string;
  /** Gives a primitive, which is the same for all items of a group. */
  categoryOf(item: unknown): unknown;
  readonly compare: Compare;
}

/** Identifies a group by its value and those of the groups around it. No item's key begins with this character. */
export const groupKeyOf = (values: readonly unknown[]): string =>
  `\0${JSON.stringify(values.map((value) => (typeof value === 'bigint' ? Number(value) : value)))}`;

/** A heading, which is a row of the table. */
export class Group {
  readonly path: string;
  /** The values of the groups around it, and then its own. */
  readonly values: readonly unknown[];
  /** All items in the group, at any depth. */
  readonly items: unknown[] = [];
  readonly #inner: readonly GroupLevel[];
  #key: string | undefined;
  #children: readonly unknown[] | undefined;

  constructor(path: string, values: readonly unknown[], inner: readonly GroupLevel[]) {
    this.path = path;
    this.values = values;
    this.#inner = inner;
  }

  get key(): string {
    return (this.#key ??= groupKeyOf(this.values));
  }

  /** The inner groups, or else the items. They are made when the group first opens. */
  get children(): readonly unknown[] {
    return (this.#children ??= this.#inner.length > 0 ? groupsOf(this.items, this.#inner, this.values) : this.items);
  }
}

/** The items keep their order within each group. */
export function groupsOf(items: Items, levels: readonly GroupLevel[], outer: readonly unknown[] = []): Group[] {
  const [{ path, categoryOf, compare }, ...inner] = levels as [GroupLevel, ...GroupLevel[]];
  const groups = new Map<unknown, Group>();
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const value = categoryOf(item);
    let group = groups.get(value);
    if (!group) groups.set(value, (group = new Group(path, [...outer, value], inner)));
    group.items.push(item);
  }
  return [...groups.values()].sort((a, b) => compare(a.values.at(-1), b.values.at(-1)));
}
