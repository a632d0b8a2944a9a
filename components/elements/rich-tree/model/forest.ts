/** The nodes of a tree, as far as they have loaded. A node may have two parents, or be its own ancestor. */
export interface Forest {
  readonly roots: readonly unknown[];
  /** Whether any node may be lazy. */
  readonly canLoad: boolean;
  keyOf(node: unknown): unknown;
  /** `undefined` for a node that has none, or none yet. */
  childrenOf(node: unknown): readonly unknown[] | undefined;
  /** Whether its children come from `loadChildren`, be they loaded or not. */
  isLazy(node: unknown): boolean;
  /** True only where it is known, without looking at them, that none of a node's children has any. */
  hasOnlyLeaves?(node: unknown): boolean;
}

/** Shared nodes can make a small graph into more rows than memory holds. */
export const MAX_NODES = 2_000_000;

/**
 * Visits the nodes in the order shown, collapsed ones too, and each one's children once. At the first for which `visit`
 * returns true it stops, and returns that node's ancestors from the root down.
 */
export function walk(forest: Forest, visit: (node: unknown) => boolean): unknown[] | undefined {
  const seen = new Set<unknown>();
  const path = [{ node: undefined as unknown, children: forest.roots, next: 0 }];
  for (let count = 0; path.length > 0 && count < MAX_NODES;) {
    const level = path[path.length - 1]!;
    if (level.next >= level.children.length) {
      path.pop();
      continue;
    }
    const node = level.children[level.next++];
    if (visit(node)) return path.slice(1).map((ancestor) => ancestor.node);
    const children = forest.childrenOf(node);
    if (children && seen.size < seen.add(node).size) path.push({ node, children, next: 0 });
    count++;
  }
  return undefined;
}
