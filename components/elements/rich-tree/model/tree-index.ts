// All in arrays of numbers: with an object for each branch, the garbage collector takes a third of the time.
import { type Forest, MAX_NODES } from './forest.js';

/** A node that has children, by its place in the index. It is one branch however many parents it has. */
export type Branch = number;

/** The parent of the roots. */
export const TOP: Branch = 0;

/** Some branches with all their ancestors, or with all their descendants. Flags, as hashing would take far longer. */
export class Kin {
  readonly all: Branch[];
  readonly #flags: Uint8Array;

  /** `start` names each branch once, and becomes `all`. */
  constructor(index: TreeIndex, start: Branch[], way: 'parents' | 'children') {
    const flags = (this.#flags = new Uint8Array(index.nodes.length));
    const { first, next, to } = index.links[way];
    const all = (this.all = start);
    for (let at = 0; at < all.length; at++) flags[all[at]!] = 1;
    for (let at = 0; at < all.length; at++) {
      for (let link = first[all[at]!]!; link >= 0; link = next[link]!) {
        if (!flags[to[link]!]) all.push(to[link]!);
        flags[to[link]!] = 1;
      }
    }
  }

  has(branch: Branch | undefined): boolean {
    return branch !== undefined && this.#flags[branch] === 1;
  }
}

/** For each branch, a chain of links to others, which ends at -1. */
class Links {
  readonly first: number[] = [];
  readonly next: number[] = [];
  readonly to: Branch[] = [];

  add(from: Branch, to: Branch): void {
    this.next.push(this.first[from]!);
    this.first[from] = this.to.push(to) - 1;
  }
}

/** Every branch, collapsed or not, from the top down. Leaves, which most nodes are, take no memory here. */
export class TreeIndex {
  readonly forest: Forest;
  readonly nodes: unknown[] = [];
  readonly children: (readonly unknown[])[] = [];
  /** Where each was first met, were the children of all branches written out in one list. */
  readonly places: number[] = [];
  /** Between branches only. */
  readonly links = { parents: new Links(), children: new Links() };
  /** The number of all branches' children. */
  size = 0;
  isCut = false;
  readonly #byNode = new Map<unknown, Branch>();
  #last: Branch = TOP;

  constructor(forest: Forest) {
    this.forest = forest;
    this.#add(undefined, forest.roots, -1);
    for (let branch = TOP, offset = 0; branch < this.nodes.length; offset += this.children[branch++]!.length)
      this.#addChildrenOf(branch, offset);
  }

  /** False if a branch has two parents, or is its own ancestor. */
  get isTree(): boolean {
    return this.links.parents.to.length < this.nodes.length;
  }

  branchOf(node: unknown): Branch | undefined {
    // Several questions about one node come in a row.
    if (this.#last !== TOP && this.nodes[this.#last] === node) return this.#last;
    const branch = this.#byNode.get(node);
    this.#last = branch ?? TOP;
    return branch;
  }

  hasOnlyLeaves(branch: Branch): boolean {
    return this.links.children.first[branch]! < 0;
  }

  #addChildrenOf(parent: Branch, offset: number): void {
    const nodes = this.children[parent]!;
    // By index: until the code is hot, an iterator costs more than all the rest.
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      const children = this.forest.childrenOf(node);
      if (!children) continue;
      let branch = this.#byNode.get(node);
      if (branch === undefined) this.#byNode.set(node, (branch = this.#add(node, children, offset + at)));
      this.links.parents.add(branch, parent);
      this.links.children.add(parent, branch);
    }
  }

  #add(node: unknown, all: readonly unknown[], place: number): Branch {
    const children = this.size + all.length > MAX_NODES ? all.slice(0, MAX_NODES - this.size) : all;
    this.isCut ||= children !== all;
    this.size += children.length;
    this.children.push(children);
    this.places.push(place);
    this.links.parents.first.push(-1);
    this.links.children.first.push(-1);
    return this.nodes.push(node) - 1;
  }
}
