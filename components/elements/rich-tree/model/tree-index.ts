// The index uses arrays of numbers. With an object for each branch, garbage collection takes a third of the time.
import { type Forest, MAX_NODES } from './forest.js';

/** A node that has children, given by its position in the index. A node with several parents is still one branch. */
export type Branch = number;

/** The parent of the roots. */
export const TOP: Branch = 0;

/**
 * Some branches with all their ancestors, or with all their descendants. It uses flags, because a set is much slower.
 */
export class Relatives {
  readonly all: Branch[];
  readonly #flags: Uint8Array;

  /** `start` must list each branch once. That array is extended, and becomes `all`. */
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

/** Stores a linked list of other branches for each branch. Each list ends at -1. */
class Links {
  readonly first: number[] = [];
  readonly next: number[] = [];
  readonly to: Branch[] = [];

  add(from: Branch, to: Branch): void {
    this.next.push(this.first[from]!);
    this.first[from] = this.to.push(to) - 1;
  }
}

/** Lists every branch, collapsed or not, from the top down. Most nodes are leaves, and those take no memory here. */
export class TreeIndex {
  readonly forest: Forest;
  readonly nodes: unknown[] = [];
  readonly children: (readonly unknown[])[] = [];
  /** The position at which each branch first occurs, if the children of all branches are joined into one list. */
  readonly places: number[] = [];
  /** The links connect only branches, not leaves. */
  readonly links = { parents: new Links(), children: new Links() };
  /** The total number of children of all branches. */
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

  /** This is false if a branch has two parents, or is its own ancestor. */
  get isTree(): boolean {
    return this.links.parents.to.length < this.nodes.length;
  }

  branchOf(node: unknown): Branch | undefined {
    // Callers often ask about the same node several times, so the last answer is kept.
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
    // This loop uses an index, because an iterator costs more than all the other work until the engine has optimised
    // the code.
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
