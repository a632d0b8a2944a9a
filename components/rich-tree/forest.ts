/** The nodes of a tree, as far as they have loaded. A node may have two parents, or be its own ancestor. */
export interface Forest {
  readonly roots: readonly unknown[];
  keyOf(node: unknown): unknown;
  /** `undefined` for a node that has none, or none yet. */
  childrenOf(node: unknown): readonly unknown[] | undefined;
  /** Whether its children come from `loadChildren`, be they loaded or not. */
  isLazy(node: unknown): boolean;
}

/** Shared nodes can make a small graph into more rows than memory holds. */
export const MAX_NODES = 2_000_000;
