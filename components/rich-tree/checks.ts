import { type Branch, type TreeIndex, withDescendants } from './tree-index.js';

export type CheckState = boolean | 'mixed';

/** Which nodes are checked. A branch's key stands for all below it, and a branch is as its leaves are. */
export class Checks {
  readonly #index: TreeIndex;
  readonly #keys: Set<unknown>;
  readonly #someOn: Set<Branch>;
  readonly #someOff: Set<Branch>;

  constructor(index: TreeIndex, keys: Iterable<unknown>) {
    const { nodes, branches, forest } = index;
    this.#index = index;
    this.#keys = new Set(keys);
    const given = branches.filter((branch) => branch && this.#keys.has(forest.keyOf(branch.node))) as Branch[];
    for (const key of this.#keysBelow(given)) this.#keys.add(key);
    const isOn = nodes.map((node, entry) => (branches[entry] ? undefined : this.#keys.has(forest.keyOf(node))));
    this.#someOn = index.above((entry) => isOn[entry] === true);
    this.#someOff = index.above((entry) => isOn[entry] === false);
  }

  stateOf(node: unknown): CheckState {
    const branch = this.#index.branchOf(node);
    if (!branch || !this.#hasLeaves(branch)) return this.#keys.has(this.#index.forest.keyOf(node));
    return this.#someOn.has(branch) && (!this.#someOff.has(branch) || 'mixed');
  }

  /** The keys of all that are checked once this node has been toggled. Keys that no node has yet are kept. */
  toggled(node: unknown): unknown[] {
    const index = this.#index;
    const { keyOf } = index.forest;
    const branch = index.branchOf(node);
    const turnsOn = this.stateOf(node) !== true;
    const keys = new Set(this.#keys);
    for (const key of [keyOf(node), ...this.#keysBelow(branch ? [branch] : [])]) keys[turnsOn ? 'add' : 'delete'](key);
    const derived = index.branches.filter((each) => each && this.#hasLeaves(each)) as Branch[];
    for (const each of derived) keys.delete(keyOf(each.node));
    const next = new Checks(index, keys);
    for (const each of derived) if (next.stateOf(each.node) === true) keys.add(keyOf(each.node));
    return [...keys];
  }

  /** False only in a cycle with no way out. */
  #hasLeaves(branch: Branch): boolean {
    return this.#someOn.has(branch) || this.#someOff.has(branch);
  }

  #keysBelow(branches: Branch[]): unknown[] {
    return [...withDescendants(branches)].flatMap(({ children }) => children.map(this.#index.forest.keyOf));
  }
}
