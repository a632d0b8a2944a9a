import { categoryOf } from './values.js';

/** Identifies a group by its value and those of the groups around it. No item's key begins with this character. */
const keyOf = (values: readonly unknown[]): string =>
  `\0${JSON.stringify(values.map((value) => (typeof value === 'bigint' ? Number(value) : value)))}`;

/** `collapsed` has the value of an outermost group, or an array of the values that lead to an inner one. */
export const collapsedKeyOf = (entry: unknown): string =>
  keyOf((Array.isArray(entry) ? entry : [entry]).map((value) => categoryOf(value, 'text')));

/** A heading, which is a row of the table. */
export class Group {
  /** The values of the groups around it, and then its own. */
  readonly values: readonly unknown[];
  readonly key: string;
  /** All items in the group, at any depth. */
  readonly items: unknown[] = [];
  /** The inner groups, once the group has opened. */
  inner: Group[] | undefined;

  constructor(values: readonly unknown[]) {
    this.values = values;
    this.key = keyOf(values);
  }
}
