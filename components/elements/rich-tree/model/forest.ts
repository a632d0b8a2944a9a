/** The nodes of a tree, as far as they have loaded. A node may have two parents, or be its own ancestor. */
export interface Forest {
  readonly roots: readonly unknown[];
  /** Whether any node may be lazy. */
  readonly canLoad: boolean;
  keyOf(node: unknown): unknown;
  /** Returns `undefined` for a node that has no children, or none that have loaded. */
  childrenOf(node: unknown): readonly unknown[] | undefined;
  /** Whether the node's children come from `loadChildren`, whether or not they have loaded. */
  isLazy(node: unknown): boolean;
  /** Returns true only if it is known, without reading the children, that all of a node's children are leaves. */
  hasOnlyLeaves?(node: unknown): boolean;
}

/** The number of nodes is limited, because shared nodes can turn a small graph into more rows than fit in memory. */
export const MAX_NODES = 2_000_000;

/**
 * Visits the nodes in display order, including collapsed ones, and visits each node's children only once. It stops at
 * the first node for which `visit` returns true, and returns that node's ancestors from the root down.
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
