import { sameItems } from '../../../util/iterables.js';
import { Group, collapsedKeyOf } from '../model/group.js';
import { type GroupLevel, childrenOfGroup, groupsOf } from '../model/groups.js';
import { type Nesting, Outline } from '../model/outline.js';
import { type Query, directionOf } from '../model/query.js';
import type { TableItems } from '../model/table-items.js';
import { type Items, arrayOf, categoryOf } from '../model/values.js';
import type { Folding } from '../table-data.js';

/** Makes the rows of groups and trees. It does again only what a change has touched. */
export class NestedRows {
  #groups: { inputs: unknown[]; levels: GroupLevel[]; roots: Items } | undefined;
  #outline: { inputs: unknown[]; store: Outline } | undefined;

  outlineOf(items: TableItems, { sort }: Query, folding: Folding): Outline {
    const { groupColumns, collapsed, expanded, closedMatches } = folding;
    const { passing, tree, keyOf } = items;
    const grouping = [passing, ...groupColumns.flatMap(({ path, type }) => [path, type, directionOf(sort, path)])];
    if (!this.#groups || !sameItems(grouping, this.#groups.inputs)) {
      const levels = groupColumns.map((column): GroupLevel => {
        const { path, type, read } = column;
        const compare = column.comparer(directionOf(sort, path) === 'descending');
        return { categoryOf: (item) => categoryOf(read(item), type), compare };
      });
      const roots = tree?.roots ?? passing;
      this.#groups = { inputs: grouping, levels, roots: levels.length > 0 ? groupsOf(roots, levels) : roots };
    }
    const inputs = [this.#groups, collapsed, tree && expanded, closedMatches.size];
    if (!this.#outline || !sameItems(inputs, this.#outline.inputs)) {
      const folded = new Set(collapsed.map(collapsedKeyOf));
      const isOpen = (node: unknown): boolean => {
        if (node instanceof Group) return !folded.has(node.key);
        return tree!.leadsToMatch(node) ? !closedMatches.has(keyOf(node)) : expanded.has(keyOf(node));
      };
      this.#outline = { inputs, store: this.#outlineWith(items, isOpen) };
    }
    return this.#outline.store;
  }

  /** The items of the last outline in order, with those that are folded away. */
  inOrder(items: TableItems): unknown[] {
    return arrayOf(this.#outlineWith(items, () => true)).filter((row) => !(row instanceof Group));
  }

  #outlineWith({ tree }: TableItems, isOpen: Nesting['isOpen']): Outline {
    const { roots, levels } = this.#groups!;
    return new Outline(roots, {
      isOpen,
      hasChildren: (node) => node instanceof Group || !!tree?.hasChildren(node),
      childrenOf: (node) => (node instanceof Group ? childrenOfGroup(node, levels) : tree!.childrenOf(node)),
    });
  }
}
