import { type Forest, MAX_NODES } from './forest.js';

/** A node that has children. It is one branch however many parents it has. */
export interface Branch {
  readonly node: unknown;
  readonly parents: Branch[];
  readonly children: readonly unknown[];
  /** Those of its children that are branches too. Most branches have none. */
  branches: Branch[] | undefined;
  /** Where its children start, were those of all branches written out in one list. */
  readonly offset: number;
}

function closure(start: Iterable<Branch>, next: (branch: Branch) => Branch[] | undefined): Set<Branch> {
  const found = new Set(start);
  const add = (branch: Branch): unknown => found.add(branch);
  // This also visits what is added meanwhile.
  found.forEach((branch) => next(branch)?.forEach(add));
  return found;
}

export const withAncestors = (start: Iterable<Branch>): Set<Branch> => closure(start, ({ parents }) => parents);
export const withDescendants = (start: Iterable<Branch>): Set<Branch> => closure(start, ({ branches }) => branches);

/** Every branch, collapsed or not, with its parents. Leaves, which most nodes are, take no memory here. */
export class TreeIndex {
  readonly forest: Forest;
  /** The parent of the roots. */
  readonly top: Branch;
  /** From the top down. */
  readonly branches: Branch[] = [];
  /** The number of their children. */
  size = 0;
  isCut = false;
  readonly #byNode = new Map<unknown, Branch>();

  constructor(forest: Forest) {
    this.forest = forest;
    this.top = this.#add(undefined, forest.roots, []);
    for (let at = 0; at < this.branches.length; at++) this.#addChildrenOf(this.branches[at]!);
  }

  branchOf(node: unknown): Branch | undefined {
    return this.#byNode.get(node);
  }

  #addChildrenOf(parent: Branch): void {
    // By index: until the code is hot, an iterator costs more than all the rest.
    for (let at = 0; at < parent.children.length; at++) {
      const node = parent.children[at];
      const children = this.forest.childrenOf(node);
      if (!children) continue;
      let branch = this.#byNode.get(node);
      if (branch) branch.parents.push(parent);
      else this.#byNode.set(node, (branch = this.#add(node, children, [parent])));
      (parent.branches ??= []).push(branch);
    }
  }

  #add(node: unknown, all: readonly unknown[], parents: Branch[]): Branch {
    const children = this.size + all.length > MAX_NODES ? all.slice(0, MAX_NODES - this.size) : all;
    const branch = { node, parents, children, branches: undefined, offset: this.size };
    this.isCut ||= children !== all;
    this.size += children.length;
    this.branches.push(branch);
    return branch;
  }
}
