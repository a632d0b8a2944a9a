import { type Branch, Relatives, TOP, type TreeIndex } from './tree-index.js';

export type CheckState = boolean | 'mixed';

/**
 * Tracks which nodes are checked. A branch's key checks everything below it, and a branch's state comes from its
 * leaves.
 */
export class Checks {
  readonly #index: TreeIndex;
  readonly #keys: Set<unknown>;
  #someOn!: Relatives;
  #someOff!: Relatives;

  constructor(index: TreeIndex, keys: Iterable<unknown>) {
    const { keyOf } = index.forest;
    this.#index = index;
    this.#keys = new Set(keys);
    this.#setBelow(
      [...index.nodes.keys()].filter((branch) => branch !== TOP && this.#keys.has(keyOf(index.nodes[branch]))),
      true,
    );
    this.#readLeaves();
  }

  stateOf(node: unknown): CheckState {
    const branch = this.#index.branchOf(node);
    if (branch === undefined || !this.#hasLeaves(branch)) return this.#keys.has(this.#index.forest.keyOf(node));
    return this.#someOn.has(branch) && (!this.#someOff.has(branch) || 'mixed');
  }

  /** Returns the keys of all nodes that are checked now. Keys that belong to no loaded node are kept. */
  toggle(node: unknown): unknown[] {
    const index = this.#index;
    const { keyOf } = index.forest;
    const branch = index.branchOf(node);
    const isOn = this.stateOf(node) !== true;
    this.#set(keyOf(node), isOn);
    if (branch !== undefined) this.#setBelow([branch], isOn);
    this.#readLeaves();
    for (let each = TOP + 1; each < index.nodes.length; each++)
      if (this.#hasLeaves(each)) this.#set(keyOf(index.nodes[each]), !this.#someOff.has(each));
    return [...this.#keys];
  }

  #set(key: unknown, isOn: boolean): void {
    if (isOn) this.#keys.add(key);
    else this.#keys.delete(key);
  }

  #setBelow(branches: Branch[], isOn: boolean): void {
    const { keyOf } = this.#index.forest;
    for (const branch of new Relatives(this.#index, branches, 'children').all)
      for (const child of this.#index.children[branch]!) this.#set(keyOf(child), isOn);
  }

  #readLeaves(): void {
    const index = this.#index;
    const [on, off]: [Branch[], Branch[]] = [[], []];
    for (let branch = TOP; branch < index.nodes.length; branch++) {
      for (const child of index.children[branch]!) {
        if (!index.hasOnlyLeaves(branch) && index.branchOf(child) !== undefined) continue;
        const side = this.#keys.has(index.forest.keyOf(child)) ? on : off;
        if (side[side.length - 1] !== branch) side.push(branch);
      }
    }
    this.#someOn = new Relatives(index, on, 'parents');
    this.#someOff = new Relatives(index, off, 'parents');
  }

  /** This is false only for a cycle from which no leaf can be reached. */
  #hasLeaves(branch: Branch): boolean {
    return this.#someOn.has(branch) || this.#someOff.has(branch);
  }
}
