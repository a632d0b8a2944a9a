import { arrayOf, type Items } from './values.js';

/** Items with children, in the order of a sort and as far as a filter leaves them. */
export class Tree {
  /** Every node at any depth, each once. */
  readonly nodes: unknown[] = [];
  readonly #roots: readonly unknown[];
  readonly #children = new Map<unknown, readonly unknown[]>();
  #ranks: Map<unknown, number> | undefined;
  /** While there is a filter, these are its matches with their ancestors, and the ancestors alone. */
  #kept: Set<unknown> | undefined;
  #leading = new Set<unknown>();

  constructor(roots: readonly unknown[], readChildren: (item: unknown) => unknown) {
    const seen = new Set<unknown>();
    this.#roots = roots;
    for (const stack = roots.toReversed(); stack.length > 0;) {
      const node = stack.pop();
      if (seen.size === seen.add(node).size) continue;
      const children = readChildren(node);
      this.nodes.push(node);
      if (!Array.isArray(children) || children.length === 0) continue;
      this.#children.set(node, [...children]);
      for (let at = children.length - 1; at >= 0; at--) stack.push(children[at]);
    }
  }

  get roots(): readonly unknown[] {
    return this.#shown(this.#roots);
  }

  /** `sorted` has all nodes, and `matches` those that pass the filters. Leave either out if it does not apply. */
  arrange(sorted: Items | undefined, matches: Items | undefined): void {
    this.#ranks = sorted && new Map(arrayOf(sorted).map((node, rank) => [node, rank]));
    this.#kept = matches && new Set(arrayOf(matches));
    this.#leading = new Set();
    if (!this.#kept) return;
    const parents = new Map<unknown, unknown[]>();
    for (const [parent, children] of this.#children)
      for (const child of children) (parents.get(child) ?? parents.set(child, []).get(child)!).push(parent);
    // A set also visits what is added to it on the way.
    for (const node of this.#kept) {
      for (const parent of parents.get(node) ?? []) {
        this.#kept.add(parent);
        this.#leading.add(parent);
      }
    }
  }

  /** Whether there is a match of the filter below the node. */
  leadsToMatch(node: unknown): boolean {
    return this.#leading.has(node);
  }

  hasChildren(node: unknown): boolean {
    return this.#kept ? this.#leading.has(node) : this.#children.has(node);
  }

  childrenOf(node: unknown): readonly unknown[] {
    return this.#shown(this.#children.get(node) ?? []);
  }

  #shown(nodes: readonly unknown[]): readonly unknown[] {
    const [kept, ranks] = [this.#kept, this.#ranks];
    const passing = kept ? nodes.filter((node) => kept.has(node)) : nodes;
    return ranks ? passing.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!) : passing;
  }
}
