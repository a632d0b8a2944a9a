import { type Forest, MAX_NODES } from './forest.js';

/** A node that has children. It is one branch however many parents it has. */
export interface Branch {
  readonly node: unknown;
  /** The first is the one that it shows under first. */
  readonly parents: Branch[];
  readonly children: readonly unknown[];
  /** Those of its children that are branches too. */
  readonly branches: Branch[];
}

function closure(start: Iterable<Branch>, next: (branch: Branch) => Branch[]): Set<Branch> {
  const found = new Set(start);
  // A set's iterator also visits what is added meanwhile.
  for (const branch of found) for (const each of next(branch)) found.add(each);
  return found;
}

export const withAncestors = (start: Iterable<Branch>): Set<Branch> => closure(start, ({ parents }) => parents);
export const withDescendants = (start: Iterable<Branch>): Set<Branch> => closure(start, ({ branches }) => branches);

/** Every node, collapsed or not, once for each of its parents and in the order shown. Cycles cost nothing extra. */
export class TreeIndex {
  readonly forest: Forest;
  /** The parent of the roots. */
  readonly top: Branch;
  readonly nodes: unknown[] = [];
  /** For each of `nodes`, its parent, and its own branch unless it is a leaf. */
  readonly owners: Branch[] = [];
  readonly branches: (Branch | undefined)[] = [];
  readonly isCut: boolean;
  readonly #byNode = new Map<unknown, Branch>();

  constructor(forest: Forest) {
    this.forest = forest;
    this.top = { node: undefined, parents: [], children: forest.roots, branches: [] };
    const path = [{ owner: this.top, next: 0 }];
    for (let level; (level = path.at(-1)) && this.nodes.length < MAX_NODES;) {
      const { owner } = level;
      if (level.next >= owner.children.length) {
        path.pop();
        continue;
      }
      const node = owner.children[level.next++];
      const children = forest.childrenOf(node);
      let branch = children && this.#byNode.get(node);
      if (children && !branch) {
        this.#byNode.set(node, (branch = { node, parents: [], children, branches: [] }));
        path.push({ owner: branch, next: 0 });
      }
      branch?.parents.push(owner);
      if (branch) owner.branches.push(branch);
      this.nodes.push(node);
      this.owners.push(owner);
      this.branches.push(branch);
    }
    this.isCut = path.some(({ owner, next }) => next < owner.children.length);
  }

  branchOf(node: unknown): Branch | undefined {
    return this.#byNode.get(node);
  }

  /** The branches that have, at any depth, an entry that passes the test. */
  above(test: (entry: number) => boolean): Set<Branch> {
    const owners = new Set<Branch>();
    let last: Branch | undefined;
    this.owners.forEach((owner, entry) => {
      if (owner !== last && test(entry)) owners.add((last = owner));
    });
    return withAncestors(owners);
  }

  /** The ancestors of the first node with this key, nearest first; `undefined` if there is none. */
  pathTo(key: unknown): unknown[] | undefined {
    const entry = this.nodes.findIndex((node) => Object.is(this.forest.keyOf(node), key));
    if (entry < 0) return undefined;
    const path: unknown[] = [];
    for (let branch = this.owners[entry]!; branch !== this.top; branch = branch.parents[0]!) path.push(branch.node);
    return path;
  }
}
