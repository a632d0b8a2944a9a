import { type Forest, MAX_NODES } from './forest.js';

/** A node that has children. It is one branch however many parents it has. */
export interface Branch {
  /** Its place among all branches. */
  readonly id: number;
  readonly node: unknown;
  readonly parents: Branch[];
  readonly children: readonly unknown[];
  /** Those of its children that are branches too. Most branches have none. */
  branches: Branch[] | undefined;
  /** Where its children start, were those of all branches written out in one list. */
  readonly offset: number;
}

/** Some branches with all their ancestors, or with all their descendants. Flags, as hashing would take far longer. */
export class Kin {
  readonly all: Branch[] = [];
  readonly #flags: Uint8Array;

  constructor(index: TreeIndex, start: readonly Branch[], way: 'parents' | 'branches') {
    this.#flags = new Uint8Array(index.branches.length);
    this.#add(start);
    for (let at = 0; at < this.all.length; at++) this.#add(this.all[at]![way] ?? []);
  }

  has(branch: Branch | undefined): boolean {
    return !!branch && this.#flags[branch.id] === 1;
  }

  #add(branches: readonly Branch[]): void {
    for (let at = 0; at < branches.length; at++) {
      const branch = branches[at]!;
      if (!this.has(branch)) this.all.push(branch);
      this.#flags[branch.id] = 1;
    }
  }
}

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
  #last: Branch | undefined;

  constructor(forest: Forest) {
    this.forest = forest;
    this.top = this.#add(undefined, forest.roots, []);
    for (let at = 0; at < this.branches.length; at++) this.#addChildrenOf(this.branches[at]!);
  }

  branchOf(node: unknown): Branch | undefined {
    // Several questions about one node come in a row.
    if (this.#last?.node !== node) this.#last = this.#byNode.get(node);
    return this.#last;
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
    const branch = { id: this.branches.length, node, parents, children, branches: undefined, offset: this.size };
    this.isCut ||= children !== all;
    this.size += children.length;
    this.branches.push(branch);
    return branch;
  }
}
